//! For each goto `(p, A)` and each production `A → ω`, the walk that reads ω from the state `p`.
//!
//! There can be a million walks. But after its first symbol, a body mostly goes through the same states as it did
//! the last time, so that part is remembered.

use smallvec::SmallVec;

use super::augmented::Augmented;
use super::automaton::{Automaton, StateId};
use super::budget::{Budget, TableHalt};
use crate::{Production, Symbol};

/// The number of a goto among those of all states.
pub(super) type GotoId = u32;

pub(super) struct Walks<'a> {
    augmented: &'a Augmented,
    states: &'a Automaton,
    first_goto_of_state: Vec<GotoId>,
    latest_tails: Vec<Option<Tail>>,
}

pub(super) struct Walk<'a> {
    pub(super) goto: GotoId,
    /// On the first symbol of the body, if that is a nonterminal.
    first_goto: Option<GotoId>,
    tail: &'a Tail,
}

/// The walk over all of a body but its first symbol.
#[derive(Clone)]
struct Tail {
    start: StateId,
    end: StateId,
    /// The place of the production among the reductions of `end`.
    reduction: usize,
    last_gotos: SmallVec<[GotoId; 2]>,
    is_nullable: bool,
}

impl Walk<'_> {
    /// The gotos on the way after which the rest of the body is nullable.
    pub(super) fn last_gotos(&self) -> impl Iterator<Item = GotoId> {
        self.tail.last_gotos.iter().copied().chain(self.first_goto.filter(|_| self.tail.is_nullable))
    }

    /// The last state, and the place of the production among its reductions.
    pub(super) fn end(&self) -> (StateId, usize) {
        (self.tail.end, self.tail.reduction)
    }
}

impl<'a> Walks<'a> {
    pub(super) fn new(augmented: &'a Augmented, states: &'a Automaton) -> Self {
        let (mut first_goto_of_state, mut count) = (Vec::new(), 0);
        for state in states {
            first_goto_of_state.push(count);
            count += state.gotos.len() as GotoId;
        }
        Self {
            augmented,
            states,
            first_goto_of_state,
            latest_tails: vec![None; augmented.grammar.production_count()],
        }
    }

    pub(super) fn visit_all(
        &mut self,
        budget: &mut Budget,
        mut visit: impl FnMut(Walk, &mut Budget) -> Result<(), TableHalt>,
    ) -> Result<(), TableHalt> {
        let (augmented, grammar) = (self.augmented, &self.augmented.grammar);
        // The transitions of one state at a time, spread out for a direct look-up.
        let mut after_terminal = vec![StateId::default(); grammar.terminal_count()];
        let mut after_nonterminal = vec![(StateId::default(), 0); grammar.nonterminal_count()];
        for (from, state) in self.states.iter().enumerate() {
            let gotos = (self.first_goto_of_state[from]..).zip(&state.gotos);
            for &(terminal, target) in &state.shifts {
                after_terminal[terminal] = target;
            }
            for (goto, &(nonterminal, target)) in gotos.clone() {
                after_nonterminal[nonterminal] = (target, goto);
            }
            for (goto, &(head, _)) in gotos {
                budget.work(augmented.productions_of(head).len())?;
                for &production in augmented.productions_of(head) {
                    let (start, first_goto) = match grammar.body(production).first() {
                        None => (StateId::new(from), None),
                        Some(&Symbol::Terminal(first)) => (after_terminal[first], None),
                        Some(&Symbol::Nonterminal(first)) => {
                            (after_nonterminal[first].0, Some(after_nonterminal[first].1))
                        }
                    };
                    if self.latest_tails[production].as_ref().is_none_or(|tail| tail.start != start) {
                        budget.work(grammar.body(production).len())?;
                        self.latest_tails[production] = self.tail(production, start);
                    }
                    let tail = self.latest_tails[production]
                        .as_ref()
                        .expect("a state can read each body that it predicts");
                    visit(Walk { goto, first_goto, tail }, budget)?;
                }
            }
        }
        Ok(())
    }

    fn tail(&self, production: Production, start: StateId) -> Option<Tail> {
        let (mut state, mut last_gotos, mut is_nullable) = (start, SmallVec::new(), true);
        for &symbol in self.augmented.grammar.body(production).iter().skip(1) {
            if !self.augmented.nullable.has_symbol(symbol) {
                last_gotos.clear();
                is_nullable = false;
            }
            if let Symbol::Nonterminal(nonterminal) = symbol {
                last_gotos.push(
                    self.first_goto_of_state[state]
                        + self.states[state].goto_position(nonterminal)? as GotoId,
                );
            }
            state = self.states[state].successor(symbol)?;
        }
        let reduction = self.states[state].reductions.binary_search(&production).ok()?;
        Some(Tail { start, end: state, reduction, last_gotos, is_nullable })
    }
}
