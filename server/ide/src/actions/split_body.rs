//! Split a body of three or more symbols into pairs.

use grammar_theory::Refactoring;

use super::{Cursor, Offers, REWRITE};
use crate::wording::phrases::show_production;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    // This action is a step towards a normal form, so it is not offered in a file that uses EBNF operators.
    if analysis.has_constructs() {
        return;
    }
    for &production in
        cursor.productions.iter().filter(|&&production| analysis.grammar.body(production).len() > 2)
    {
        let title = format!("Split `{}` into pairs", show_production(analysis, production));
        offers.refactoring(REWRITE, title, Refactoring::Split(production));
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn a_pair_is_short_enough() {
        applied(
            "Split",
            "S → $0abc | d\n",
            expect![[r#"
            S → aS₁ | d
            S₁ → bc
        "#]],
        );
        not_offered("Split", "S → $0ab | d\n");
    }
}
