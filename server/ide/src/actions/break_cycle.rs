//! Keep a symbol from deriving itself.

use grammar_theory::Refactoring;

use super::{Cursor, Offers};
use crate::Code;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    for &production in cursor.productions.iter().filter(|&&p| analysis.cycles().next_symbol(p).is_some()) {
        let title = format!("Break the cycle at `{}`", analysis.show_production(production));
        offers.fix(
            Code::Cycle,
            analysis.production_span(production),
            title,
            Refactoring::BreakCycle(production),
        );
    }
}
