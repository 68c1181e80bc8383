//! `disambiguate` and `ll1`. They may fail after a search, so a menu has them only where there is a sign of need.

use grammar_theory::internal::{competing_operators, dangling_pairs};
use grammar_theory::{Method, Nonterminal};

use super::whole_grammar::plan_of;
use super::{Cursor, Offers, QUICK_FIX, REWRITE};
use crate::declared::wanted_method;
use crate::{Code, Transformation};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let (analysis, grammar) = (cursor.analysis, &cursor.analysis.grammar);
    let has_code = analysis.file_format().has_code(analysis);
    let any_rule =
        |test: &dyn Fn(Nonterminal) -> bool| !has_code && cursor.rules.iter().any(|&(head, _)| test(head));
    let looks_ambiguous = any_rule(&|head| {
        !competing_operators(grammar, head).is_empty() || !dangling_pairs(grammar, head).is_empty()
    });
    let is_left_recursive =
        any_rule(&|head| grammar.bodies_of(head).any(|body| body.first() == Some(&head.into())));
    let is_top_down = wanted_method(analysis) == Some(Method::Ll1);
    for (transformation, is_called_for, answers_a_conflict) in [
        (Transformation::DISAMBIGUATE, looks_ambiguous, !is_top_down && looks_ambiguous),
        (Transformation::LL1, is_left_recursive, is_top_down),
    ] {
        let conflict = offers.noticed(Code::Conflict).filter(|_| answers_a_conflict);
        let kind = format!("{REWRITE}.{transformation}");
        let is_asked_for = offers.scope.only.as_ref().is_some_and(|only| only.contains(&kind));
        if conflict.is_none() && !is_asked_for && !(is_called_for && offers.scope.wants_global_actions()) {
            continue;
        }
        let obstacle = offers.obstacle();
        let action = offers.add(
            if conflict.is_some() { QUICK_FIX } else { &kind },
            transformation.title().to_owned(),
            plan_of(transformation),
        );
        action.is_a_search = true;
        action.disable(obstacle).fixes = conflict;
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn a_conflict_of_ll1_offers_the_search() {
        applied(
            "Convert to LL(1)",
            "# cfgls: parser=ll1\nS -> $0A | B\nA -> x a\nB -> x b\n",
            expect![[r#"
            # cfgls: parser=ll1
            S -> x S'
            S' -> a | b
        "#]],
        );
        not_offered("Convert to LL(1)", "S -> $0a S | b\n");
    }
}
