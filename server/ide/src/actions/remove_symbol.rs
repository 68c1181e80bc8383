//! Remove a useless symbol, with every production that mentions it.

use grammar_theory::Refactoring;

use super::{Cursor, Offers};
use crate::weights::complete_weights;
use crate::wording::phrases::show;
use crate::{Code, Refusal};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let (analysis, usefulness) = (cursor.analysis, cursor.analysis.usefulness());
    let grammar = &analysis.grammar;
    let is_empty = !grammar.roots().iter().all(|&root| usefulness.is_generating(root));
    for &(head, rule) in cursor.rules.iter().filter(|&&(head, _)| !usefulness.is_useful(head)) {
        let code = if usefulness.is_generating(head) { Code::Unreachable } else { Code::NonGenerating };
        let title = format!("Remove the useless symbol `{}`", show(analysis, head));
        let action = offers.fix(code, rule.head.span.to(rule.span), title, Refactoring::RemoveSymbol(head));
        if grammar.uses_of(head).iter().all(|&user| grammar.head(user) == head) {
            action.despite(complete_weights(analysis).err());
        }
        // If the language is empty, every symbol is useless. The user should fix the cause, not delete the symbols.
        action.disable(is_empty.then_some(Refusal::EmptyLanguage));
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn its_uses_go_with_it() {
        applied(
            "Remove the useless symbol `",
            "S → a | bB\n$0B → bB\n",
            expect![[r#"
            S → a
        "#]],
        );
        not_offered("Remove the useless symbol `", "S → a | bB\n$0B → b\n");
    }
}
