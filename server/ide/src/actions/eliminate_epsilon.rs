//! Make one nullable symbol non-nullable.

use grammar_theory::Refactoring;

use super::{Cursor, Offers};
use crate::Code;
use crate::wording::phrases::{empty_letter, show};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let (analysis, grammar) = (cursor.analysis, &cursor.analysis.grammar);
    let empty_bodies = cursor.productions.iter().filter(|&&production| grammar.body(production).is_empty());
    for symbol in
        cursor.heads().map(|(head, _)| head).chain(empty_bodies.map(|&production| grammar.head(production)))
    {
        if !analysis.nullable().contains(symbol) {
            continue;
        }
        // The empty sentence has to stay somewhere, and an unused start symbol is the place for it.
        if grammar.is_root(symbol) && grammar.uses_of(symbol).is_empty() {
            offers.notice(Code::Nullable, analysis.span_of(symbol));
            continue;
        }
        let title = format!("Eliminate {} from `{}`", empty_letter(analysis), show(analysis, symbol));
        offers.fix(Code::Nullable, analysis.span_of(symbol), title, Refactoring::EliminateEpsilon(symbol));
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn each_user_gets_a_body_without_the_symbol() {
        applied(
            "Eliminate ε",
            "S → aAb\n$0A → c | ε\n",
            expect![[r#"
            S → aAb | ab
            A → c
        "#]],
        );
        not_offered("Eliminate ε", "S → aAb\n$0A → c\n");
    }
}
