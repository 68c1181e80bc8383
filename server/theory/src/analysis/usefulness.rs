//! Which symbols take part in deriving a sentence.
//!
//! First find the generating symbols. Then search from the start symbol, but only through productions whose
//! symbols all generate. The order matters: `A` below is written in `S`'s rule, but only beside `B`.
//!
//! ```text
//! S → A B | a   │   S is useful
//! A → a         │   A is unreachable
//! B → b B       │   B is non-generating
//! ```
//!
//! Cost: linear. Source: Hopcroft, Motwani and Ullman (2006), section 7.1.1.

use std::collections::VecDeque;

use crate::{Derivable, Grammar, Nonterminal, Production, Symbol, nonterminals_in};

#[derive(Clone, Debug)]
pub struct Usefulness {
    generating: Derivable,
    /// The round of the breadth-first search that reaches each symbol, or 0.
    round: Vec<u32>,
    reached_by: Vec<Option<Production>>,
}

impl Usefulness {
    pub(crate) fn new(grammar: &Grammar) -> Self {
        Self::assuming(grammar, &[], &[])
    }

    /// Gives some symbols the benefit of the doubt, for a grammar that is known only in part.
    pub fn assuming(grammar: &Grammar, generating: &[Nonterminal], reachable: &[Nonterminal]) -> Self {
        let count = grammar.nonterminal_count();
        let generating = Derivable::generating(grammar, generating);
        let mut this = Self { generating, round: vec![0; count], reached_by: vec![None; count] };
        this.search_from(grammar, grammar.roots().iter().rev().chain(reachable).copied());
        this
    }

    fn search_from(&mut self, grammar: &Grammar, roots: impl Iterator<Item = Nonterminal>) {
        let mut queue = VecDeque::new();
        for root in roots {
            if self.round[root] == 0 {
                self.round[root] = 1;
                queue.push_back(root);
            }
        }
        while let Some(head) = queue.pop_front() {
            for &production in grammar.productions_of(head) {
                if !self.generating.has_production(production) {
                    continue;
                }
                for &symbol in grammar.nonterminals_of(production) {
                    if self.round[symbol] == 0 {
                        self.round[symbol] = self.round[head] + 1;
                        self.reached_by[symbol] = Some(production);
                        queue.push_back(symbol);
                    }
                }
            }
        }
    }

    pub fn is_generating(&self, nonterminal: Nonterminal) -> bool {
        self.generating.contains(nonterminal)
    }

    /// Generating, but in no derivation of a sentence.
    pub fn is_unreachable(&self, nonterminal: Nonterminal) -> bool {
        self.is_generating(nonterminal) && self.round[nonterminal] == 0
    }

    pub fn is_useful(&self, nonterminal: Nonterminal) -> bool {
        self.is_generating(nonterminal) && self.round[nonterminal] != 0
    }

    /// The first non-generating symbol of `body`.
    #[inline]
    pub fn blocker(&self, body: &[Symbol]) -> Option<Nonterminal> {
        nonterminals_in(body).find(|&symbol| !self.is_generating(symbol))
    }

    /// The last production on a shortest way from the start symbol to `nonterminal`.
    pub fn reached_by(&self, nonterminal: Nonterminal) -> Option<Production> {
        self.reached_by[nonterminal]
    }

    /// Whether `production` takes part in deriving a sentence.
    pub fn keeps(&self, grammar: &Grammar, production: Production) -> bool {
        self.is_useful(grammar.head(production)) && self.blocker(grammar.body(production)).is_none()
    }

    pub(crate) fn generating_rounds(&self) -> &[u32] {
        self.generating.rounds()
    }

    pub(crate) fn reachable_rounds(&self) -> &[u32] {
        &self.round
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("usefulness.rs"));
        let usefulness = Usefulness::new(&example.grammar);
        example.assert_result(example.grammar.nonterminals().map(|symbol| {
            let state = if usefulness.is_useful(symbol) {
                "useful"
            } else if usefulness.is_unreachable(symbol) {
                "unreachable"
            } else {
                "non-generating"
            };
            format!("{} is {state}", example.name(symbol))
        }));
    }
}
