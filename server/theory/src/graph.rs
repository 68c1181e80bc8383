//! Directed graphs over nonterminals.

use crate::{Grammar, Groups, Nonterminal, unit_target};

#[derive(Clone, Debug)]
pub(crate) struct Graph(Groups<Nonterminal>);

impl Graph {
    pub(crate) fn new(nodes: usize, edges: impl Iterator<Item = (Nonterminal, Nonterminal)> + Clone) -> Self {
        Self(Groups::new(nodes, edges.map(|(from, to)| (from.index(), to))))
    }

    pub(crate) fn of_units(grammar: &Grammar) -> Self {
        let edge = |p| Some((grammar.head(p), unit_target(grammar.body(p))?));
        Self::new(grammar.nonterminal_count(), grammar.productions().filter_map(edge))
    }

    pub(crate) fn successors(&self, node: Nonterminal) -> &[Nonterminal] {
        self.0.get(node.index())
    }

    /// Tarjan's algorithm (1972) with an explicit stack. Linear.
    pub(crate) fn components(&self) -> Components {
        let nodes = self.0.len();
        let mut search =
            Search { low: vec![UNSET; nodes], component: vec![UNSET; nodes], ..Search::default() };
        for root in (0..nodes).map(Nonterminal::new) {
            if search.low[root] == UNSET {
                search.explore(self, root);
            }
        }
        let Search { component, components_found, .. } = search;
        let numbered = component.iter().enumerate().map(|(i, &c)| (c as usize, Nonterminal::new(i)));
        Components { members: Groups::new(components_found as usize, numbered), component }
    }
}

const UNSET: u32 = u32::MAX;

/// A depth-first search. A node that reaches no open node from before it is the first of its component.
#[derive(Default)]
struct Search {
    /// For each node, the earliest visit among the open nodes that it is known to reach.
    low: Vec<u32>,
    component: Vec<u32>,
    /// The nodes that have been entered, and have no component yet.
    open: Vec<Nonterminal>,
    path: Vec<Visit>,
    nodes_entered: u32,
    components_found: u32,
}

struct Visit {
    node: Nonterminal,
    number: u32,
    edges_done: usize,
}

impl Search {
    fn explore(&mut self, graph: &Graph, root: Nonterminal) {
        self.enter(root);
        while let Some(visit) = self.path.last_mut() {
            let Visit { node, number, edges_done } = *visit;
            let Some(&next) = graph.successors(node).get(edges_done) else {
                self.path.pop();
                if self.low[node] == number {
                    self.close_component(node);
                }
                continue;
            };
            if self.low[next] == UNSET {
                // The edge is looked at again on the way back.
                self.enter(next);
                continue;
            }
            visit.edges_done += 1;
            if self.component[next] == UNSET {
                self.low[node] = self.low[node].min(self.low[next]);
            }
        }
    }

    fn enter(&mut self, node: Nonterminal) {
        self.low[node] = self.nodes_entered;
        self.path.push(Visit { node, number: self.nodes_entered, edges_done: 0 });
        self.open.push(node);
        self.nodes_entered += 1;
    }

    fn close_component(&mut self, first: Nonterminal) {
        while let Some(member) = self.open.pop() {
            self.component[member] = self.components_found;
            if member == first {
                break;
            }
        }
        self.components_found += 1;
    }
}

/// Strongly connected components, numbered so that no edge leads to a higher number.
#[derive(Clone, Debug)]
pub(crate) struct Components {
    component: Vec<u32>,
    members: Groups<Nonterminal>,
}

impl Components {
    pub(crate) fn count(&self) -> usize {
        self.members.len()
    }

    pub(crate) fn of(&self, node: Nonterminal) -> usize {
        self.component[node] as usize
    }

    pub(crate) fn members(&self, component: usize) -> &[Nonterminal] {
        self.members.get(component)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &[Nonterminal]> {
        (0..self.count()).map(|component| self.members(component))
    }
}
