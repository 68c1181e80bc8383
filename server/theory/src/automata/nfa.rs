//! Building a finite automaton with ε-moves, and making it deterministic.

use std::collections::BTreeSet;

use super::Dfa;
use crate::Terminal;
use crate::effort::Effort;
use crate::numbering::Numbering;

#[derive(Default)]
pub(crate) struct Nfa {
    moves: Vec<Vec<(Option<Terminal>, usize)>>,
}

impl Nfa {
    pub(crate) fn new_state(&mut self) -> usize {
        self.moves.push(Vec::new());
        self.moves.len() - 1
    }

    pub(crate) fn add(&mut self, from: usize, letter: Option<Terminal>, to: usize) {
        self.moves[from].push((letter, to));
    }

    /// Adds a way from `from` to `to` on each sentence of `dfa`.
    pub(crate) fn add_copy(&mut self, from: usize, dfa: &Dfa, to: usize) {
        let copies: Vec<usize> = dfa.moves.iter().map(|_| self.new_state()).collect();
        let is_trap: Vec<bool> = (0..copies.len()).map(|state| dfa.is_trap(state)).collect();
        self.add(from, None, copies[0]);
        for (state, &copy) in copies.iter().enumerate() {
            for (letter, &next) in dfa.moves[state].iter().enumerate().filter(|&(_, &next)| !is_trap[next]) {
                self.add(copy, Some(Terminal::new(letter)), copies[next]);
            }
            if dfa.is_final[state] {
                self.add(copy, None, to);
            }
        }
    }

    /// The minimal automaton for the ways from `start` to `end`, by the subset construction (Rabin and Scott, 1959).
    pub(crate) fn between(&self, start: usize, end: usize, letters: usize, effort: &Effort) -> Option<Dfa> {
        let mut subsets = Numbering::starting_with([self.closure(vec![start])]);
        let mut dfa = Dfa { moves: Vec::new(), is_final: Vec::new() };
        while let Some(subset) = subsets.get(dfa.moves.len()) {
            let mut targets = vec![Vec::new(); letters];
            for &(letter, next) in subset.iter().flat_map(|&state| &self.moves[state]) {
                if let Some(letter) = letter {
                    targets[letter].push(next);
                }
            }
            let targets: Vec<Vec<usize>> = targets.into_iter().map(|states| self.closure(states)).collect();
            effort.spend(targets.iter().map(|target| 1 + 4 * target.len()).sum())?;
            dfa.moves.push(targets.into_iter().map(|target| subsets.number(target)).collect());
            dfa.is_final.push(subset.contains(&end));
        }
        dfa.minimal(effort)
    }

    fn closure(&self, mut todo: Vec<usize>) -> Vec<usize> {
        let mut reached = BTreeSet::new();
        while let Some(state) = todo.pop() {
            if reached.insert(state) {
                todo.extend(
                    self.moves[state].iter().filter(|(letter, _)| letter.is_none()).map(|&(_, next)| next),
                );
            }
        }
        reached.into_iter().collect()
    }
}
