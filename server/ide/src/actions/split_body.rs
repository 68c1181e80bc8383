//! Split a body of three or more symbols into pairs.

use grammar_theory::Refactoring;

use super::{Cursor, Offers, REWRITE};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    // A step towards a normal form, which has no operators.
    if analysis.has_constructs() {
        return;
    }
    for &production in
        cursor.productions.iter().filter(|&&production| analysis.grammar.body(production).len() > 2)
    {
        let title = format!("Split `{}` into pairs", analysis.show_production(production));
        offers.refactoring(REWRITE, title, Refactoring::Split(production));
    }
}
