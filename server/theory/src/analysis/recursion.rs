//! Cycles (A ⇒⁺ A) and left recursion (A ⇒⁺ A α).
//!
//! Draw an edge from a head to each symbol of its body that can come to stand first, or for cycles to stand
//! alone. A production is recursive if one of its edges lies on a closed path, which is to say that both ends
//! are in one strongly connected component.
//!
//! ```text
//! S → A a | b     │   left-recursive: S → A a
//! A → N S | N A   │   left-recursive: A → N S
//! N → n | ε       │   left-recursive: A → N A
//!                 │   on a cycle: A → N A
//! ```
//!
//! Cost: linear. Source: the components are Tarjan's (1972).

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::first::leading;
use crate::graph::{Components, Graph};
use crate::{Derivable, Grammar, Nonterminal, Production, Symbol, nonterminals_in};

/// The search for a path gives up here, so that explaining every production of a huge cycle stays linear.
const MOST_EDGES_SEARCHED: usize = 200;

/// The productions that lie on a closed path.
#[derive(Clone, Debug)]
pub struct Recursion {
    graph: Graph,
    components: Components,
    /// In order: each recursive production, with the symbol of its body that leads back to its head.
    productions: Vec<(Production, Nonterminal)>,
}

impl Recursion {
    pub fn cycles(grammar: &Grammar, nullable: &Derivable) -> Self {
        Self::along(grammar, |body| able_to_stand_alone(body, nullable))
    }

    pub fn left(grammar: &Grammar, nullable: &Derivable) -> Self {
        Self::along(grammar, |body| leading(body, nullable))
    }

    fn along(grammar: &Grammar, targets_in: impl Fn(&[Symbol]) -> &[Symbol]) -> Self {
        let mut edges = Vec::new();
        for production in grammar.productions() {
            for target in nonterminals_in(targets_in(grammar.body(production))) {
                edges.push((production, target));
            }
        }
        let graph =
            Graph::new(grammar.nonterminal_count(), edges.iter().map(|&(p, to)| (grammar.head(p), to)));
        let components = graph.components();
        edges.retain(|&(p, to)| components.of(grammar.head(p)) == components.of(to));
        edges.dedup_by_key(|&mut (production, _)| production);
        Self { graph, components, productions: edges }
    }

    pub fn productions(&self) -> impl Iterator<Item = Production> {
        self.productions.iter().map(|&(production, _)| production)
    }

    /// The symbol of `production`'s body that leads back to its head.
    pub fn next_symbol(&self, production: Production) -> Option<Nonterminal> {
        let position = self.productions.binary_search_by_key(&production, |&(p, _)| p).ok()?;
        Some(self.productions[position].1)
    }

    /// A shortest path with both ends, if a short search finds one.
    pub fn path(&self, from: Nonterminal, to: Nonterminal) -> Option<Vec<Nonterminal>> {
        let mut came_from = FxHashMap::default();
        let mut queue = VecDeque::from([from]);
        let mut edges_left = MOST_EDGES_SEARCHED;
        while queue.front()? != &to {
            let symbol = queue.pop_front()?;
            for &next in self.graph.successors(symbol).iter().take(edges_left) {
                edges_left -= 1;
                if self.together(next, to) && next != from && !came_from.contains_key(&next) {
                    came_from.insert(next, symbol);
                    queue.push_back(next);
                }
            }
        }
        let mut path = vec![to];
        while let Some(&previous) = came_from.get(path.last()?) {
            path.push(previous);
        }
        path.reverse();
        Some(path)
    }

    /// Whether each of the two leads to the other.
    pub(crate) fn together(&self, one: Nonterminal, other: Nonterminal) -> bool {
        self.components.of(one) == self.components.of(other)
    }

    /// The sets of mutually recursive symbols.
    pub(crate) fn recursive_sets(&self) -> impl Iterator<Item = &[Nonterminal]> {
        let loops = |symbol: Nonterminal| self.graph.successors(symbol).contains(&symbol);
        self.components.iter().filter(move |members| members.len() > 1 || loops(members[0]))
    }
}

/// The symbols of `body` that remain alone when all the others derive ε.
fn able_to_stand_alone<'a>(body: &'a [Symbol], nullable: &Derivable) -> &'a [Symbol] {
    let mut not_nullable = body.iter().filter(|&&symbol| !nullable.has_symbol(symbol));
    match (not_nullable.next(), not_nullable.next()) {
        (None, _) => body,
        (Some(only), None) => std::slice::from_ref(only),
        (Some(_), Some(_)) => &[],
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("recursion.rs"));
        let nullable = Derivable::nullable(&example.grammar);
        let (left, cycles) =
            (Recursion::left(&example.grammar, &nullable), Recursion::cycles(&example.grammar, &nullable));
        let left = left.productions().map(|p| format!("left-recursive: {}", example.production(p)));
        let cycles = cycles.productions().map(|p| format!("on a cycle: {}", example.production(p)));
        example.assert_result(left.chain(cycles));
    }
}
