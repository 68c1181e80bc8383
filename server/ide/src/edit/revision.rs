//! What is to change among the rules as written. It speaks of text only.

/// Alternatives and rules are known by their indices in the tree.
#[derive(Debug)]
pub(crate) struct Revision {
    /// For each alternative.
    pub(crate) is_kept: Vec<bool>,
    /// For each alternative, the new bodies of the same head that come after it.
    pub(crate) followers: Vec<Vec<NewBody>>,
    /// For each rule, the new rules that go above it.
    pub(crate) rules_above: Vec<Vec<NewRule>>,
    /// For each rule, the new rules that go below it.
    pub(crate) rules_below: Vec<Vec<NewRule>>,
}

#[derive(Clone, Debug)]
pub(crate) struct NewBody {
    pub(crate) text: String,
    /// The removed alternative that this one stands for, and whose comment it takes.
    pub(crate) replaces: Option<usize>,
}

#[derive(Clone, Debug)]
pub(crate) struct NewRule {
    pub(crate) head: String,
    pub(crate) bodies: Vec<NewBody>,
}

impl Revision {
    /// Removes everything, until it is told what stays.
    pub(crate) fn new(tree: &grammar_syntax::Tree) -> Self {
        Self {
            is_kept: vec![false; tree.alternatives.len()],
            followers: vec![Vec::new(); tree.alternatives.len()],
            rules_above: vec![Vec::new(); tree.rules.len()],
            rules_below: vec![Vec::new(); tree.rules.len()],
        }
    }

    /// Whether anything is written where this alternative is now.
    pub(super) fn fills(&self, alternative: usize) -> bool {
        self.is_kept[alternative] || !self.followers[alternative].is_empty()
    }

    /// Whether nothing is written where the rule with this index is now.
    pub(super) fn removes(&self, index: usize, rule: &grammar_syntax::Rule) -> bool {
        !rule.alternatives().any(|alternative| self.fills(alternative)) && self.rules_below[index].is_empty()
    }

    pub(super) fn leaves_alone(&self, index: usize, rule: &grammar_syntax::Rule) -> bool {
        let is_untouched =
            |alternative: usize| self.is_kept[alternative] && self.followers[alternative].is_empty();
        rule.alternatives().all(is_untouched) && self.rules_below[index].is_empty()
    }

    /// The new bodies that are written in or around the rule with this index.
    pub(super) fn bodies_at(
        &self,
        index: usize,
        rule: &grammar_syntax::Rule,
    ) -> impl Iterator<Item = &NewBody> {
        let new_rules = self.rules_above[index].iter().chain(&self.rules_below[index]);
        self.followers[rule.alternatives()].iter().flatten().chain(new_rules.flat_map(|rule| &rule.bodies))
    }
}
