//! Give a terminal its own nonterminal, in every body of two or more symbols.

use grammar_theory::Refactoring;

use super::{Cursor, Offers, REWRITE};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    // A step towards a normal form, which has no operators.
    if cursor.analysis.has_constructs() {
        return;
    }
    for used in cursor.uses.iter().filter(|used| cursor.analysis.grammar.body(used.production).len() > 1) {
        if let Some(terminal) = used.symbol.terminal() {
            let title = format!("Give `{}` its own nonterminal", cursor.analysis.show(terminal));
            offers.refactoring(REWRITE, title, Refactoring::IsolateTerminal(terminal));
        }
    }
}
