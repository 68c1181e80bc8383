//! The shortest sentence of each nonterminal.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::{Grammar, Nonterminal, Production, Symbol, Terminal, nonterminals_in};

/// Knuth's generalisation of Dijkstra's algorithm (1977). Linear but for the heap of nonterminals.
#[derive(Clone, Debug)]
pub struct Shortest {
    best: Vec<Option<(u128, Production)>>,
}

impl Shortest {
    pub fn new(grammar: &Grammar) -> Self {
        let mut best = vec![None; grammar.nonterminal_count()];
        let mut offered = vec![None; grammar.nonterminal_count()];
        let mut heap = BinaryHeap::new();
        let mut offer = |heap: &mut BinaryHeap<_>, production: Production, length: u128| {
            let record = &mut offered[grammar.head(production)];
            if record.is_none_or(|record| length < record) {
                *record = Some(length);
                heap.push(Reverse((length, production)));
            }
        };
        let mut pending = Vec::with_capacity(grammar.production_count());
        for production in grammar.productions() {
            let body = grammar.body(production);
            let awaited = nonterminals_in(body).count();
            pending.push((awaited, (body.len() - awaited) as u128));
            if awaited == 0 {
                offer(&mut heap, production, body.len() as u128);
            }
        }
        while let Some(Reverse((length, production))) = heap.pop() {
            let head = grammar.head(production);
            if best[head].is_some() {
                continue;
            }
            best[head] = Some((length, production));
            for &user in grammar.uses_of(head) {
                let (awaited, total) = &mut pending[user];
                *awaited -= 1;
                *total = total.saturating_add(length);
                if *awaited == 0 {
                    offer(&mut heap, user, *total);
                }
            }
        }
        Self { best }
    }

    /// `u128::MAX` stands for that length or more.
    pub fn length(&self, nonterminal: Nonterminal) -> Option<u128> {
        self.best[nonterminal].map(|(length, _)| length)
    }

    pub(crate) fn length_of(&self, body: &[Symbol]) -> Option<u128> {
        body.iter().try_fold(0u128, |sum, symbol| {
            Some(sum.saturating_add(symbol.nonterminal().map_or(Some(1), |symbol| self.length(symbol))?))
        })
    }

    pub(crate) fn witness(&self, nonterminal: Nonterminal) -> Option<Production> {
        self.best[nonterminal].map(|(_, production)| production)
    }

    /// The terminals of the shortest sentence, lazily, since there may be exponentially many.
    pub fn sentence(&self, grammar: &Grammar, nonterminal: Nonterminal) -> impl Iterator<Item = Terminal> {
        let mut stack = vec![Symbol::from(nonterminal)];
        std::iter::from_fn(move || {
            loop {
                match stack.pop()? {
                    Symbol::Terminal(terminal) => return Some(terminal),
                    Symbol::Nonterminal(symbol) if self.length(symbol)? == 0 => {}
                    Symbol::Nonterminal(symbol) => {
                        stack.extend(grammar.body(self.witness(symbol)?).iter().rev())
                    }
                }
            }
        })
    }
}
