//! What a table says for one row and one lookahead.

use smallvec::SmallVec;

use super::augmented::Lookahead;
use crate::{Production, Terminal};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Action {
    /// Read the lookahead, and go to this state.
    Shift(usize),
    Reduce(Production),
    Accept,
    /// LL(1): replace the nonterminal on top of the stack by this body.
    Predict(Production),
    /// LL(1): the terminal on top of the stack is the next one. It is a step of a trace, and in no cell.
    Match(Terminal),
}

impl Action {
    pub fn production(self) -> Option<Production> {
        match self {
            Action::Reduce(production) | Action::Predict(production) => Some(production),
            Action::Shift(_) | Action::Accept | Action::Match(_) => None,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cell {
    pub lookahead: Lookahead,
    /// A shift comes first, and then the productions as they are written. So Yacc takes the first.
    pub actions: SmallVec<[Action; 2]>,
    /// What precedence took out.
    pub overruled: Vec<Action>,
}

impl Cell {
    pub(super) fn empty(lookahead: Lookahead) -> Self {
        Self { lookahead, ..Self::default() }
    }

    pub fn is_conflict(&self) -> bool {
        self.actions.len() > 1
    }
}

/// A cell with more than one action.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Conflict {
    /// The number of a state, or in LL(1) of a nonterminal.
    pub row: usize,
    pub lookahead: Lookahead,
    /// 1 if a shift meets any reduction, as Bison counts. Accepting is a shift.
    pub shift_reduce: u32,
    /// One for each reduction after the first.
    pub reduce_reduce: u32,
}

impl Conflict {
    pub(super) fn in_cell(row: usize, cell: &Cell) -> Self {
        let reductions =
            cell.actions.iter().filter(|action| matches!(action, Action::Reduce(_))).count() as u32;
        let has_shift = matches!(cell.actions[0], Action::Shift(_) | Action::Accept);
        Self {
            row,
            lookahead: cell.lookahead,
            shift_reduce: u32::from(has_shift && reductions > 0),
            reduce_reduce: reductions.saturating_sub(1),
        }
    }
}
