//! The cheapest way to each node of a graph whose edges are found on the way.
//!
//! The cheapest of the open offers cannot be beaten, since no edge has a negative cost. So its node is settled, and
//! makes offers to its neighbours.
//!
//! Cost: one heap operation for each edge. Source: Dijkstra (1959).

use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Each offer is a cost and a way, which tells the node and how it was reached. The smaller way wins a tie.
pub(crate) struct CheapestFirst<Cost, Way>(BinaryHeap<Reverse<(Cost, Way)>>);

impl<Cost: Ord, Way: Ord> CheapestFirst<Cost, Way> {
    pub(crate) fn new() -> Self {
        Self(BinaryHeap::new())
    }

    pub(crate) fn offer(&mut self, cost: Cost, way: Way) {
        self.0.push(Reverse((cost, way)));
    }

    /// The cheapest offer for a node that is not settled yet.
    pub(crate) fn next(&mut self, mut is_settled: impl FnMut(&Way) -> bool) -> Option<(Cost, Way)> {
        std::iter::from_fn(|| self.0.pop()).map(|Reverse(offer)| offer).find(|(_, way)| !is_settled(way))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_detour_can_be_cheaper() {
        let edges = [(0, 2, 9), (0, 1, 3), (1, 2, 4)];
        let (mut open, mut costs) = (CheapestFirst::new(), [None; 3]);
        open.offer(0, 0);
        while let Some((cost, node)) = open.next(|&node: &usize| costs[node].is_some()) {
            costs[node] = Some(cost);
            for &(_, to, length) in edges.iter().filter(|edge| edge.0 == node) {
                open.offer(cost + length, to);
            }
        }
        assert_eq!(costs, [Some(0), Some(3), Some(7)]);
    }
}
