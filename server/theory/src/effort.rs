//! A limit on the work of a search that may give up.

use std::cell::Cell;

use crate::Cancel;

pub(crate) struct Effort<'a> {
    left: Cell<usize>,
    cancel: &'a Cancel,
}

impl<'a> Effort<'a> {
    pub(crate) fn new(steps: usize, cancel: &'a Cancel) -> Self {
        Self { left: Cell::new(steps), cancel }
    }

    /// None once the steps are used up, or the work is cancelled.
    pub(crate) fn spend(&self, steps: usize) -> Option<()> {
        let left = self.left.get().checked_sub(steps).filter(|_| !self.cancel.is_cancelled());
        self.left.set(left.unwrap_or(0));
        left.map(|_| ())
    }
}
