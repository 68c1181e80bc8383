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
        const NONE: u32 = u32::MAX;
        let nodes = self.0.len();
        let (mut low, mut component) = (vec![NONE; nodes], vec![NONE; nodes]);
        let (mut visited, mut count) = (0, 0);
        let mut open: Vec<Nonterminal> = Vec::new();
        let mut path: Vec<(Nonterminal, u32, usize)> = Vec::new();
        for root in (0..nodes).map(Nonterminal::new) {
            let mut entering = Some(root).filter(|&root| low[root] == NONE);
            loop {
                if let Some(node) = entering.take() {
                    low[node] = visited;
                    path.push((node, visited, 0));
                    open.push(node);
                    visited += 1;
                }
                let Some(&mut (node, order, ref mut edge)) = path.last_mut() else { break };
                match self.successors(node).get(*edge) {
                    Some(&next) if low[next] == NONE => entering = Some(next),
                    Some(&next) => {
                        *edge += 1;
                        if component[next] == NONE {
                            low[node] = low[node].min(low[next]);
                        }
                    }
                    None => {
                        path.pop();
                        if low[node] == order {
                            while let Some(member) = open.pop_if(|_| component[node] == NONE) {
                                component[member] = count;
                            }
                            count += 1;
                        }
                    }
                }
            }
        }
        let numbered = component.iter().enumerate().map(|(i, &c)| (c as usize, Nonterminal::new(i)));
        Components { members: Groups::new(count as usize, numbered), component }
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
