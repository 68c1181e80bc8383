//! Deterministic finite automata. State 0 is the start, and each state has a move on each terminal.

use crate::Terminal;
use crate::effort::Effort;
use crate::numbering::Numbering;

#[derive(Clone, Debug)]
pub(crate) struct Dfa {
    /// For each state and terminal.
    pub(crate) moves: Vec<Vec<usize>>,
    pub(crate) is_final: Vec<bool>,
}

impl Dfa {
    /// The states from which no final one can be reached have no use. A minimal automaton has at most one.
    pub(crate) fn is_trap(&self, state: usize) -> bool {
        !self.is_final[state] && self.moves[state].iter().all(|&next| next == state)
    }

    /// Moore's algorithm (1956). Each state must be reachable.
    pub(crate) fn minimal(&self, effort: &Effort) -> Option<Dfa> {
        let mut classes: Vec<usize> = self.is_final.iter().map(|&is_final| usize::from(is_final)).collect();
        let mut count = 0;
        loop {
            effort.spend(self.moves.len() * (1 + self.moves[0].len()))?;
            let mut numbering = Numbering::starting_with([]);
            let behaviour = |state: usize| {
                (classes[state], self.moves[state].iter().map(|&next| classes[next]).collect::<Vec<_>>())
            };
            classes = (0..classes.len()).map(|state| numbering.number(behaviour(state))).collect();
            if numbering.len() == count {
                break;
            }
            count = numbering.len();
        }
        let mut minimal = Dfa { moves: vec![Vec::new(); count], is_final: vec![false; count] };
        for (state, &class) in classes.iter().enumerate() {
            minimal.moves[class] = self.moves[state].iter().map(|&next| classes[next]).collect();
            minimal.is_final[class] = self.is_final[state];
        }
        Some(minimal)
    }

    /// A shortest sentence that just one of the two accepts, if there is one. None if that takes too long to tell.
    pub(crate) fn difference(&self, other: &Dfa, effort: &Effort) -> Option<Option<Vec<Terminal>>> {
        let mut pairs = Numbering::starting_with([(0, 0)]);
        let mut came_from = vec![None];
        let mut number = 0;
        while let Some((own, others)) = pairs.get(number) {
            effort.spend(1 + self.moves[own].len())?;
            if self.is_final[own] != other.is_final[others] {
                let steps = std::iter::successors(came_from[number], |&(before, _): &(usize, usize)| {
                    came_from[before]
                });
                let mut sentence: Vec<_> = steps.map(|(_, letter)| Terminal::new(letter)).collect();
                sentence.reverse();
                return Some(Some(sentence));
            }
            for (letter, (&one, &another)) in self.moves[own].iter().zip(&other.moves[others]).enumerate() {
                if pairs.number((one, another)) == came_from.len() {
                    came_from.push(Some((number, letter)));
                }
            }
            number += 1;
        }
        Some(None)
    }
}
