//! Removing what adds nothing to the language.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::draft::{Alternative, Draft};
use crate::{Nonterminal, Production, Reason, unit_target};

pub(super) fn remove_productions(draft: &mut Draft, productions: &[Production]) {
    let removed: FxHashSet<_> = productions.iter().copied().map(Some).collect();
    for head in draft.heads() {
        if draft.is_weighted() {
            pass_weights_on(draft, head, |alternative| removed.contains(&alternative.origin));
        }
        draft.remove(head, |alternative| removed.contains(&alternative.origin).then_some(Reason::Replaced));
    }
}

/// A removed duplicate adds its weight to the copy that stays. The weight of `A → A` is spread over the other bodies.
fn pass_weights_on(draft: &mut Draft, head: Nonterminal, is_removed: impl Fn(&Alternative) -> bool) {
    let old = draft.rule(head).to_vec();
    if !old.iter().any(&is_removed) {
        return;
    }
    let is_loop = |alternative: &Alternative| unit_target(&alternative.body) == Some(head);
    let mut weights: Vec<f64> = old.iter().map(|alternative| alternative.weight).collect();
    let kept = old.iter().enumerate().rev().filter(|(_, alternative)| !is_removed(alternative));
    let first_kept: FxHashMap<_, _> = kept.map(|(index, alternative)| (&alternative.body, index)).collect();
    let mut looping = 0.0;
    for removed in old.iter().filter(|alternative| is_removed(alternative)) {
        match first_kept.get(&removed.body) {
            Some(&copy) => weights[copy] += removed.weight,
            None if is_loop(removed) => looping += removed.weight,
            None => {}
        }
    }
    let rounds = if looping < 1.0 { 1.0 / (1.0 - looping) } else { f64::INFINITY };
    draft.reweigh(head, &weights.iter().map(|weight| weight * rounds).collect::<Vec<_>>());
}

pub(super) fn remove_symbol(draft: &mut Draft, symbol: Nonterminal) {
    for head in draft.heads() {
        draft.remove(head, |a| {
            (head == symbol || a.body.contains(&symbol.into())).then_some(Reason::NoRulesLeft(symbol))
        });
    }
}
