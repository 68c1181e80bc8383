//! Comparing an intended grammar with the one that was read back, where either has constructs.

use std::borrow::Cow;

use grammar_theory::{Grammar, Nonterminal, Symbol, Terminal};
use rustc_hash::FxHashMap;

use super::Lexicon;
use crate::Analysis;
use crate::symbols::characters::{class_text, only_member};
use crate::symbols::equal_constructs::Shapes;
use crate::wording::phrases::show_production;

/// A symbol as both grammars know it.
#[derive(PartialEq, Eq, Hash)]
enum Key<'a> {
    Nonterminal(&'a str),
    /// A class of one character counts as the literal.
    Terminal(Cow<'a, str>),
    /// A class of characters, in a form that does not depend on its spelling.
    Class(String),
}

struct Side<'a> {
    grammar: &'a Grammar,
    is_anonymous: Vec<bool>,
    /// The number of each nonterminal, and then of each terminal.
    numbers: Vec<u32>,
}

impl<'a> Side<'a> {
    /// `analysis` tells which terminals are classes.
    fn new(
        grammar: &'a Grammar,
        is_anonymous: Vec<bool>,
        analysis: &Analysis,
        name: impl Fn(Symbol) -> &'a str,
        keys: &mut FxHashMap<Key<'a>, u32>,
    ) -> Self {
        let nonterminals = grammar
            .nonterminals()
            .map(|symbol| Key::Nonterminal(if is_anonymous[symbol] { "" } else { name(symbol.into()) }));
        let terminals = (0..grammar.terminal_count()).map(Terminal::new).map(|terminal| {
            let class = if terminal.index() < analysis.grammar.terminal_count() {
                analysis.class(terminal)
            } else {
                None
            };
            let Some(set) = class else { return Key::Terminal(name(terminal.into()).into()) };
            only_member(&set)
                .map_or_else(|| Key::Class(class_text(&set)), |only| Key::Terminal(only.to_string().into()))
        });
        let mut numbers = Vec::new();
        for key in nonterminals.chain(terminals) {
            let fresh = keys.len() as u32;
            numbers.push(*keys.entry(key).or_insert(fresh));
        }
        Self { grammar, is_anonymous, numbers }
    }

    fn number(&self, symbol: Symbol) -> u32 {
        match symbol {
            Symbol::Nonterminal(nonterminal) => self.numbers[nonterminal],
            Symbol::Terminal(terminal) => self.numbers[self.grammar.nonterminal_count() + terminal.index()],
        }
    }

    fn number_constructs(&mut self, shapes: &mut Shapes) {
        let numbers =
            shapes.number(self.grammar, |symbol| self.is_anonymous[symbol], |symbol| self.number(symbol));
        self.numbers.splice(..numbers.len(), numbers);
    }

    /// Each production of a named head, as the numbers of its head and its body.
    fn productions(&self) -> impl Iterator<Item = (grammar_theory::Production, Vec<u32>)> {
        let written = self
            .grammar
            .productions()
            .filter(|&production| !self.is_anonymous[self.grammar.head(production)]);
        written.map(|production| {
            let symbols = [self.grammar.head(production).into()]
                .into_iter()
                .chain(self.grammar.body(production).iter().copied());
            (production, symbols.map(|symbol| self.number(symbol)).collect())
        })
    }
}

/// How `found`, which is a grammar of `read`, differs from `intended`, which stems from `original`.
pub(super) fn difference(
    (original, intended, lexicon): (&Analysis, &Grammar, &Lexicon),
    (read, found): (&Analysis, &Grammar),
) -> Option<String> {
    let marks =
        |grammar: &Grammar, test: &dyn Fn(Nonterminal) -> bool| grammar.nonterminals().map(test).collect();
    let mut keys = FxHashMap::default();
    let anonymous = marks(intended, &|symbol| lexicon.is_anonymous(symbol));
    let mut meant = Side::new(intended, anonymous, original, |symbol| lexicon.name(symbol), &mut keys);
    let mut got = Side::new(
        found,
        marks(found, &|symbol| read.is_helper(symbol)),
        read,
        |symbol| read.name(symbol),
        &mut keys,
    );
    let mut shapes = Shapes::from(keys.len() as u32);
    meant.number_constructs(&mut shapes);
    got.number_constructs(&mut shapes);

    let mut unmatched: FxHashMap<Vec<u32>, usize> = FxHashMap::default();
    for (_, numbers) in meant.productions() {
        *unmatched.entry(numbers).or_default() += 1;
    }
    for (production, numbers) in got.productions() {
        match unmatched.get_mut(&numbers).filter(|count| **count > 0) {
            Some(count) => *count -= 1,
            None => {
                return Some(format!("it would have the production `{}`", show_production(read, production)));
            }
        }
    }
    unmatched.values().any(|&count| count > 0).then(|| "a production would be lost".to_owned())
}
