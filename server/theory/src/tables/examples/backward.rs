//! The automaton read backwards, from a conflict towards the start.

use super::lengths::{Length, Lengths};
use crate::cheapest_first::CheapestFirst;
use crate::tables::augmented::Item;
use crate::tables::automaton::{Automaton, StateId};
use crate::tables::table::Table;
use crate::{Groups, Nonterminal};

pub(super) struct Backward {
    predecessors: Groups<StateId>,
    /// For each state, the fewest terminals that lead to it.
    distance: Vec<Length>,
}

impl Backward {
    /// A shift that precedence took out is no way to a state, unless the state has no other.
    pub(super) fn new(table: &Table, states: &Automaton, lengths: &Lengths) -> Self {
        let is_way = |from: StateId, to: StateId| {
            table.is_cut_off(to.index())
                || !(table.is_cut_off(from.index()) || table.lost_shifts.contains(&(from, to)))
        };
        let ways_from = |from: StateId| states[from].transitions().filter(move |&(_, to)| is_way(from, to));
        let all_states = (0..states.len()).map(StateId::new);
        let reversed = all_states.flat_map(|from| ways_from(from).map(move |(_, to)| (to.index(), from)));

        let mut distance = vec![Length::MAX; states.len()];
        let mut open = CheapestFirst::new();
        open.offer(0, StateId::new(0));
        while let Some((length, from)) = open.next(|&state| distance[state] < Length::MAX) {
            distance[from] = length;
            for (symbol, to) in ways_from(from).filter(|&(_, to)| distance[to] == Length::MAX) {
                open.offer(length + lengths.of(&[symbol]), to);
            }
        }
        Self { predecessors: Groups::new(states.len(), reversed), distance }
    }

    /// Each of them holds every kernel item of `state`, with the dot one symbol back.
    pub(super) fn predecessors(&self, state: StateId) -> &[StateId] {
        self.predecessors.get(state.index())
    }

    pub(super) fn distance(&self, state: StateId) -> Length {
        self.distance[state]
    }
}

/// The items of `state` that predict `head`. They are the kernel of the state that `head` leads to, a step back.
pub(super) fn parents(states: &Automaton, state: StateId, head: Nonterminal) -> impl Iterator<Item = Item> {
    let kernel = states[state].successor(head.into()).map_or(&[][..], |target| &states[target].kernel);
    kernel.iter().map(|item| item.stepped_back())
}
