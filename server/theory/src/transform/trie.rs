//! The bodies of one rule, merged by their prefixes.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::Symbol;
use crate::draft::{Alternative, Body, Draft, Outcome};
use crate::{Nonterminal, Role};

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

/// Helper symbols, one for each distinct set of bodies.
#[derive(Default)]
pub(crate) struct Helpers(FxHashMap<SmallVec<[Body; 1]>, Nonterminal>);

impl Helpers {
    pub(super) fn define(
        &mut self,
        draft: &mut Draft,
        role: Role,
        rule: Vec<Alternative>,
    ) -> Outcome<Nonterminal> {
        let mut key: SmallVec<[Body; 1]> = rule.iter().map(|alternative| alternative.body.clone()).collect();
        key.sort_unstable();
        if let Some(&known) = self.0.get(&key) {
            return Ok(known);
        }
        let helper = draft.define(role, rule)?;
        self.0.insert(key, helper);
        Ok(helper)
    }
}
