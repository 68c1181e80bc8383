//! What a table may cost. An LR automaton can be exponentially larger than its grammar.

use crate::Cancel;

const MOST_STATES: usize = 50_000;
const MOST_MEGABYTES: usize = 200;
const MOST_STEPS: usize = 200_000_000;

/// Why a table was not built.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum TableHalt {
    #[error("it has more than {0} states")]
    TooManyStates(usize),
    #[error("it would take more than {0} MB")]
    TooMuchMemory(usize),
    #[error("it would take more than {0} steps")]
    TooManySteps(usize),
    #[error("it was cancelled")]
    Cancelled,
}

pub(super) struct Budget<'a> {
    bytes: usize,
    steps: usize,
    cancel: &'a Cancel,
    /// Called with the number of states so far.
    progress: &'a dyn Fn(usize),
}

impl<'a> Budget<'a> {
    pub(super) fn new(cancel: &'a Cancel, progress: &'a dyn Fn(usize)) -> Self {
        Self { bytes: 0, steps: 0, cancel, progress }
    }

    pub(super) fn count_states(&self, states: usize) -> Result<(), TableHalt> {
        if states > MOST_STATES {
            return Err(TableHalt::TooManyStates(MOST_STATES));
        }
        (self.progress)(states);
        Ok(())
    }

    pub(super) fn store<T>(&mut self, count: usize) -> Result<(), TableHalt> {
        self.bytes = self.bytes.saturating_add(count.saturating_mul(size_of::<T>()));
        if self.bytes > MOST_MEGABYTES << 20 {
            return Err(TableHalt::TooMuchMemory(MOST_MEGABYTES));
        }
        Ok(())
    }

    /// Makes room for `count` sets with a bit for each of `columns`.
    pub(super) fn store_sets(&mut self, count: usize, columns: usize) -> Result<(), TableHalt> {
        const OVERHEAD: usize = 48;
        self.store::<u8>(count.saturating_mul(columns / 8 + OVERHEAD))
    }

    pub(super) fn work(&mut self, steps: usize) -> Result<(), TableHalt> {
        self.steps = self.steps.saturating_add(steps);
        if self.steps > MOST_STEPS {
            return Err(TableHalt::TooManySteps(MOST_STEPS));
        }
        if self.cancel.is_cancelled() {
            return Err(TableHalt::Cancelled);
        }
        Ok(())
    }

    /// The work of `count` unions of sets, which go through some hundreds of columns in a step.
    pub(super) fn work_on_sets(&mut self, count: usize, columns: usize) -> Result<(), TableHalt> {
        self.work(count.saturating_mul(1 + columns / 512))
    }
}
