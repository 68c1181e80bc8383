//! An LR table: an automaton, and the lookaheads on which each reduction is made.
//!
//! The methods differ in those lookaheads. LR(0) reduces on any, SLR(1) on FOLLOW of the head, and LALR(1) and
//! LR(1) on what can follow in that very state.

use std::sync::Arc;

use super::augmented::{Augmented, Columns, Lookahead};
use super::automaton::{Automaton, StateId};
use super::budget::{Budget, TableHalt};
use super::cell::{Action, Cell};
use super::lalr::lalr_lookaheads;
use super::lr0::lr0_automaton;
use super::lr1::{ItemLookaheads, lr1_automaton};
use super::method::Method;
use super::precedence::Precedence;
use super::sets::{First, follow_sets};
use crate::Production;

/// For each state, the lookaheads of each of its reductions.
type ReductionSets = Vec<Vec<Arc<Columns>>>;

#[derive(Debug)]
pub(super) struct LrTable {
    pub(super) states: Automaton,
    pub(super) reduces_on: ReductionSets,
    pub(super) item_lookaheads: Option<ItemLookaheads>,
    precedence: Precedence,
}

impl LrTable {
    pub(super) fn new(
        augmented: &Augmented,
        method: Method,
        precedence: &Precedence,
        budget: &mut Budget,
    ) -> Result<Self, TableHalt> {
        let mut states = lr0_automaton(augmented, budget)?;
        let mut item_lookaheads = None;
        let reduces_on = match method {
            Method::Lr0 | Method::Ll1 => {
                let any = Arc::new(augmented.used_columns());
                same_in_every_state(&states, |_| Arc::clone(&any))
            }
            Method::Slr => {
                let first = First::new(augmented, budget)?;
                let follow = shared(follow_sets(augmented, &first, budget)?);
                same_in_every_state(&states, |production| {
                    Arc::clone(&follow[augmented.grammar.head(production)])
                })
            }
            Method::Lalr => lalr_lookaheads(augmented, &states, budget)?.into_iter().map(shared).collect(),
            Method::Lr1 => {
                let lookaheads;
                (states, lookaheads) = lr1_automaton(augmented, &states, budget)?;
                of_last_items(augmented, &states, item_lookaheads.insert(lookaheads), budget)?
            }
        };
        Ok(Self { states, reduces_on, item_lookaheads, precedence: precedence.clone() })
    }

    /// The columns with an entry in the row of `id`, and those with more than one, before precedence is applied.
    pub(super) fn filled_and_crowded(&self, augmented: &Augmented, id: StateId) -> (Columns, Columns) {
        let (mut filled, mut crowded) = (augmented.no_columns(), augmented.no_columns());
        filled.extend(self.states[id].shifts.iter().map(|(terminal, _)| terminal.index()));
        if self.states[id].accepts(augmented) {
            filled.insert(augmented.column(None));
        }
        for lookaheads in &self.reduces_on[id] {
            crowded.union_with(&(&filled & lookaheads));
            filled.union_with(lookaheads);
        }
        (filled, crowded)
    }

    pub(super) fn cell(&self, augmented: &Augmented, id: StateId, lookahead: Lookahead) -> Cell {
        let (state, next) = (&self.states[id], augmented.terminal_for(lookahead));
        let mut cell = Cell::empty(lookahead);
        if lookahead.is_none() && state.accepts(augmented) {
            cell.actions.push(Action::Accept);
        } else if let Some(target) = next.and_then(|terminal| state.successor(terminal.into())) {
            cell.actions.push(Action::Shift(target.index()));
        }
        let shifts = !cell.actions.is_empty();
        for (&production, lookaheads) in state.reductions.iter().zip(&self.reduces_on[id]) {
            if lookaheads.contains(augmented.column(lookahead)) {
                cell.actions.push(Action::Reduce(production));
            }
        }
        if shifts && let Some(next) = next {
            self.precedence.settle(next, &mut cell);
        }
        cell
    }
}

fn shared(sets: Vec<Columns>) -> Vec<Arc<Columns>> {
    sets.into_iter().map(Arc::new).collect()
}

fn same_in_every_state(states: &Automaton, set_of: impl Fn(Production) -> Arc<Columns>) -> ReductionSets {
    states.iter().map(|state| state.reductions.iter().copied().map(&set_of).collect()).collect()
}

fn of_last_items(
    augmented: &Augmented,
    states: &Automaton,
    lookaheads: &ItemLookaheads,
    budget: &mut Budget,
) -> Result<ReductionSets, TableHalt> {
    let mut sets = Vec::with_capacity(states.len());
    for (id, state) in states.iter().enumerate() {
        let items: Vec<_> =
            state.reductions.iter().map(|&production| augmented.last_item(production)).collect();
        sets.push(lookaheads.of(augmented, StateId::new(id), state, &items, budget)?);
    }
    Ok(sets)
}
