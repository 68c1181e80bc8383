//! Replace one occurrence of a nonterminal by its alternatives.

use grammar_theory::Refactoring;

use super::{Cursor, Offers};
use crate::wording::phrases::{show, show_production};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    // Between two symbols, the cursor is on the second.
    let uses: Vec<_> = cursor
        .nonterminal_uses()
        .filter(|&(symbol, used)| {
            analysis.grammar.is_defined(symbol) && analysis.is_alternative(used.production)
        })
        .collect();
    for (symbol, used) in uses.into_iter().rev() {
        let title = format!(
            "Substitute `{}` in `{}`",
            show(analysis, symbol),
            show_production(analysis, used.production)
        );
        offers.refactoring("refactor.inline", title, Refactoring::Substitute(used.production, used.position));
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn only_one_use_is_replaced() {
        applied(
            "Substitute",
            "S → a$0BcB\nB → x | y\n",
            expect![[r#"
            S → axcB | aycB
            B → x | y
        "#]],
        );
        not_offered("Substitute", "S → $0aBcB\nB → x | y\n");
    }
}
