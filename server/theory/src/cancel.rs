//! Stopping long work from another thread.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering};

/// A flag that long computations poll. Clones share it.
#[derive(Clone, Debug, Default)]
pub struct Cancel {
    is_set: Arc<AtomicBool>,
    polls_left: Option<Arc<AtomicU32>>,
}

impl Cancel {
    /// Sets itself once it has been polled so often, which bounds a piece of work without a clock.
    pub fn after_polls(count: u32) -> Self {
        Self { polls_left: Some(Arc::new(AtomicU32::new(count))), ..Self::default() }
    }

    pub fn cancel(&self) {
        self.is_set.store(true, Ordering::Relaxed);
    }

    pub fn is_cancelled(&self) -> bool {
        if let Some(left) = &self.polls_left
            && left.fetch_sub(1, Ordering::Relaxed) == 0
        {
            self.cancel();
        }
        self.is_set.load(Ordering::Relaxed)
    }
}
