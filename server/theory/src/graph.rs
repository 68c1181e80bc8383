//! Directed graphs, mostly over nonterminals.

use crate::{Grammar, Groups, Nonterminal, unit_target};

/// The nodes of a graph are numbered from 0.
pub(crate) trait Node: Copy + Default + Eq {
    fn new(index: usize) -> Self;
    fn index(self) -> usize;
}

impl Node for Nonterminal {
    fn new(index: usize) -> Self {
        Nonterminal::new(index)
    }

    fn index(self) -> usize {
        Nonterminal::index(self)
    }
}

impl Node for usize {
    fn new(index: usize) -> Self {
        index
    }

    fn index(self) -> usize {
        self
    }
}

impl Node for u32 {
    fn new(index: usize) -> Self {
        index as u32
    }

    fn index(self) -> usize {
        self as usize
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Graph<N = Nonterminal>(Groups<N>);

impl Graph {
    pub(crate) fn of_units(grammar: &Grammar) -> Self {
        let edge = |p| Some((grammar.head(p), unit_target(grammar.body(p))?));
        Self::new(grammar.nonterminal_count(), grammar.productions().filter_map(edge))
    }
}

impl<N: Node> Graph<N> {
    pub(crate) fn new(nodes: usize, edges: impl Iterator<Item = (N, N)> + Clone) -> Self {
        Self(Groups::new(nodes, edges.map(|(from, to)| (from.index(), to))))
    }

    pub(crate) fn successors(&self, node: N) -> &[N] {
        self.0.get(node.index())
    }

    /// Tarjan's algorithm (1972) with an explicit stack. Linear.
    pub(crate) fn components(&self) -> Components<N> {
        let nodes = self.0.len();
        let mut search =
            Search { low: vec![UNSET; nodes], component: vec![UNSET; nodes], ..Search::default() };
        for root in (0..nodes).map(N::new) {
            if search.low[root.index()] == UNSET {
                search.explore(self, root);
            }
        }
        let Search { component, components_found, .. } = search;
        let numbered = component.iter().enumerate().map(|(i, &c)| (c as usize, N::new(i)));
        Components { members: Groups::new(components_found as usize, numbered), component }
    }
}

const UNSET: u32 = u32::MAX;

/// A depth-first search. A node that reaches no open node from before it is the first of its component.
#[derive(Default)]
struct Search<N> {
    /// For each node, the earliest visit among the open nodes that it is known to reach.
    low: Vec<u32>,
    component: Vec<u32>,
    /// The nodes that have been entered, and have no component yet.
    open: Vec<N>,
    path: Vec<Visit<N>>,
    nodes_entered: u32,
    components_found: u32,
}

struct Visit<N> {
    node: N,
    number: u32,
    edges_done: usize,
}

impl<N: Node> Search<N> {
    fn explore(&mut self, graph: &Graph<N>, root: N) {
        self.enter(root);
        while let Some(visit) = self.path.last_mut() {
            let Visit { node, number, edges_done } = *visit;
            let Some(&next) = graph.successors(node).get(edges_done) else {
                self.path.pop();
                if self.low[node.index()] == number {
                    self.close_component(node);
                }
                continue;
            };
            if self.low[next.index()] == UNSET {
                // The edge is looked at again on the way back.
                self.enter(next);
                continue;
            }
            visit.edges_done += 1;
            if self.component[next.index()] == UNSET {
                self.low[node.index()] = self.low[node.index()].min(self.low[next.index()]);
            }
        }
    }

    fn enter(&mut self, node: N) {
        self.low[node.index()] = self.nodes_entered;
        self.path.push(Visit { node, number: self.nodes_entered, edges_done: 0 });
        self.open.push(node);
        self.nodes_entered += 1;
    }

    fn close_component(&mut self, first: N) {
        while let Some(member) = self.open.pop() {
            self.component[member.index()] = self.components_found;
            if member == first {
                break;
            }
        }
        self.components_found += 1;
    }
}

/// Strongly connected components, numbered so that no edge leads to a higher number.
#[derive(Clone, Debug)]
pub(crate) struct Components<N = Nonterminal> {
    component: Vec<u32>,
    members: Groups<N>,
}

impl<N: Node> Components<N> {
    pub(crate) fn count(&self) -> usize {
        self.members.len()
    }

    pub(crate) fn of(&self, node: N) -> usize {
        self.component[node.index()] as usize
    }

    pub(crate) fn members(&self, component: usize) -> &[N] {
        self.members.get(component)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &[N]> {
        (0..self.count()).map(|component| self.members(component))
    }
}
