//! Keep a symbol from deriving itself.

use grammar_theory::Refactoring;

use super::{Cursor, Offers};
use crate::Code;
use crate::wording::phrases::show_production;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    for &production in cursor.productions.iter().filter(|&&p| analysis.cycles().next_symbol(p).is_some()) {
        let title = format!("Break the cycle at `{}`", show_production(analysis, production));
        offers.fix(
            Code::Cycle,
            analysis.production_span(production),
            title,
            Refactoring::BreakCycle(production),
        );
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn the_symbols_of_a_cycle_share_their_bodies() {
        applied(
            "Break the cycle",
            "S → $0A | a\nA → S | b\n",
            expect![[r#"
            S → b | a
            A → S | b
        "#]],
        );
        not_offered("Break the cycle", "S → $0A | a\nA → b\n");
    }
}
