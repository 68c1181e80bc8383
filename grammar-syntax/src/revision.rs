//! What is to change among the rules as written. It speaks of text only.

use crate::{Edit, Rule, Span, Tree};

/// Alternatives and rules are known by their indices in the tree.
#[derive(Debug)]
#[non_exhaustive]
pub struct Revision {
    /// For each alternative.
    pub is_kept: Vec<bool>,
    /// For each alternative, the new bodies of the same head that come after it.
    pub followers: Vec<Vec<NewBody>>,
    /// For each rule, the new rules that go above it.
    pub rules_above: Vec<Vec<NewRule>>,
    /// For each rule, the new rules that go below it.
    pub rules_below: Vec<Vec<NewRule>>,
    /// Changes within alternatives that are kept, or to their weights, in order.
    pub patches: Vec<Edit>,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct NewBody {
    pub text: String,
    /// The removed alternative that this one stands for, and whose comment it takes.
    pub replaces: Option<usize>,
    /// The number alone, in a file with weights.
    pub weight: Option<String>,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct NewRule {
    pub head: String,
    pub bodies: Vec<NewBody>,
}

impl NewBody {
    pub fn new(text: String, replaces: Option<usize>) -> Self {
        Self { text, replaces, weight: None }
    }
}

impl NewRule {
    pub fn new(head: String, bodies: Vec<NewBody>) -> Self {
        Self { head, bodies }
    }
}

impl Revision {
    /// Removes everything, until it is told what stays.
    pub fn new(tree: &Tree) -> Self {
        Self {
            is_kept: vec![false; tree.alternatives.len()],
            followers: vec![Vec::new(); tree.alternatives.len()],
            rules_above: vec![Vec::new(); tree.rules.len()],
            rules_below: vec![Vec::new(); tree.rules.len()],
            patches: Vec::new(),
        }
    }

    pub(crate) fn patches_in(&self, span: Span) -> &[Edit] {
        let first = self.patches.partition_point(|patch| patch.span.start < span.start);
        let length = self.patches[first..].partition_point(|patch| patch.span.end <= span.end);
        &self.patches[first..first + length]
    }

    /// Whether anything is written where this alternative is now.
    pub(crate) fn fills(&self, alternative: usize) -> bool {
        self.is_kept[alternative] || !self.followers[alternative].is_empty()
    }

    /// Whether nothing is written where the rule with this index is now.
    pub(crate) fn removes(&self, index: usize, rule: &Rule) -> bool {
        !rule.alternatives().any(|alternative| self.fills(alternative)) && self.rules_below[index].is_empty()
    }

    pub(crate) fn leaves_alone(&self, index: usize, rule: &Rule) -> bool {
        let is_untouched =
            |alternative: usize| self.is_kept[alternative] && self.followers[alternative].is_empty();
        rule.alternatives().all(is_untouched) && self.rules_below[index].is_empty()
    }

    /// The new bodies that are written in or around the rule with this index.
    pub(crate) fn bodies_at(&self, index: usize, rule: &Rule) -> impl Iterator<Item = &NewBody> {
        let new_rules = self.rules_above[index].iter().chain(&self.rules_below[index]);
        self.followers[rule.alternatives()].iter().flatten().chain(new_rules.flat_map(|rule| &rule.bodies))
    }
}
