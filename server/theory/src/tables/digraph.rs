//! Solves "the set of `x` includes the set of `y`" for all sets at once.
//!
//! Nodes on a cycle have the same set. So the graph is cut into strongly connected components, and each gets
//! the union of its members' sets and of the finished sets that they include. No set is visited twice.
//!
//! Cost: one union for each edge. Source: the procedure *Digraph* of DeRemer and Pennello (1982).

use super::augmented::Columns;
use super::budget::{Budget, TableHalt};
use crate::graph::{Graph, Node};

/// `edges` has `(x, y)` where the set of `x` includes that of `y`.
pub(super) fn close_sets<N: Node>(
    sets: &mut [Columns],
    edges: &[(N, N)],
    budget: &mut Budget,
) -> Result<(), TableHalt> {
    let graph = Graph::new(sets.len(), edges.iter().copied());
    for members in graph.components().iter() {
        let mut union = sets[members[0].index()].clone();
        for &member in members {
            let included = graph.successors(member);
            budget.work_on_sets(1 + included.len(), union.len())?;
            union.union_with(&sets[member.index()]);
            for other in included {
                union.union_with(&sets[other.index()]);
            }
        }
        for member in members {
            sets[member.index()].clone_from(&union);
        }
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
