//! Replace one unit production by the bodies that it leads to.

use grammar_theory::{Refactoring, unit_target};

use super::{Cursor, Offers};
use crate::Code;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    for &production in &cursor.productions {
        if unit_target(analysis.grammar.body(production))
            .is_some_and(|target| analysis.grammar.is_defined(target) && !analysis.is_helper(target))
        {
            let title = format!("Eliminate the unit production `{}`", analysis.show_production(production));
            offers.fix(
                Code::UnitProduction,
                analysis.production_span(production),
                title,
                Refactoring::EliminateUnit(production),
            );
        }
    }
}
