//! One body of a rule in a [`Draft`](crate::draft::Draft), and how weights are kept when bodies meet.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::{Nonterminal, Production, Reason, Symbol, unit_target};

pub(crate) type Body = SmallVec<[Symbol; 3]>;

pub(crate) fn joined(parts: &[&[Symbol]]) -> Body {
    let mut body = Body::with_capacity(parts.iter().map(|part| part.len()).sum());
    for part in parts {
        body.extend_from_slice(part);
    }
    body
}

#[derive(Clone, Debug)]
pub(crate) struct Alternative {
    pub(crate) body: Body,
    pub(crate) origin: Option<Production>,
    pub(crate) reason: Reason,
    /// It means nothing in a draft without weights.
    pub(crate) weight: f64,
}

impl Alternative {
    pub(crate) fn new(body: Body, reason: Reason) -> Self {
        Self { body, origin: None, reason, weight: 1.0 }
    }

    /// An alternative that stems from this one, and so is written in its place. It has the same weight.
    pub(crate) fn derive(&self, body: Body, reason: Reason) -> Self {
        Self { body, origin: self.origin, reason, weight: self.weight }
    }

    pub(crate) fn weighing(self, weight: f64) -> Self {
        Self { weight, ..self }
    }

    /// The first symbol, if it is a nonterminal.
    pub(crate) fn corner(&self) -> Option<Nonterminal> {
        self.body.first()?.nonterminal()
    }
}

/// The first of several equal bodies stays, with the sum of their weights.
pub(crate) fn merge_equal_bodies(rule: &mut Vec<Alternative>) {
    if rule.len() < 2 {
        return;
    }
    let mut first_with = FxHashMap::with_capacity_and_hasher(rule.len(), Default::default());
    let firsts: Vec<usize> = rule
        .iter()
        .enumerate()
        .map(|(index, one)| *first_with.entry(&one.body[..]).or_insert(index))
        .collect();
    for (index, &first) in firsts.iter().enumerate().filter(|&(index, &first)| index != first) {
        rule[first].weight += rule[index].weight;
    }
    let mut is_first = firsts.into_iter().enumerate().map(|(index, first)| index == first);
    rule.retain(|_| is_first.next() == Some(true));
}

/// Removes `head → head`. With the weight w it can be taken any number of times before another body, which
/// multiplies that one's weight by 1 + w + w² + … = 1 / (1 − w). Tells whether that is finite.
pub(crate) fn spread_self_loop(head: Nonterminal, rule: &mut Vec<Alternative>) -> bool {
    let is_loop = |alternative: &Alternative| unit_target(&alternative.body) == Some(head);
    let looping: f64 =
        rule.iter().filter(|alternative| is_loop(alternative)).map(|alternative| alternative.weight).sum();
    rule.retain(|alternative| !is_loop(alternative));
    if looping >= 1.0 {
        return rule.is_empty();
    }
    for alternative in rule {
        alternative.weight /= 1.0 - looping;
    }
    true
}
