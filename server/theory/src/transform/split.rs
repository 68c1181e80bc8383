//! Splitting long bodies into pairs.

use smallvec::smallvec;

use super::trie::{self, Helpers};
use crate::draft::{Alternative, Body, Draft, Outcome};
use crate::{Nonterminal, Reason, Role, Stage, Symbol};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Grouping {
    /// `A → X Y Z` becomes `A → X A₁`, `A₁ → Y Z`, one body at a time as in textbooks.
    None,
    /// A head's bodies with the same first symbol share one helper for all their tails.
    ByFirst,
    /// The mirror image: those with the same last symbol share one for all that comes before.
    ByLast,
}

/// Equal sets of tails share a helper across the whole grammar. Linear.
pub(crate) fn split_all(draft: &mut Draft, grouping: Grouping) -> Outcome {
    let mut helpers = Helpers::default();
    draft.stage(Stage::SplitBodies);
    draft.heads().try_for_each(|head| split_rule(draft, head, grouping, &mut helpers, |_| true))
}

pub(crate) fn split_rule(
    draft: &mut Draft,
    head: Nonterminal,
    grouping: Grouping,
    helpers: &mut Helpers,
    is_chosen: impl Fn(&Alternative) -> bool,
) -> Outcome {
    let is_long = |alternative: &Alternative| alternative.body.len() > 2 && is_chosen(alternative);
    if !draft.rule(head).iter().any(is_long) {
        return Ok(());
    }
    let (mut rule, mut long) = (Vec::new(), Vec::new());
    for alternative in draft.rule(head).to_vec() {
        match grouping {
            _ if !is_long(&alternative) => rule.push(alternative),
            Grouping::None => rule.extend(into_pairs(draft, head, &[alternative], false, helpers)?),
            _ => long.push(alternative),
        }
    }
    rule.extend(into_pairs(draft, head, &long, grouping == Grouping::ByLast, helpers)?);
    draft.set(head, rule, Reason::Split)
}

/// The pairs that derive the same as `long`, through helpers for the inner nodes of their trie.
fn into_pairs(
    draft: &mut Draft,
    head: Nonterminal,
    long: &[Alternative],
    mirrored: bool,
    helpers: &mut Helpers,
) -> Outcome<Vec<Alternative>> {
    let nodes = trie::build(long.iter().map(|alternative| {
        let body = &alternative.body;
        (0..body.len()).map(move |i| body[if mirrored { body.len() - 1 - i } else { i }])
    }));
    let pair = |one: Symbol, other: Symbol, node: usize| {
        let body: Body = if mirrored { smallvec![other, one] } else { smallvec![one, other] };
        long[nodes[node].first].derive(body, Reason::Split)
    };
    // Each node's helper derives its continuations of two or more symbols.
    let mut helper_of: Vec<Option<Nonterminal>> = vec![None; nodes.len()];
    for node in (0..nodes.len()).rev() {
        let mut pairs = Vec::new();
        for &(symbol, child) in &nodes[node].children {
            let endings = nodes[child].children.iter().filter(|&&(_, last)| nodes[last].ending.is_some());
            pairs.extend(endings.map(|&(next, last)| pair(symbol, next, last)));
            pairs.extend(helper_of[child].map(|helper| pair(symbol, helper.into(), child)));
        }
        if node == 0 {
            return Ok(pairs);
        }
        if !pairs.is_empty() {
            helper_of[node] = Some(helpers.define(draft, Role::Part(head), pairs)?);
        }
    }
    Ok(Vec::new())
}
