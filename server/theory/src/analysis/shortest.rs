//! The shortest sentence of each nonterminal.
//!
//! A production offers its head a length once all the nonterminals of its body have theirs. The smallest offer
//! that is still open cannot be beaten, since a body is at least as long as each of its parts. So it is
//! accepted, which may complete further productions.
//!
//! ```text
//! S → A A | a b c   │   S: a a
//! A → a A | a       │   A: a
//! ```
//!
//! Cost: linear, but for a heap of offers. Source: Knuth's generalisation of Dijkstra's algorithm (1977).

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::{Grammar, Nonterminal, Production, Symbol, Terminal, nonterminals_in};

#[derive(Clone, Debug)]
pub struct Shortest {
    /// The length, and the production that gives it.
    best: Vec<Option<(u128, Production)>>,
}

/// What is known so far of the shortest sentence of one body.
struct Partial {
    awaited_nonterminals: usize,
    length: u128,
}

/// The open offers, smallest first.
struct Offers {
    heap: BinaryHeap<Reverse<(u128, Production)>>,
    /// The smallest offer so far for each head. An offer that is no smaller never enters the heap.
    smallest: Vec<Option<u128>>,
}

impl Offers {
    fn make(&mut self, head: Nonterminal, production: Production, length: u128) {
        if self.smallest[head].is_none_or(|smallest| length < smallest) {
            self.smallest[head] = Some(length);
            self.heap.push(Reverse((length, production)));
        }
    }
}

impl Shortest {
    pub fn new(grammar: &Grammar) -> Self {
        let mut best = vec![None; grammar.nonterminal_count()];
        let mut offers = Offers { heap: BinaryHeap::new(), smallest: vec![None; best.len()] };
        let mut partials = Vec::with_capacity(grammar.production_count());
        for production in grammar.productions() {
            let body = grammar.body(production);
            let awaited_nonterminals = nonterminals_in(body).count();
            let length = (body.len() - awaited_nonterminals) as u128;
            if awaited_nonterminals == 0 {
                offers.make(grammar.head(production), production, length);
            }
            partials.push(Partial { awaited_nonterminals, length });
        }
        while let Some(Reverse((length, production))) = offers.heap.pop() {
            let head = grammar.head(production);
            if best[head].is_some() {
                continue;
            }
            best[head] = Some((length, production));
            for &user in grammar.uses_of(head) {
                let partial = &mut partials[user];
                partial.awaited_nonterminals -= 1;
                partial.length = partial.length.saturating_add(length);
                if partial.awaited_nonterminals == 0 {
                    offers.make(grammar.head(user), user, partial.length);
                }
            }
        }
        Self { best }
    }

    /// The length of the shortest sentence, if there is one. `u128::MAX` stands for that length or more.
    pub fn length(&self, nonterminal: Nonterminal) -> Option<u128> {
        self.best[nonterminal].map(|(length, _)| length)
    }

    pub(crate) fn length_of(&self, body: &[Symbol]) -> Option<u128> {
        let mut sum = 0u128;
        for &symbol in body {
            let length = match symbol {
                Symbol::Terminal(_) => 1,
                Symbol::Nonterminal(symbol) => self.length(symbol)?,
            };
            sum = sum.saturating_add(length);
        }
        Some(sum)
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("shortest.rs"));
        let shortest = Shortest::new(&example.grammar);
        example.assert_result(example.grammar.nonterminals().map(|symbol| {
            format!(
                "{}: {}",
                example.name(symbol),
                example.names(shortest.sentence(&example.grammar, symbol))
            )
        }));
    }
}
