//! Which symbols come back in their own derivations, with terminals beside them.
//!
//! A language is infinite just if a useful `A` derives `u A v`, where `u v` is not empty. If neither of the two is, `A`
//! *embeds itself*, and the language need not be regular.
//!
//! ```text
//! S → A | c       │   S → A
//! A → a S B       │   A → a S B
//! B → b | ε       │
//! ```
//!
//! Cost: linear. Source: Hopcroft and Ullman (1979), theorem 6.6, and Chomsky (1959).

use std::collections::VecDeque;

use crate::graph::{Components, Graph};
use crate::{Grammar, Nonterminal, Production, Symbol, Usefulness, nonterminals_in};

/// A production, and the position of a nonterminal in its body.
pub type Place = (Production, usize);

pub(crate) struct Growth<'a> {
    grammar: &'a Grammar,
    pub(crate) useful: Vec<bool>,
    /// For each nonterminal, whether it derives a sentence that is not empty.
    has_letters: Vec<bool>,
    pub(crate) groups: Components,
}

impl<'a> Growth<'a> {
    /// `grammar` has one start symbol.
    pub(crate) fn new(grammar: &'a Grammar) -> Self {
        let usefulness = Usefulness::new(grammar);
        let useful: Vec<bool> =
            grammar.productions().map(|production| usefulness.keeps(grammar, production)).collect();
        let kept = grammar.productions().filter(|&production| useful[production]);
        let mut has_letters = vec![false; grammar.nonterminal_count()];
        let mut todo: Vec<_> = kept
            .clone()
            .filter(|&it| grammar.body(it).iter().any(|symbol| symbol.terminal().is_some()))
            .collect();
        while let Some(production) = todo.pop() {
            let head = grammar.head(production);
            if !std::mem::replace(&mut has_letters[head], true) {
                todo.extend(grammar.uses_of(head).iter().filter(|&&user| useful[user]));
            }
        }
        let uses =
            kept.flat_map(|it| nonterminals_in(grammar.body(it)).map(move |used| (grammar.head(it), used)));
        let groups = Graph::new(grammar.nonterminal_count(), uses).components();
        Self { grammar, useful, has_letters, groups }
    }

    pub(crate) fn has_letters(&self, symbol: Symbol) -> bool {
        symbol.nonterminal().is_none_or(|it| self.has_letters[it])
    }

    /// The uses in the rule of `head` that can lead back to it, each with whether letters can come before it and after.
    pub(crate) fn recursions(&self, head: Nonterminal) -> impl Iterator<Item = (Place, [bool; 2])> {
        let productions = self.grammar.productions_of(head).iter().filter(|&&it| self.useful[it]);
        productions.flat_map(move |&production| {
            let body = self.grammar.body(production);
            let first = body.iter().position(|&symbol| self.has_letters(symbol));
            let last = body.iter().rposition(|&symbol| self.has_letters(symbol));
            let leads_back = move |&at: &usize| {
                body[at].nonterminal().is_some_and(|it| self.groups.of(it) == self.groups.of(head))
            };
            let with_sides = move |at| {
                ((production, at), [first.is_some_and(|it| it < at), last.is_some_and(|it| it > at)])
            };
            (0..body.len()).filter(leads_back).map(with_sides)
        })
    }

    fn symbol_at(&self, (production, position): Place) -> Option<Nonterminal> {
        self.grammar.body(production)[position].nonterminal()
    }
}

/// The steps of a derivation `A ⇒⁺ u A v` that can be repeated. None if the language is finite.
pub fn pump(grammar: &Grammar) -> Option<Vec<Place>> {
    let growth = Growth::new(grammar);
    let (last, _) = grammar
        .nonterminals()
        .flat_map(|head| growth.recursions(head))
        .find(|(_, sides)| sides.contains(&true))?;
    let (from, to) = (growth.symbol_at(last)?, grammar.head(last.0));
    let (mut reached_by, mut todo) = (vec![None; grammar.nonterminal_count()], VecDeque::from([from]));
    while let Some(head) = todo.pop_front() {
        for (place, _) in growth.recursions(head) {
            let used = growth.symbol_at(place)?;
            if used != from && reached_by[used].is_none() {
                reached_by[used] = Some(place);
                todo.push_back(used);
            }
        }
    }
    let before = |&(production, _): &Place| reached_by[grammar.head(production)];
    let mut steps: Vec<Place> =
        [last].into_iter().chain(std::iter::successors(reached_by[to], before)).collect();
    steps.reverse();
    Some(steps)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("growth.rs"));
        example.assert_result(
            pump(&example.grammar).unwrap().into_iter().map(|(production, _)| example.production(production)),
        );
    }
}
