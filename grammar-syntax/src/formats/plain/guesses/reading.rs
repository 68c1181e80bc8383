//! One reading of a file, with the questions that evidence asks of it.

use crate::parsed::Parsed;
use crate::{Doubt, Name, Notation, ProblemKind, Rule, Span, Spelling, Tree, Word};

pub(super) struct Reading<'a> {
    pub(super) text: &'a str,
    pub(super) parsed: &'a Parsed,
    pub(super) tree: &'a Tree,
    pub(super) notation: &'a Notation,
    /// For each name.
    usages: Vec<Usage>,
    /// The first use of each name that has no rule.
    unruled: Vec<Word>,
    pub(super) heads: Vec<Word>,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Usage {
    pub(super) is_head: bool,
    pub(super) in_bodies: usize,
    /// How often it is a whole body.
    pub(super) alone: usize,
}

impl<'a> Reading<'a> {
    pub(super) fn new(text: &'a str, parsed: &'a Parsed) -> Self {
        let tree = &parsed.tree;
        let mut usages = vec![Usage::default(); parsed.names.count()];
        let (mut heads, mut unruled) = (Vec::new(), Vec::new());
        for rule in &tree.rules {
            let usage = &mut usages[rule.head.name.index()];
            if !usage.is_head {
                usage.is_head = true;
                heads.push(rule.head);
            }
        }
        for body in tree.alternatives.iter().map(|alternative| tree.words_of(alternative)) {
            for &word in body {
                let usage = &mut usages[word.name.index()];
                if usage.in_bodies == 0 && !usage.is_head {
                    unruled.push(word);
                }
                usage.in_bodies += 1;
                usage.alone += usize::from(body.len() == 1);
            }
        }
        Self { text, parsed, tree, notation: &parsed.notation, usages, unruled, heads }
    }

    pub(super) fn name(&self, word: Word) -> &'a str {
        self.parsed.names.text(word.name)
    }

    pub(super) fn spelling(&self, word: Word) -> Spelling {
        self.parsed.names.spelling(word.name)
    }

    pub(super) fn usage(&self, name: Name) -> Usage {
        self.usages[name.index()]
    }

    pub(super) fn usage_of(&self, text: &str, spelling: Spelling) -> Usage {
        self.parsed.names.find(text, spelling).map_or(Usage::default(), |name| self.usage(name))
    }

    pub(super) fn is_head(&self, bare: &str) -> bool {
        self.usage_of(bare, Spelling::Bare).is_head
    }

    pub(super) fn holds_angled_head(&self, text: &str) -> bool {
        let mut names = text.split('<').skip(1).filter_map(|rest| Some(rest.split_once('>')?.0));
        names.any(|name| self.usage_of(name, Spelling::Angled).is_head)
    }

    /// Whether some body has this bare word.
    pub(super) fn has(&self, bare: &str) -> bool {
        self.usage_of(bare, Spelling::Bare).in_bodies > 0
    }

    pub(super) fn unruled(&self, spelling: Spelling) -> impl Iterator<Item = Word> + Clone {
        self.unruled.iter().copied().filter(move |&word| self.spelling(word) == spelling)
    }

    pub(super) fn bodies_of(&self, rule: &Rule) -> impl Iterator<Item = &'a [Word]> + Clone + use<'a> {
        let tree = self.tree;
        tree.alternatives[rule.alternatives()].iter().map(|alternative| tree.words_of(alternative))
    }

    pub(super) fn bodies(&self) -> impl Iterator<Item = &'a [Word]> + Clone + use<'a> {
        let tree = self.tree;
        tree.alternatives.iter().map(|alternative| tree.words_of(alternative))
    }

    pub(super) fn doubts(&self, doubt: Doubt) -> impl Iterator<Item = Span> + use<'a> {
        let problems = self.tree.problems.iter();
        problems.filter(move |problem| problem.kind == ProblemKind::Doubt(doubt)).map(|problem| problem.span)
    }

    /// The items of the file's lists of terminals, as written.
    pub(super) fn listed_terminals(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        let (text, lists) = (self.text, self.parsed.frame.lists.iter());
        lists
            .filter(|list| list.is_of_terminals)
            .flat_map(|list| &list.items)
            .map(move |item| item.span.of(text))
    }

    pub(super) fn lists_terminal(&self, terminal: &str) -> bool {
        self.listed_terminals().any(|item| item == terminal)
    }

    /// Heads repeat, and at most a third of the rules have a bar.
    pub(super) fn has_one_production_a_line(&self) -> bool {
        let rules = &self.tree.rules;
        let with_bars = rules.iter().filter(|rule| rule.alternatives().len() > 1).count();
        rules.len() > self.heads.len()
            && with_bars <= rules.len() - self.heads.len()
            && with_bars * 3 <= rules.len()
    }
}
