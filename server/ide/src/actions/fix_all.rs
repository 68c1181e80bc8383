//! What is safe to do on every save: remove duplicates and `A → A`. A rule that is unreachable now may
//! be one that the user is about to use.

use grammar_theory::{Refactoring, unit_target};

use super::{Cursor, Offers};
use crate::{Code, Refusal};

const KIND: &str = "source.fixAll.cfgls";

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    if !offers.scope.admits(KIND)
        || !offers.scope.wants_global_actions()
        || offers.obstacle().is_some_and(|obstacle| obstacle != Refusal::Weighted)
    {
        return;
    }
    let (analysis, grammar) = (cursor.analysis, &cursor.analysis.grammar);
    let mut to_remove: Vec<_> =
        analysis.duplicates().iter().map(|&(repeat, _)| (Code::DuplicateProduction, repeat)).collect();
    for head in analysis.named() {
        let loops = grammar
            .productions_of(head)
            .iter()
            .filter(|&&production| unit_target(grammar.body(production)) == Some(head));
        // Keep a rule that has only `A → A`: removing it would also remove the productions that use `A`.
        if loops.clone().count() < grammar.productions_of(head).len() {
            to_remove.extend(loops.map(|&production| (Code::Cycle, production)));
        }
    }
    to_remove.retain(|&(code, production)| offers.is_reported(code, analysis.production_span(production)));
    if !to_remove.is_empty() {
        let removal =
            Refactoring::RemoveProductions(to_remove.into_iter().map(|(_, production)| production).collect());
        offers.refactoring(KIND, "Remove duplicate productions and self-loops".to_owned(), removal);
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn useless_rules_stay() {
        applied(
            "Remove duplicate productions",
            "$0S → a | S | a\nB → b\n",
            expect![[r#"
            S → a
            B → b
        "#]],
        );
        not_offered("Remove duplicate productions", "$0S → a\nB → b\n");
    }
}
