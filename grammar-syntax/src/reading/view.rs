//! One reading of a file, with what the costs and the audit ask of it.

use std::cell::OnceCell;

use super::chunks::{self, Line};
use super::{Choice, Decision};
use crate::parsed::Parsed;
use crate::{
    Alternative, Doubt, Family, Name, Notation, ProblemKind, Rule, Span, Spelling, Tree, Unruled, Word,
};

pub(super) struct View<'a> {
    pub(super) text: &'a str,
    pub(super) parsed: &'a Parsed,
    pub(super) tree: &'a Tree,
    pub(super) notation: &'a Notation,
    pub(super) decisions: &'a [Decision],
    /// Each name that has a rule, as the head of its first rule.
    pub(super) heads: Vec<Word>,
    /// The first use of each name that has no rule.
    pub(super) unruled: Vec<Word>,
    /// How each name is used, by its index.
    usages: Vec<Usage>,
    lines: OnceCell<Vec<Line<'a>>>,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Usage {
    pub(super) is_head: bool,
    pub(super) in_bodies: usize,
    /// How often it is a whole body.
    pub(super) alone: usize,
    pub(super) is_in_another_rule: bool,
    /// A list of terminals above or below the rules names it.
    is_in_a_list: bool,
}

impl<'a> View<'a> {
    pub(super) fn new(text: &'a str, parsed: &'a Parsed, decisions: &'a [Decision]) -> Self {
        let (tree, notation) = (&parsed.tree, &parsed.notation);
        let mut usages = vec![Usage::default(); parsed.names.count()];
        let mut heads = Vec::new();
        for rule in &tree.rules {
            if !std::mem::replace(&mut usages[rule.head.name.index()].is_head, true) {
                heads.push(rule.head);
            }
        }
        for twin in heads.iter().filter_map(|head| twin_of(parsed, head.name)) {
            usages[twin.index()].is_head = true;
        }
        let mut unruled = Vec::new();
        for rule in &tree.rules {
            for alternative in &tree.alternatives[rule.alternatives()] {
                for &word in tree.words_of(alternative) {
                    let usage = &mut usages[word.name.index()];
                    if usage.in_bodies == 0 && !usage.is_head {
                        unruled.push(word);
                    }
                    usage.in_bodies += 1;
                    usage.alone += usize::from(word.span == alternative.body);
                    usage.is_in_another_rule |= word.name != rule.head.name;
                }
            }
        }
        let lists = parsed.frame.lists.iter().filter(|list| list.is_of_terminals);
        for name in lists.flat_map(|list| &list.items).filter_map(|item| item.name) {
            usages[name.index()].is_in_a_list = true;
        }
        Self { text, parsed, tree, notation, decisions, heads, unruled, usages, lines: OnceCell::new() }
    }

    pub(super) fn chosen(&self) -> impl Iterator<Item = &'a Choice> + use<'a> {
        self.decisions.iter().map(|decision| &decision.question.taken)
    }

    pub(super) fn is_plain(&self) -> bool {
        self.notation.kind == Family::Plain
    }

    pub(super) fn name(&self, word: Word) -> &'a str {
        self.parsed.names.text(word.name)
    }

    pub(super) fn spelling(&self, word: Word) -> Spelling {
        self.parsed.names.spelling(word.name)
    }

    pub(super) fn usage(&self, word: Word) -> Usage {
        self.usages[word.name.index()]
    }

    pub(super) fn usage_of(&self, text: &str, spelling: Spelling) -> Usage {
        self.parsed.names.find(text, spelling).map_or(Usage::default(), |name| self.usages[name.index()])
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

    pub(super) fn is_undefined(&self, word: Word) -> bool {
        let is_named_like_a_head = match self.spelling(word) {
            Spelling::Quoted => false,
            Spelling::Angled => !self.notation.unruled_are_terminals,
            Spelling::Bare => self.notation.unruled(self.name(word)) == Unruled::Undefined,
        };
        is_named_like_a_head && !self.usage(word).is_head && !self.usage(word).is_in_a_list
    }

    /// Whether the author has said what `word` is, in a pin or a list. What the judge has chosen does not count.
    pub(super) fn is_declared(&self, word: Word) -> bool {
        let name = self.name(word);
        let is_chosen = || self.chosen().flat_map(Choice::pins).any(|(_, value)| value == name);
        self.usage(word).is_in_a_list || (self.notation.is_listed(name) && !is_chosen())
    }

    /// The choice that keeps the present reading of `word`.
    pub(super) fn as_read(&self, word: Word) -> Choice {
        let name = self.name(word);
        match (self.is_undefined(word) || self.usage(word).is_head, can_be_pinned(name)) {
            (true, true) => Choice::Nonterminal(name.to_owned()),
            (true, false) => Choice::AsItIs("a nonterminal"),
            (false, true) => Choice::terminal(name),
            (false, false) => Choice::AsItIs("a terminal"),
        }
    }

    pub(super) fn alternatives_of(&self, rule: &Rule) -> &'a [Alternative] {
        &self.tree.alternatives[rule.alternatives()]
    }

    pub(super) fn bodies_of(&self, rule: &Rule) -> impl Iterator<Item = &'a [Word]> + Clone + use<'a> {
        let tree = self.tree;
        self.alternatives_of(rule).iter().map(|alternative| tree.words_of(alternative))
    }

    pub(super) fn bodies(&self) -> impl Iterator<Item = &'a [Word]> + Clone + use<'a> {
        let tree = self.tree;
        tree.alternatives.iter().map(|alternative| tree.words_of(alternative))
    }

    /// Each alternative, with its head.
    pub(super) fn productions(&self) -> impl Iterator<Item = (Name, &'a Alternative)> {
        self.tree
            .rules
            .iter()
            .flat_map(|rule| self.alternatives_of(rule).iter().map(|it| (rule.head.name, it)))
    }

    pub(super) fn words_in(&self, span: Span) -> &'a [Word] {
        let rest = &self.tree.words[self.tree.words.partition_point(|word| word.span.start < span.start)..];
        &rest[..rest.partition_point(|word| word.span.start < span.end)]
    }

    pub(super) fn lines(&self) -> &[Line<'a>] {
        self.lines.get_or_init(|| chunks::lines(self))
    }

    pub(super) fn doubts(&self, doubt: Doubt) -> impl Iterator<Item = Span> + use<'a> {
        let problems = self.tree.problems.iter();
        problems.filter(move |problem| problem.kind == ProblemKind::Doubt(doubt)).map(|problem| problem.span)
    }

    pub(super) fn has_list_of_terminals(&self) -> bool {
        self.parsed.frame.lists.iter().any(|list| list.is_of_terminals)
    }

    /// Whether a list of terminals has this text, though no rule may have it as a word.
    pub(super) fn lists_terminal(&self, terminal: &str) -> bool {
        let lists = self.parsed.frame.lists.iter().filter(|list| list.is_of_terminals);
        lists.flat_map(|list| &list.items).any(|item| item.span.of(self.text) == terminal)
    }

    /// Whether each head has exactly one body.
    pub(super) fn has_no_choice(&self) -> bool {
        self.tree.alternatives.len() == self.heads.len()
    }

    /// Whether the file writes one production a line: heads repeat, and at most a third of the rules have a bar.
    pub(super) fn has_one_production_a_line(&self) -> bool {
        let rules = &self.tree.rules;
        let with_bars = rules.iter().filter(|rule| rule.alternatives().len() > 1).count();
        rules.len() > self.heads.len()
            && with_bars <= rules.len() - self.heads.len()
            && with_bars * 3 <= rules.len()
    }
}

/// The other spelling that refers to `head`: `<item>` for `item`, or `item` for `<item>` unless the notation makes that
/// a terminal.
fn twin_of(parsed: &Parsed, head: Name) -> Option<Name> {
    let (names, notation) = (&parsed.names, &parsed.notation);
    match names.spelling(head) {
        Spelling::Bare => names.find(names.text(head), Spelling::Angled),
        _ if notation.angled && !(notation.quoted && notation.operators.is_some()) => None,
        _ => names.find(names.text(head), Spelling::Bare),
    }
}

/// Whether `name` can be the value of a pin. A space or an inner comma would split it, and `*)` or `*/` would end the
/// comment.
pub(super) fn can_be_pinned(name: &str) -> bool {
    let is_parted = name.contains(char::is_whitespace) || name.trim_matches(',').contains(',');
    !is_parted && !name.contains("*)") && !name.contains("*/")
}
