//! What the searches for one conflict share.

use std::cell::Cell;

use super::backward::Backward;
use super::lengths::{Beginning, Lengths};
use crate::Cancel;
use crate::tables::augmented::{Augmented, Lookahead};
use crate::tables::automaton::Automaton;
use crate::tables::sets::First;

pub(super) struct SearchContext<'a> {
    pub(super) augmented: &'a Augmented,
    pub(super) states: &'a Automaton,
    pub(super) backward: &'a Backward,
    pub(super) lengths: &'a Lengths,
    pub(super) first: &'a First,
    pub(super) lookahead: Lookahead,
    pub(super) is_top_down: bool,
    /// The sentences that begin with the lookahead.
    pub(super) beginning: Beginning<'a>,
}

/// A search ran out of steps, found a sentence too large to show, or was cancelled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct GaveUp;

/// The steps that a search may still take.
pub(super) struct Steps<'a> {
    left: Cell<usize>,
    cancel: &'a Cancel,
}

impl<'a> Steps<'a> {
    pub(super) fn new(count: usize, cancel: &'a Cancel) -> Self {
        Self { left: Cell::new(count), cancel }
    }

    pub(super) fn take(&self, count: usize) -> Result<(), GaveUp> {
        self.left.set(self.left.get().saturating_sub(count));
        if self.left.get() == 0 || self.cancel.is_cancelled() { Err(GaveUp) } else { Ok(()) }
    }

    /// Runs `search` with at most `count` of these steps.
    pub(super) fn lend<T>(&self, count: usize, search: impl FnOnce(&Steps) -> T) -> T {
        let count = count.min(self.left.get());
        let lent = Steps::new(count, self.cancel);
        let result = search(&lent);
        self.left.set(self.left.get() - (count - lent.left.get()));
        result
    }
}
