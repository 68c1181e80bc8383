//! Splitting long bodies into pairs.
//!
//! `A → X Y Z` becomes `A → X A₁` and `A₁ → Y Z`. Bodies that start alike can share the new symbol: in a trie of
//! the bodies, each inner node gets one for all that may follow it. Equal sets of tails share a symbol across
//! the whole grammar. Grouped by their first symbol:
//!
//! ```text
//! S → a b c d | a e f   │   S → a S₂
//!                       │   S₁ → c d
//!                       │   S₂ → b S₁ | e f
//! ```
//!
//! Cost: linear. Source: Hopcroft, Motwani and Ullman (2006), section 7.1.5, which has no grouping.

use smallvec::smallvec;

use super::trie::{self, Helpers, Node};
use crate::alternative::merge_equal_bodies;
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

pub(crate) fn split_all(draft: &mut Draft, grouping: Grouping) -> Outcome {
    // A body of n symbols needs n − 2 helpers, however much is shared.
    let bodies = draft.heads().flat_map(|head| draft.rule(head));
    let longest = bodies.map(|alternative| alternative.body.len()).max().unwrap_or(0);
    draft.reserve(longest.saturating_sub(2) as u64, 0)?;
    let mut helpers = Helpers::default();
    draft.stage(Stage::SplitBodies);
    for head in draft.heads() {
        split_rule(draft, head, grouping, &mut helpers, |_| true)?;
    }
    Ok(())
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
        if !is_long(&alternative) {
            rule.push(alternative);
        } else if grouping == Grouping::None {
            rule.extend(Group::new(&[alternative], grouping).split(draft, head, helpers)?);
        } else {
            long.push(alternative);
        }
    }
    merge_equal_bodies(&mut long);
    rule.extend(Group::new(&long, grouping).split(draft, head, helpers)?);
    draft.set(head, rule, Reason::Split)
}

/// Long bodies that are split together.
struct Group<'a> {
    alternatives: &'a [Alternative],
    /// The trie has the bodies from right to left.
    is_mirrored: bool,
    nodes: Vec<Node>,
}

impl<'a> Group<'a> {
    fn new(alternatives: &'a [Alternative], grouping: Grouping) -> Self {
        let is_mirrored = grouping == Grouping::ByLast;
        let bodies = alternatives.iter().map(|alternative| alternative.body.iter().copied());
        let nodes = if is_mirrored { trie::build(bodies.map(Iterator::rev)) } else { trie::build(bodies) };
        Self { alternatives, is_mirrored, nodes }
    }

    /// Defines the helpers, from the leaves up, and returns the pairs that replace the bodies.
    fn split(
        &self,
        draft: &mut Draft,
        head: Nonterminal,
        helpers: &mut Helpers,
    ) -> Outcome<Vec<Alternative>> {
        let mut helper_of = vec![None; self.nodes.len()];
        for node in (1..self.nodes.len()).rev() {
            let pairs = self.pairs_after(node, &helper_of);
            if !pairs.is_empty() {
                helper_of[node] = Some(helpers.define(draft, Role::Part(head), pairs)?);
            }
        }
        Ok(self.pairs_after(0, &helper_of))
    }

    /// The pairs that derive each continuation of `node` that has two or more symbols.
    fn pairs_after(&self, node: usize, helper_of: &[Option<(Nonterminal, f64)>]) -> Vec<Alternative> {
        let mut pairs = Vec::new();
        for &(symbol, child) in &self.nodes[node].children {
            for &(last_symbol, grandchild) in &self.nodes[child].children {
                if let Some(ending) = self.nodes[grandchild].ending {
                    pairs.push(
                        self.pair(symbol, last_symbol, grandchild).weighing(self.alternatives[ending].weight),
                    );
                }
            }
            if let Some((helper, weight)) = helper_of[child] {
                pairs.push(self.pair(symbol, helper.into(), child).weighing(weight));
            }
        }
        pairs
    }

    fn pair(&self, one: Symbol, next: Symbol, node: usize) -> Alternative {
        let body: Body = if self.is_mirrored { smallvec![next, one] } else { smallvec![one, next] };
        self.alternatives[self.nodes[node].first].derive(body, Reason::Split)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("split.rs"));
        example.assert_rules_after(|draft| split_all(draft, Grouping::ByFirst));
    }
}
