//! Give a terminal its own nonterminal, in every body of two or more symbols.

use grammar_theory::Refactoring;

use super::{Cursor, Offers, REWRITE};
use crate::wording::phrases::show;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    // This action is a step towards a normal form, so it is not offered in a file that uses EBNF operators.
    if cursor.analysis.has_constructs() {
        return;
    }
    for used in cursor.uses.iter().filter(|used| cursor.analysis.grammar.body(used.production).len() > 1) {
        if let Some(terminal) = used.symbol.terminal() {
            let title = format!("Give `{}` its own nonterminal", show(cursor.analysis, terminal));
            offers.refactoring(REWRITE, title, Refactoring::IsolateTerminal(terminal));
        }
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn a_terminal_that_is_a_whole_body_stays() {
        applied(
            "Give",
            "S → $0aS | a\n",
            expect![[r#"
            S → AS | a
            A → a
        "#]],
        );
        not_offered("Give", "S → aS | $0a\n");
    }
}
