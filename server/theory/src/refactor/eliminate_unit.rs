//! Replacing chosen unit productions of one head.

use std::collections::VecDeque;

use crate::draft::{Alternative, Draft, Outcome};
use crate::transform::weighted_units::{through_unit, without_units};
use crate::{Nonterminal, Reason, unit_target};

/// Follows further unit productions to their ends, so that none is written. Linear.
pub(super) fn eliminate(
    draft: &mut Draft,
    head: Nonterminal,
    is_chosen: impl Fn(&Alternative) -> bool,
) -> Outcome {
    if draft.is_weighted() {
        return eliminate_with_weights(draft, head, is_chosen);
    }
    let mut seen = vec![false; draft.nonterminal_count()];
    seen[head] = true;
    let mut rule = Vec::new();
    for alternative in draft.rule(head) {
        let target = match unit_target(&alternative.body) {
            Some(target) if is_chosen(alternative) => target,
            _ => {
                rule.push(alternative.clone());
                continue;
            }
        };
        let mut todo = VecDeque::from([target]);
        while let Some(symbol) = todo.pop_front() {
            if std::mem::replace(&mut seen[symbol], true) {
                continue;
            }
            for inner in draft.rule(symbol) {
                match unit_target(&inner.body) {
                    Some(next) => todo.push_back(next),
                    None if draft.mentions_undefined(&inner.body) => {}
                    None => rule.push(alternative.derive(inner.body.clone(), Reason::ThroughUnit(symbol))),
                }
            }
        }
    }
    draft.set(head, rule, Reason::Unit)
}

fn eliminate_with_weights(
    draft: &mut Draft,
    head: Nonterminal,
    is_chosen: impl Fn(&Alternative) -> bool,
) -> Outcome {
    let chosen_target = |alternative: &Alternative| {
        if is_chosen(alternative) { unit_target(&alternative.body) } else { None }
    };
    let targets: Vec<_> = draft.rule(head).iter().filter_map(chosen_target).collect();
    let rules = without_units(draft, &targets)?;
    let mut rule = Vec::new();
    for alternative in draft.rule(head) {
        match chosen_target(alternative) {
            Some(target) => rule.extend(through_unit(alternative, target, &rules[target])),
            None => rule.push(alternative.clone()),
        }
    }
    draft.set(head, rule, Reason::Unit)
}
