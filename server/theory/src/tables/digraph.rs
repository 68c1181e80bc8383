//! Solves "the set of `x` includes the set of `y`" for all sets at once.
//!
//! Nodes on a cycle have the same set. So the graph is cut into strongly connected components, and each gets
//! the union of its members' sets and of the finished sets that they include. No set is visited twice.
//!
//! Cost: one union for each edge. Source: the procedure *Digraph* of DeRemer and Pennello (1982).

use rustc_hash::FxHashMap;

use super::augmented::Columns;
use super::budget::{Budget, TableHalt};
use crate::graph::{Graph, Node};

/// A list of sets in which equal ones are stored once. A table can have 300,000 sets, of which a few hundred differ.
#[derive(Default)]
pub(super) struct SharedSets {
    /// For each place in the list, an index into `distinct`.
    pub(super) indices: Vec<u32>,
    distinct: Vec<Columns>,
    index_of: FxHashMap<Columns, u32>,
}

impl SharedSets {
    pub(super) fn push(&mut self, set: &Columns) {
        let index = self.intern(set);
        self.indices.push(index);
    }

    pub(super) fn get(&self, place: usize) -> &Columns {
        &self.distinct[self.indices[place] as usize]
    }

    fn intern(&mut self, set: &Columns) -> u32 {
        if let Some(&known) = self.index_of.get(set) {
            return known;
        }
        let index = self.distinct.len() as u32;
        self.distinct.push(set.clone());
        self.index_of.insert(set.clone(), index);
        index
    }

    /// `edges` has `(x, y)` where the set at `x` includes that at `y`.
    pub(super) fn close<N: Node>(&mut self, edges: &[(N, N)], budget: &mut Budget) -> Result<(), TableHalt> {
        let graph = Graph::new(self.indices.len(), edges.iter().copied());
        let mut union = Columns::new();
        for members in graph.components().iter() {
            if graph.successors(members[0]).is_empty() {
                continue;
            }
            union.clone_from(self.get(members[0].index()));
            for &member in members {
                let included = graph.successors(member);
                budget.work_on_sets(1 + included.len(), union.len())?;
                union.union_with(self.get(member.index()));
                for other in included {
                    union.union_with(self.get(other.index()));
                }
            }
            let index = self.intern(&union);
            for member in members {
                self.indices[member.index()] = index;
            }
        }
        Ok(())
    }
}

/// [`SharedSets::close`], for a list with a set in each place.
pub(super) fn close_sets<N: Node>(
    sets: &mut [Columns],
    edges: &[(N, N)],
    budget: &mut Budget,
) -> Result<(), TableHalt> {
    let mut shared = SharedSets::default();
    for set in &*sets {
        shared.push(set);
    }
    shared.close(edges, budget)?;
    for (place, set) in sets.iter_mut().enumerate() {
        set.clone_from(shared.get(place));
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Cancel;

    #[test]
    fn a_cycle_shares_what_any_member_includes() {
        let mut sets: Vec<_> = (0..4).map(|own| Columns::with_capacity_and_blocks(4, [1 << own])).collect();
        let edges = [(0u32, 1), (1, 2), (2, 1), (2, 3)];
        close_sets(&mut sets, &edges, &mut Budget::new(&Cancel::default(), &|_| {})).unwrap();
        let members: Vec<Vec<_>> = sets.iter().map(|set| set.ones().collect()).collect();
        assert_eq!(members, [vec![0, 1, 2, 3], vec![1, 2, 3], vec![1, 2, 3], vec![3]]);
    }
}
