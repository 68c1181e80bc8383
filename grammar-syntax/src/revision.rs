//! A change to the rules, stated as text to keep, drop and add. The writer turns it into edits.

use crate::{Edit, Rule, Span, Tree};

/// A change to the rules of a file. Alternatives and rules are known by their indices in the tree.
#[derive(Debug)]
#[non_exhaustive]
pub struct Revision {
    /// For each alternative, whether it stays.
    pub is_kept: Vec<bool>,
    /// For each alternative, its *followers*: the new bodies of the same head that are written after it, or in its
    /// place if it is removed.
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
    /// The weight as a bare number such as `0.5`, in a file with weights.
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
    /// A revision that removes every alternative. The caller then sets `is_kept` for those that stay.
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

    /// Whether this alternative is kept, or a new body is written in its place.
    pub(crate) fn fills(&self, alternative: usize) -> bool {
        self.is_kept[alternative] || !self.followers[alternative].is_empty()
    }

    /// Whether the rule with this index is removed, with no new body or rule in its place.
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
