//! The bodies of one rule, merged by their prefixes.
//!
//! A node stands for a prefix, and has a child for each symbol that can follow it.
//!
//! ```text
//! S → a b | a c | a   │   node 0 goes on with a
//!                     │   node 1 goes on with b c, or ends body 2
//!                     │   node 2 ends body 0
//!                     │   node 3 ends body 1
//! ```
//!
//! Cost: linear. Source: Fredkin (1960).

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::draft::{Alternative, Body, Draft, Outcome};
use crate::{Nonterminal, Role, Symbol};

pub(super) struct Node {
    pub(super) children: SmallVec<[(Symbol, usize); 1]>,
    /// The index of the first body that ends here.
    pub(super) ending: Option<usize>,
    /// The index of the first body that passes through.
    pub(super) first: usize,
}

/// The root is node 0, and a child comes after its parent.
pub(super) fn build<B: IntoIterator<Item = Symbol>>(bodies: impl Iterator<Item = B>) -> Vec<Node> {
    let node = |first| Node { children: SmallVec::new(), ending: None, first };
    let mut nodes = vec![node(0)];
    let mut edges = FxHashMap::default();
    for (index, body) in bodies.enumerate() {
        let mut at = 0;
        for symbol in body {
            at = *edges.entry((at, symbol)).or_insert_with(|| {
                let child = nodes.len();
                nodes[at].children.push((symbol, child));
                nodes.push(node(index));
                child
            });
        }
        nodes[at].ending.get_or_insert(index);
    }
    nodes
}

/// Helper symbols, one for each distinct set of bodies and weights.
#[derive(Default)]
pub(crate) struct Helpers(FxHashMap<SmallVec<[(Body, u64); 1]>, Nonterminal>);

impl Helpers {
    /// The helper's weights sum to 1. What they summed to comes with it, for the body that uses it.
    pub(super) fn define(
        &mut self,
        draft: &mut Draft,
        role: Role,
        mut rule: Vec<Alternative>,
    ) -> Outcome<(Nonterminal, f64)> {
        let (total, count) =
            (rule.iter().map(|alternative| alternative.weight).sum::<f64>(), rule.len() as f64);
        for alternative in &mut rule {
            alternative.weight =
                if draft.is_weighted() && total > 0.0 { alternative.weight / total } else { 1.0 / count };
        }
        let mut key: SmallVec<[_; 1]> =
            rule.iter().map(|alternative| (alternative.body.clone(), alternative.weight.to_bits())).collect();
        key.sort_unstable();
        if let Some(&known) = self.0.get(&key) {
            return Ok((known, total));
        }
        let helper = draft.define(role, rule)?;
        self.0.insert(key, helper);
        Ok((helper, total))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("trie.rs"));
        let nodes =
            build(example.grammar.bodies_of(example.grammar.start()).map(|body| body.iter().copied()));
        example.assert_result(nodes.iter().enumerate().map(|(index, node)| {
            let mut ways = Vec::new();
            if !node.children.is_empty() {
                ways.push(format!(
                    "goes on with {}",
                    example.names(node.children.iter().map(|&(symbol, _)| symbol))
                ));
            }
            if let Some(body) = node.ending {
                ways.push(format!("ends body {body}"));
            }
            format!("node {index} {}", ways.join(", or "))
        }));
    }
}
