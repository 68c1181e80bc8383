//! Replace one occurrence of a nonterminal by its alternatives.

use grammar_theory::Refactoring;

use super::{Cursor, Offers};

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
            analysis.show(symbol),
            analysis.show_production(used.production)
        );
        offers.refactoring("refactor.inline", title, Refactoring::Substitute(used.production, used.position));
    }
}
