//! Cycles (A ⇒⁺ A) and left recursion (A ⇒⁺ A α).

use rustc_hash::FxHashSet;

use super::leading;
use crate::graph::{Components, Graph};
use crate::{Derivable, Grammar, Nonterminal, Production, nonterminals_in};

/// The productions that lie on a closed path, found as strongly connected components. Linear.
#[derive(Clone, Debug)]
pub struct Recursion {
    graph: Graph,
    components: Components,
    /// In order: each recursive production, with the symbol of its body that leads back to its head.
    productions: Vec<(Production, Nonterminal)>,
}

impl Recursion {
    pub fn cycles(grammar: &Grammar, nullable: &Derivable) -> Self {
        let mut edges = Vec::new();
        for production in grammar.productions() {
            let body = grammar.body(production);
            let mut solid = body.iter().filter(|&&symbol| !nullable.has_symbol(symbol));
            match (solid.next(), solid.next()) {
                (None, _) => edges.extend(nonterminals_in(body).map(|symbol| (production, symbol))),
                (Some(only), None) => edges.extend(only.nonterminal().map(|symbol| (production, symbol))),
                _ => {}
            }
        }
        Self::along(grammar, edges)
    }

    pub fn left(grammar: &Grammar, nullable: &Derivable) -> Self {
        let corners = |p| nonterminals_in(leading(grammar.body(p), nullable)).map(move |symbol| (p, symbol));
        Self::along(grammar, grammar.productions().flat_map(corners).collect())
    }

    fn along(grammar: &Grammar, mut edges: Vec<(Production, Nonterminal)>) -> Self {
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

    /// A shortest path with both ends, if a short search finds one. The search is bounded so that
    /// explaining every production of a huge cycle stays linear.
    pub fn path(&self, from: Nonterminal, to: Nonterminal) -> Option<Vec<Nonterminal>> {
        const MOST_EDGES: usize = 200;
        let mut found = vec![(from, 0)];
        let mut seen = FxHashSet::from_iter([from]);
        let (mut at, mut budget) = (0, MOST_EDGES);
        while found.get(at)?.0 != to {
            for &next in self.graph.successors(found[at].0).iter().take(budget) {
                budget -= 1;
                if self.together(next, to) && seen.insert(next) {
                    found.push((next, at));
                }
            }
            at += 1;
        }
        let back = std::iter::successors(Some(at), |&at| (at != 0).then(|| found[at].1));
        let mut path: Vec<_> = back.map(|at| found[at].0).collect();
        path.reverse();
        Some(path)
    }

    pub(crate) fn together(&self, one: Nonterminal, other: Nonterminal) -> bool {
        self.components.of(one) == self.components.of(other)
    }

    /// The sets of mutually recursive symbols.
    pub(crate) fn knots(&self) -> impl Iterator<Item = &[Nonterminal]> {
        let loops = |symbol: Nonterminal| self.graph.successors(symbol).contains(&symbol);
        self.components.iter().filter(move |members| members.len() > 1 || loops(members[0]))
    }
}
