//! Generating and nullable symbols: one fixed point, with or without terminals.

use crate::{Grammar, Nonterminal, Production, Symbol, nonterminals_in};

/// The nonterminals that derive some sentence, or the empty one.
///
/// Each production counts the symbols that it still waits for (Dowling and Gallier, 1984). Linear.
#[derive(Clone, Debug)]
pub struct Derivable {
    /// The round of the textbook iteration that finds each symbol, or 0.
    round: Vec<u32>,
    witness: Vec<Option<Production>>,
}

impl Derivable {
    pub fn nullable(grammar: &Grammar) -> Self {
        Self::solve(grammar, &[], <[Symbol]>::len)
    }

    /// The symbols in `assumed` count as generating, with no witness.
    pub(crate) fn generating(grammar: &Grammar, assumed: &[Nonterminal]) -> Self {
        Self::solve(grammar, assumed, |body| nonterminals_in(body).count())
    }

    fn solve(grammar: &Grammar, assumed: &[Nonterminal], awaited: impl Fn(&[Symbol]) -> usize) -> Self {
        let count = grammar.nonterminal_count();
        let mut set = Self { round: vec![0; count], witness: vec![None; count] };
        let mut found = Vec::new();
        let mut waiting = Vec::with_capacity(grammar.production_count());
        for production in grammar.productions() {
            let awaited = awaited(grammar.body(production));
            waiting.push(awaited as u32);
            if awaited == 0 {
                set.admit(grammar.head(production), 1, Some(production), &mut found);
            }
        }
        assumed.iter().for_each(|&symbol| set.admit(symbol, 1, None, &mut found));
        let mut next = 0;
        while let Some(&symbol) = found.get(next) {
            next += 1;
            for &production in grammar.uses_of(symbol) {
                waiting[production] -= 1;
                if waiting[production] == 0 {
                    set.admit(grammar.head(production), set.round[symbol] + 1, Some(production), &mut found);
                }
            }
        }
        set
    }

    fn admit(
        &mut self,
        symbol: Nonterminal,
        round: u32,
        by: Option<Production>,
        found: &mut Vec<Nonterminal>,
    ) {
        if self.round[symbol] == 0 {
            self.round[symbol] = round;
            self.witness[symbol] = by;
            found.push(symbol);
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
