//! Left factoring.

use smallvec::smallvec;

use super::trie::{self, Helpers};
use crate::draft::{Alternative, Body, Draft, Outcome};
use crate::{Nonterminal, Reason, Role, Stage};

/// Equal sets of remainders share one new symbol. Linear.
pub(super) fn factor_all(draft: &mut Draft) -> Outcome {
    let mut helpers = Helpers::default();
    draft.stage(Stage::LeftFactor);
    draft.heads().try_for_each(|head| factor_rule(draft, head, &mut helpers))
}

/// Each node where the trie of the bodies branches becomes a new symbol.
pub(crate) fn factor_rule(draft: &mut Draft, head: Nonterminal, helpers: &mut Helpers) -> Outcome {
    let old = draft.rule(head).to_vec();
    let nodes = trie::build(old.iter().map(|alternative| alternative.body.iter().copied()));
    if nodes[0].children.len() == old.iter().filter(|alternative| !alternative.body.is_empty()).count() {
        return Ok(());
    }
    // What follows each node, backwards, so that a long unbranched run grows at its end.
    let mut rests: Vec<Body> = vec![smallvec![]; nodes.len()];
    for (index, node) in nodes.iter().enumerate().rev() {
        if let ([(symbol, child)], None, 1..) = (&node.children[..], node.ending, index) {
            rests[index] = std::mem::take(&mut rests[*child]);
            rests[index].push(*symbol);
            continue;
        }
        let mut rule: Vec<Alternative> = Vec::new();
        for &(symbol, child) in &node.children {
            let body = [symbol].into_iter().chain(rests[child].drain(..).rev()).collect();
            rule.push(old[nodes[child].first].derive(body, Reason::CommonPrefix));
        }
        if index == 0 {
            rule.extend(old.iter().find(|alternative| alternative.body.is_empty()).cloned());
            return draft.set(head, rule, Reason::CommonPrefix);
        }
        if !rule.is_empty() {
            rule.extend(node.ending.map(|ending| old[ending].derive(smallvec![], Reason::CommonPrefix)));
            rests[index].push(helpers.define(draft, Role::Rest(head), rule)?.into());
        }
    }
    Ok(())
}
