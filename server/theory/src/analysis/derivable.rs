//! Generating and nullable symbols: one fixed point, with or without terminals.
//!
//! A symbol is nullable if one of its bodies has only nullable symbols. Textbooks go over all productions
//! again and again, in rounds, until one finds nothing new. Here each production counts the symbols that it
//! still waits for, and a symbol that is found lowers the counts of its uses. Generating symbols are found in
//! the same way, except that a terminal is not waited for.
//!
//! ```text
//! S → A B | c   │   S is nullable in round 3, by S → A B
//! A → a A | ε   │   A is nullable in round 1, by A → ε
//! B → A A       │   B is nullable in round 2, by B → A A
//! ```
//!
//! Cost: linear. Source: Dowling and Gallier (1984).

use std::collections::VecDeque;

use crate::{Grammar, Nonterminal, Production, Symbol};

/// The nonterminals that derive some sentence, or the empty one.
#[derive(Clone, Debug)]
pub struct Derivable {
    /// The round of the textbook iteration that finds each symbol, or 0.
    round: Vec<u32>,
    witness: Vec<Option<Production>>,
    /// For each production, how many symbols of its body have not been found.
    awaited: Vec<u32>,
}

impl Derivable {
    /// The symbols that derive ε. A body with a terminal never qualifies, since that terminal is never found.
    pub fn nullable(grammar: &Grammar) -> Self {
        Self::solve(grammar, &[], |production| grammar.body(production).len())
    }

    /// The symbols in `assumed` count as generating, with no witness.
    pub(crate) fn generating(grammar: &Grammar, assumed: &[Nonterminal]) -> Self {
        Self::solve(grammar, assumed, |production| grammar.nonterminals_of(production).len())
    }

    fn solve(grammar: &Grammar, assumed: &[Nonterminal], awaited_in: impl Fn(Production) -> usize) -> Self {
        let count = grammar.nonterminal_count();
        let mut set = Self { round: vec![0; count], witness: vec![None; count], awaited: Vec::new() };
        let mut awaited: Vec<u32> =
            grammar.productions().map(|production| awaited_in(production) as u32).collect();

        let mut found = VecDeque::new();
        for production in grammar.productions().filter(|&production| awaited[production] == 0) {
            set.admit(grammar.head(production), 1, Some(production), &mut found);
        }
        for &symbol in assumed {
            set.admit(symbol, 1, None, &mut found);
        }
        while let Some(symbol) = found.pop_front() {
            for &production in grammar.uses_of(symbol) {
                awaited[production] -= 1;
                if awaited[production] == 0 {
                    set.admit(grammar.head(production), set.round[symbol] + 1, Some(production), &mut found);
                }
            }
        }
        Self { awaited, ..set }
    }

    fn admit(
        &mut self,
        symbol: Nonterminal,
        round: u32,
        by: Option<Production>,
        found: &mut VecDeque<Nonterminal>,
    ) {
        if !self.contains(symbol) {
            self.round[symbol] = round;
            self.witness[symbol] = by;
            found.push_back(symbol);
        }
    }

    #[inline]
    pub fn contains(&self, nonterminal: Nonterminal) -> bool {
        self.round[nonterminal] != 0
    }

    /// The production that admitted `nonterminal`. Following witnesses always ends.
    pub fn witness(&self, nonterminal: Nonterminal) -> Option<Production> {
        self.witness[nonterminal]
    }

    pub(crate) fn has_production(&self, production: Production) -> bool {
        self.awaited[production] == 0
    }

    pub(crate) fn has_symbol(&self, symbol: Symbol) -> bool {
        symbol.nonterminal().is_some_and(|nonterminal| self.contains(nonterminal))
    }

    pub(crate) fn has_all(&self, body: &[Symbol]) -> bool {
        body.iter().all(|&symbol| self.has_symbol(symbol))
    }

    pub(crate) fn rounds(&self) -> &[u32] {
        &self.round
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("derivable.rs"));
        let nullable = Derivable::nullable(&example.grammar);
        example.assert_result(example.grammar.nonterminals().map(|symbol| {
            let witness = example.production(nullable.witness(symbol).unwrap());
            format!("{} is nullable in round {}, by {witness}", example.name(symbol), nullable.round[symbol])
        }));
    }
}
