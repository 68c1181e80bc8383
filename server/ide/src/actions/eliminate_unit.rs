//! Replace one unit production by the bodies that it leads to.

use grammar_theory::{Refactoring, unit_target};

use super::{Cursor, Offers};
use crate::Code;
use crate::wording::phrases::show_production;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    for &production in &cursor.productions {
        if unit_target(analysis.grammar.body(production))
            .is_some_and(|target| analysis.grammar.is_defined(target) && !analysis.is_helper(target))
        {
            let title = format!("Eliminate the unit production `{}`", show_production(analysis, production));
            offers.fix(
                Code::UnitProduction,
                analysis.production_span(production),
                title,
                Refactoring::EliminateUnit(production),
            );
        }
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn the_unit_gives_way_to_its_bodies() {
        applied(
            "Eliminate the unit",
            "S → $0A | aA\nA → b | c\n",
            expect![[r#"
            S → b | c | aA
            A → b | c
        "#]],
        );
        not_offered("Eliminate the unit", "S → A | $0aA\nA → b | c\n");
    }
}
