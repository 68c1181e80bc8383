//! `a - b` between sets of terminals, as in `letter - "q"` or `[^"] - ( "\\" | newline )`.

use grammar_syntax::{Document, Part, Parts, Spelling, Times};
use grammar_theory::{Nonterminal, Symbol, Terminal};
use rustc_hash::FxHashMap;

use super::symbols::Symbols;
use crate::symbols::characters::{Characters, class_text, only};

/// A set that is larger, or that takes more steps down to find, is not worked out. These keep a keystroke short.
const MOST_MEMBERS: usize = 500;
const DEEPEST_SEARCH: usize = 100;

type Members = Option<Vec<Terminal>>;

#[derive(Default)]
pub(super) struct Sets {
    /// The indices of each head's alternatives, once an exception has needed them.
    alternatives: FxHashMap<Nonterminal, Vec<usize>>,
    known: FxHashMap<Nonterminal, Members>,
    depth: usize,
}

impl Sets {
    /// The terminals that `exception` leaves, if that can be known.
    pub(super) fn difference(
        &mut self,
        document: &Document,
        symbols: &mut Symbols,
        exception: Part,
    ) -> Members {
        let mut branches = exception.children();
        let kept = self.of_parts(document, symbols, branches.next()?.children())?;
        let excepted = self.of_all(document, symbols, branches.map(Part::children))?;
        let is_text = |&terminal: &Terminal| {
            symbols.class(document, terminal).is_some()
                || document.names().spelling(symbols.terminals[terminal].name) == Spelling::Quoted
        };
        // The texts of a token are unknown, but two different tokens are taken to have no text in common.
        let is_token = |terminal: &Terminal| {
            !is_text(terminal) && document.pattern(symbols.terminals[*terminal].name).is_none()
        };
        let all = || kept.iter().chain(&excepted);
        let are_listed_tokens = all().all(is_token) && excepted.iter().all(|token| kept.contains(token));
        if !(all().all(is_text) || are_listed_tokens) {
            return None;
        }
        let mut taken = Characters::empty();
        for set in excepted.iter().filter_map(|&terminal| characters(document, symbols, terminal)) {
            taken.union(&set);
        }
        let left = kept.into_iter().filter(|terminal| !excepted.contains(terminal));
        Some(left.filter_map(|terminal| without(document, symbols, terminal, &taken)).collect())
    }

    fn of_all<'a>(
        &mut self,
        document: &Document,
        symbols: &mut Symbols,
        rows: impl Iterator<Item = Parts<'a>>,
    ) -> Members {
        let mut members = Vec::new();
        for row in rows {
            for member in self.of_parts(document, symbols, row)? {
                if !members.contains(&member) {
                    members.push(member);
                }
            }
            if members.len() > MOST_MEMBERS {
                return None;
            }
        }
        Some(members)
    }

    /// The row must be one terminal, or a choice among such.
    fn of_parts(&mut self, document: &Document, symbols: &mut Symbols, mut row: Parts) -> Members {
        if self.depth == DEEPEST_SEARCH || symbols.is_word_for_nothing(document, row) {
            return None;
        }
        let (Some(part), None) = (row.next(), row.next()) else { return None };
        self.depth += 1;
        let members = match part.word().map(|word| symbols.resolve(document, word)) {
            Some(Symbol::Terminal(terminal)) => Some(vec![terminal]),
            Some(Symbol::Nonterminal(head)) => self.of_rules(document, symbols, head),
            None if part.is_exception() => self.difference(document, symbols, part),
            None if part.times() == Times::ONCE => {
                self.of_all(document, symbols, part.children().map(Part::children))
            }
            None => None,
        };
        self.depth -= 1;
        members
    }

    fn of_rules(&mut self, document: &Document, symbols: &mut Symbols, head: Nonterminal) -> Members {
        if let Some(known) = self.known.get(&head) {
            return known.clone();
        }
        let tree = document.tree();
        if self.alternatives.is_empty() {
            for rule in &tree.rules {
                self.alternatives
                    .entry(symbols.nonterminal(document, rule.head))
                    .or_default()
                    .extend(rule.alternatives());
            }
        }
        // A rule that leads back to itself is no set.
        self.known.insert(head, None);
        let rows = self
            .alternatives
            .get(&head)?
            .clone()
            .into_iter()
            .map(|index| tree.parts_of(&tree.alternatives[index]));
        let members = self.of_all(document, symbols, rows);
        self.known.insert(head, members.clone());
        members
    }
}

/// The characters of a class, or of a literal of one character.
fn characters(document: &Document, symbols: &Symbols, terminal: Terminal) -> Option<Characters> {
    let name = symbols.terminals[terminal].name;
    let is_literal = document.names().spelling(name) == Spelling::Quoted && symbols.made(terminal).is_none();
    if is_literal {
        document.names().text(name).parse().ok().map(only)
    } else {
        symbols.class(document, terminal)
    }
}

/// What is left of `terminal`, if anything.
fn without(
    document: &Document,
    symbols: &mut Symbols,
    terminal: Terminal,
    taken: &Characters,
) -> Option<Terminal> {
    let Some(whole) = characters(document, symbols, terminal) else { return Some(terminal) };
    let mut left = whole.clone();
    left.difference(taken);
    if left == whole {
        Some(terminal)
    } else if left.ranges().is_empty() {
        None
    } else {
        Some(symbols.made_terminal(class_text(&left), symbols.terminals[terminal].span, Some(left)))
    }
}
