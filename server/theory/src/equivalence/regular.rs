//! Comparing two grammars as finite automata.
//!
//! Each nonterminal gets an automaton, from the bottom up. Symbols that use each other only last, or only first, give
//! one directly. For any others it is guessed from short words. A proper grammar, read as equations, has just one
//! solution. So if the automata solve it, they are right, however they were found. Below, `S` is guessed.
//!
//! ```text
//! S → a S a | a | a a   │   equal
//! T → a T | a           │
//! ```
//!
//! Cost: exponential at worst, so it has a budget. Source: Mohri and Nederhof (2001) for the direct automata, and
//! Ginsburg and Rice (1962) for the equations.

use super::Outcome;
use super::learning::Learner;
use super::proper::bottom_up;
use crate::automata::{Dfa, Nfa};
use crate::effort::Effort;
use crate::{Grammar, Nonterminal, Symbol, nonterminals_in};

/// Both grammars are proper.
pub(super) fn decide([one, other]: [&Grammar; 2], effort: &Effort) -> Option<Outcome> {
    let difference = automaton(one, effort)?.difference(&automaton(other, effort)?, effort)?;
    Some(difference.map_or(Outcome::Equal, Outcome::Suspect))
}

/// The minimal automaton of a proper grammar, if one is found.
pub(crate) fn automaton(grammar: &Grammar, effort: &Effort) -> Option<Dfa> {
    let mut solver = Solver { grammar, automata: vec![None; grammar.nonterminal_count()], effort };
    for group in bottom_up(grammar) {
        if let Some(automata) = solver.direct_automata(&group) {
            solver.adopt_if_right(&group, automata)?.then_some(())?;
            continue;
        }
        let mut learner = Learner::new(grammar, &group)?;
        while !solver.adopt_if_right(&group, learner.next_guess(effort)?)? {}
    }
    solver.automata[grammar.start()].take()
}

struct Solver<'a> {
    grammar: &'a Grammar,
    automata: Vec<Option<Dfa>>,
    effort: &'a Effort<'a>,
}

impl Solver<'_> {
    /// The check: each symbol's automaton must accept just what its bodies do.
    fn adopt_if_right(&mut self, group: &[Nonterminal], automata: Vec<Dfa>) -> Option<bool> {
        for (&head, automaton) in group.iter().zip(automata) {
            self.automata[head] = Some(automaton);
        }
        for &head in group {
            let mut nfa = Nfa::default();
            let (start, end) = (nfa.new_state(), nfa.new_state());
            for body in self.grammar.bodies_of(head) {
                self.add_row(&mut nfa, start, body, end)?;
            }
            let bodies = nfa.between(start, end, self.grammar.terminal_count(), self.effort)?;
            if bodies.difference(self.automata[head].as_ref()?, self.effort)?.is_some() {
                return Some(false);
            }
        }
        Some(true)
    }

    /// None unless the group is right-linear or left-linear in its own symbols.
    fn direct_automata(&self, group: &[Nonterminal]) -> Option<Vec<Dfa>> {
        let is_own = |symbol| group.contains(&symbol);
        let mut bodies = group.iter().flat_map(|&head| self.grammar.bodies_of(head));
        let is_right_linear =
            bodies.clone().all(|body| !nonterminals_in(&body[..body.len() - 1]).any(is_own));
        if !is_right_linear && bodies.any(|body| nonterminals_in(&body[1..]).any(is_own)) {
            return None;
        }
        let mut nfa = Nfa::default();
        let states: Vec<usize> = group.iter().map(|_| nfa.new_state()).collect();
        let outside = nfa.new_state();
        let state_of =
            |symbol: &Symbol| group.iter().position(|&own| *symbol == own.into()).map(|index| states[index]);
        for (&head, &state) in group.iter().zip(&states) {
            for body in self.grammar.bodies_of(head) {
                match (is_right_linear, state_of(&body[0]), state_of(&body[body.len() - 1])) {
                    (true, _, Some(last)) => self.add_row(&mut nfa, state, &body[..body.len() - 1], last)?,
                    (true, _, None) => self.add_row(&mut nfa, state, body, outside)?,
                    (false, Some(first), _) => self.add_row(&mut nfa, first, &body[1..], state)?,
                    (false, None, _) => self.add_row(&mut nfa, outside, body, state)?,
                }
            }
        }
        let automaton_of = |&state: &usize| {
            let (start, end) = if is_right_linear { (state, outside) } else { (outside, state) };
            nfa.between(start, end, self.grammar.terminal_count(), self.effort)
        };
        states.iter().map(automaton_of).collect()
    }

    fn add_row(&self, nfa: &mut Nfa, mut from: usize, symbols: &[Symbol], to: usize) -> Option<()> {
        for &symbol in symbols {
            let next = nfa.new_state();
            match symbol {
                Symbol::Terminal(terminal) => nfa.add(from, Some(terminal), next),
                Symbol::Nonterminal(used) => {
                    let automaton = self.automata[used].as_ref()?;
                    self.effort.spend(automaton.moves.len() * self.grammar.terminal_count())?;
                    nfa.add_copy(from, automaton, next);
                }
            }
            from = next;
        }
        nfa.add(from, None, to);
        Some(())
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn worked_example() {
        crate::equivalence::check_example(include_str!("regular.rs"), super::decide);
    }
}
