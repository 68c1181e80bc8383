//! Left factoring: no two alternatives of a head start with the same symbol.
//!
//! Put the bodies of a rule into a trie. Each node where it branches ends a common prefix, and becomes a new
//! symbol for what may follow. Equal sets of remainders share one symbol.
//!
//! ```text
//! S → if c S | if c S else S | go   │   S → if c S S₁ | go
//!                                   │   S₁ → else S | ε
//! ```
//!
//! Cost: linear. Source: Aho, Lam, Sethi and Ullman (2006), algorithm 4.21.

use smallvec::smallvec;

use super::subsets::share_subsets;
use super::trie::{self, Helpers, Node};
use crate::alternative::merge_equal_bodies;
use crate::draft::{Alternative, Body, Draft, Outcome};
use crate::{Nonterminal, Reason, Role, Stage};

/// A smaller grammar is read rule by rule, and is clearer if each new symbol spells out what it derives.
const LEAST_SIZE_TO_SHARE: usize = 2000;

pub(crate) fn factor_all(draft: &mut Draft) -> Outcome {
    let is_large = draft.size() >= LEAST_SIZE_TO_SHARE;
    let mut helpers = Helpers::default();
    draft.stage(Stage::LeftFactor);
    for head in draft.heads() {
        factor_rule(draft, head, &mut helpers)?;
    }
    if is_large && !draft.is_weighted() {
        share_subsets(draft, Reason::CommonPrefix)?;
    }
    Ok(())
}

pub(crate) fn factor_rule(draft: &mut Draft, head: Nonterminal, helpers: &mut Helpers) -> Outcome {
    let mut old = draft.rule(head).to_vec();
    let written = old.iter().filter(|old| !old.body.is_empty()).count();
    merge_equal_bodies(&mut old);
    let nodes = trie::build(old.iter().map(|alternative| alternative.body.iter().copied()));
    let all_start_differently = nodes[0].children.len() == written;
    if all_start_differently {
        return Ok(());
    }
    let mut rests = vec![Rest::default(); nodes.len()];
    for (index, node) in nodes.iter().enumerate().skip(1).rev() {
        match (&node.children[..], node.ending) {
            ([], ending) => rests[index].weight = ending.map_or(1.0, |ending| old[ending].weight),
            (&[(symbol, only_child)], None) => {
                rests[index] = std::mem::take(&mut rests[only_child]);
                rests[index].backwards.push(symbol);
            }
            (_, ending) => {
                let mut rule = branches(node, &nodes, &old, &mut rests);
                if let Some(ending) = ending {
                    rule.push(old[ending].derive(smallvec![], Reason::CommonPrefix));
                }
                let (helper, weight) = helpers.define(draft, Role::Rest(head), rule)?;
                rests[index] = Rest { backwards: smallvec![helper.into()], weight };
            }
        }
    }
    let mut rule = branches(&nodes[0], &nodes, &old, &mut rests);
    if let Some(empty) = nodes[0].ending {
        rule.push(old[empty].clone());
    }
    draft.set(head, rule, Reason::CommonPrefix)
}

/// What follows a node of the trie.
#[derive(Clone, Default)]
struct Rest {
    /// Its symbols in reverse order, so that a long run without branches grows by pushing.
    backwards: Body,
    /// The total weight of the bodies that pass through the node.
    weight: f64,
}

/// One alternative for each child of `node`: its symbol, and then its rest.
fn branches(node: &Node, nodes: &[Node], old: &[Alternative], rests: &mut [Rest]) -> Vec<Alternative> {
    let mut rule = Vec::new();
    for &(symbol, child) in &node.children {
        let Rest { backwards: mut body, weight } = std::mem::take(&mut rests[child]);
        body.push(symbol);
        body.reverse();
        rule.push(old[nodes[child].first].derive(body, Reason::CommonPrefix).weighing(weight));
    }
    rule
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("left_factor.rs"));
        example.assert_rules_after(factor_all);
    }
}
