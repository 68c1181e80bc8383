//! The *closure* of a symbol: its own bodies and those of all that it reaches by unit productions, each once, and
//! without the unit productions themselves.
//!
//! The members of a cycle have one closure, so the work is done on strongly connected components, from the
//! leaves up. A closure is stored only where it is asked for or several edges lead to it. Elsewhere the one
//! parent walks through, so a long chain is walked once. On the right is the closure of `A`: each body, with the
//! head that it came from.
//!
//! ```text
//! S → A           │   A → a
//! A → B | a       │   B → b
//! B → A | C | b   │   C → c
//! C → a | c       │
//! ```
//!
//! Cost: each edge to a stored closure reads all of it. Source: the transitive closure of Purdom (1970).

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use crate::draft::{Draft, Outcome};
use crate::graph::{Components, Graph};
use crate::rewrite::MOST_SYMBOLS;
use crate::{Declined, Grammar, Nonterminal, Production, unit_target};

pub(super) struct Closures<'a> {
    grammar: &'a Grammar,
    units: &'a Graph,
    components: Components,
    /// For each production that is worth copying, the first with the same body.
    representative: Vec<Option<Production>>,
    /// By component.
    stored: Vec<Option<Vec<Production>>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Demand {
    None,
    /// One edge leads to it, and is walked along.
    Walked,
    Stored,
}

impl<'a> Closures<'a> {
    /// The closures of the symbols that `heads` have unit productions for.
    pub(super) fn new(
        draft: &Draft,
        grammar: &'a Grammar,
        units: &'a Graph,
        heads: &[Nonterminal],
    ) -> Outcome<Self> {
        let components = units.components();
        let stored = vec![None; components.count()];
        let mut this =
            Self { grammar, units, components, representative: representatives(draft, grammar), stored };
        this.refuse_if_hopeless(draft, heads)?;

        let mut last_listed_in = vec![None; grammar.production_count()];
        let mut total = 0;
        for (component, demand) in this.demands(heads).into_iter().enumerate() {
            if demand != Demand::Stored {
                continue;
            }
            let closure = this.walk(component, &mut last_listed_in);
            total += closure.len();
            // Stored closures may be more than the result has productions, but memory sets them this limit.
            if total > MOST_SYMBOLS {
                return Err(Declined::TooManyProductions(total as u64));
            }
            draft.check_limits()?;
            this.stored[component] = Some(closure);
        }
        Ok(this)
    }

    /// Only for the target of a unit production of one of the `heads`. Other closures may not be stored.
    pub(super) fn of(&self, symbol: Nonterminal) -> &[Production] {
        self.stored[self.components.of(symbol)].as_deref().unwrap_or_default()
    }

    pub(super) fn representative(&self, production: Production) -> Option<Production> {
        self.representative[production]
    }

    fn demands(&self, heads: &[Nonterminal]) -> Vec<Demand> {
        let mut demands = vec![Demand::None; self.components.count()];
        for &target in heads.iter().flat_map(|&head| self.units.successors(head)) {
            demands[self.components.of(target)] = Demand::Stored;
        }
        for component in (0..demands.len()).rev() {
            if demands[component] == Demand::None {
                continue;
            }
            for child in self.children(component) {
                demands[child] = if demands[child] == Demand::None { Demand::Walked } else { Demand::Stored };
            }
        }
        demands
    }

    /// `last_listed_in` has, for each body, the last component whose closure got it.
    fn walk(&self, component: usize, last_listed_in: &mut [Option<usize>]) -> Vec<Production> {
        let mut closure = Vec::new();
        let mut add = |production: Production| {
            if let Some(representative) = self.representative[production]
                && last_listed_in[representative.index()] != Some(component)
            {
                last_listed_in[representative.index()] = Some(component);
                closure.push(production);
            }
        };
        let mut queue = VecDeque::from([component]);
        while let Some(next) = queue.pop_front() {
            if let Some(known) = &self.stored[next] {
                for &production in known {
                    add(production);
                }
            } else {
                for production in self.productions_in(next) {
                    add(production);
                }
                queue.extend(self.children(next));
            }
        }
        closure
    }

    /// A lower bound on the result, in linear time. Each head gets at least the bodies along its heaviest path, of
    /// which only representatives are counted, so that none is counted twice.
    fn refuse_if_hopeless(&self, draft: &Draft, heads: &[Nonterminal]) -> Outcome {
        let mut heaviest = vec![0u64; self.components.count()];
        for component in 0..heaviest.len() {
            let own = self.productions_in(component).filter(|&p| self.representative[p] == Some(p)).count();
            let below = self.children(component).map(|child| heaviest[child]).max();
            heaviest[component] = own as u64 + below.unwrap_or(0);
        }
        let after: u64 = heads.iter().map(|&head| heaviest[self.components.of(head)]).sum();
        let before: u64 = heads.iter().map(|&head| self.grammar.productions_of(head).len() as u64).sum();
        draft.reserve(after.saturating_sub(before), 0)
    }

    fn productions_in(&self, component: usize) -> impl Iterator<Item = Production> {
        self.components
            .members(component)
            .iter()
            .flat_map(|&member| self.grammar.productions_of(member))
            .copied()
    }

    fn children(&self, component: usize) -> impl Iterator<Item = usize> {
        let targets =
            self.components.members(component).iter().flat_map(|&member| self.units.successors(member));
        targets.map(|&target| self.components.of(target)).filter(move |&child| child != component)
    }
}

/// A unit production is not worth copying, and nor is a body that needs an undefined symbol.
fn representatives(draft: &Draft, grammar: &Grammar) -> Vec<Option<Production>> {
    let mut first_with = FxHashMap::default();
    let mut representatives = vec![None; grammar.production_count()];
    for production in grammar.productions() {
        let body = grammar.body(production);
        if unit_target(body).is_none() && !draft.mentions_undefined(body) {
            representatives[production] = Some(*first_with.entry(body).or_insert(production));
        }
    }
    representatives
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Options;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("unit_closures.rs"));
        let grammar = &example.grammar;
        let (draft, units) = (Draft::new(grammar, &Options::default()), Graph::of_units(grammar));
        let closures = Closures::new(&draft, grammar, &units, grammar.roots()).unwrap();
        example.assert_result(closures.of(example.nonterminal("A")).iter().map(|&p| example.production(p)));
    }
}
