//! Where a space between two terminals can be skipped without a second parse.
//!
//! In `'"' [^"]* '"' ","` a space after the first quote may belong to the string, so only those after the last quote and
//! the comma are skipped. That is: no terminal that can begin with a space may follow. It is FIRST and FOLLOW, with
//! one bit for a set.

use grammar_theory::{Derivable, Grammar, Groups, Nonterminal, Production, Symbol, nonterminals_in};

use super::Characters;
use super::lettered::Meaning;
use super::regex::Edge;

pub(super) const SPACES: [char; 4] = [' ', '\t', '\n', '\r'];

pub(super) struct Spacing<'a> {
    grammar: &'a Grammar,
    meanings: &'a [Meaning],
    nullable: Derivable,
    begins_with_a_space: Vec<bool>,
    precedes_a_space: Vec<bool>,
}

impl<'a> Spacing<'a> {
    pub(super) fn new(grammar: &'a Grammar, meanings: &'a [Meaning]) -> Self {
        let none = vec![false; grammar.nonterminal_count()];
        let nullable = Derivable::nullable(grammar);
        let mut spacing =
            Self { grammar, meanings, nullable, begins_with_a_space: none.clone(), precedes_a_space: none };
        spacing.begins_with_a_space = spacing.find_beginnings();
        spacing.precedes_a_space = spacing.find_endings();
        spacing
    }

    /// For each symbol of the body, whether it is a terminal after which spaces can be skipped.
    pub(super) fn gaps_in(&self, production: Production) -> Vec<bool> {
        let at_the_end = self.precedes_a_space[self.grammar.head(production)];
        let symbols = self.grammar.body(production).iter().zip(self.spaces_after(production, at_the_end));
        symbols
            .map(|(&symbol, is_taken)| {
                symbol.terminal().is_some() && !is_taken && !self.has_a_space_at(Edge::End, symbol)
            })
            .collect()
    }

    fn find_beginnings(&self) -> Vec<bool> {
        let (mut seeds, mut edges) = (Vec::new(), Vec::new());
        for production in self.grammar.productions() {
            let (head, body) = (self.grammar.head(production), self.grammar.body(production));
            let leading = &body[..body.len().min(self.nullable_run(body.iter()) + 1)];
            edges.extend(nonterminals_in(leading).map(|symbol| (symbol.index(), head)));
            if leading.iter().any(|&symbol| self.has_a_space_at(Edge::Start, symbol)) {
                seeds.push(head);
            }
        }
        self.spread(seeds, &edges)
    }

    fn find_endings(&self) -> Vec<bool> {
        let (mut seeds, mut edges) = (Vec::new(), Vec::new());
        for production in self.grammar.productions() {
            let (head, body) = (self.grammar.head(production), self.grammar.body(production));
            let trailing = &body[body.len().saturating_sub(self.nullable_run(body.iter().rev()) + 1)..];
            edges.extend(nonterminals_in(trailing).map(|symbol| (head.index(), symbol)));
            let before_spaces =
                body.iter().zip(self.spaces_after(production, false)).filter(|(_, holds)| *holds);
            seeds.extend(before_spaces.filter_map(|(symbol, _)| symbol.nonterminal()));
        }
        self.spread(seeds, &edges)
    }

    /// For each symbol of the body, whether the grammar can read a space right after it.
    fn spaces_after(&self, production: Production, at_the_end: bool) -> Vec<bool> {
        let (mut answers, mut holds) = (Vec::new(), at_the_end);
        for &symbol in self.grammar.body(production).iter().rev() {
            answers.push(holds);
            holds = match symbol {
                Symbol::Terminal(_) => self.has_a_space_at(Edge::Start, symbol),
                Symbol::Nonterminal(it) => {
                    self.begins_with_a_space[it] || (holds && self.nullable.contains(it))
                }
            };
        }
        answers.reverse();
        answers
    }

    fn nullable_run<'s>(&self, symbols: impl Iterator<Item = &'s Symbol>) -> usize {
        symbols.take_while(|symbol| symbol.nonterminal().is_some_and(|it| self.nullable.contains(it))).count()
    }

    /// Only a terminal has one.
    fn has_a_space_at(&self, edge: Edge, symbol: Symbol) -> bool {
        let has_a_space =
            |set: &Characters| set.iter().any(|range| (range.start()..=range.end()).contains(&' '));
        match symbol.terminal().map(|terminal| &self.meanings[terminal.index()]) {
            Some(Meaning::Characters(regular)) => regular.can_have_at(edge, has_a_space),
            _ => false,
        }
    }

    /// The nonterminals that `edges` lead to from `seeds`, with those.
    fn spread(&self, mut seeds: Vec<Nonterminal>, edges: &[(usize, Nonterminal)]) -> Vec<bool> {
        let count = self.grammar.nonterminal_count();
        let (successors, mut is_reached) = (Groups::new(count, edges.iter().copied()), vec![false; count]);
        while let Some(symbol) = seeds.pop() {
            if !is_reached[symbol] {
                is_reached[symbol] = true;
                seeds.extend(successors.get(symbol.index()));
            }
        }
        is_reached
    }
}
