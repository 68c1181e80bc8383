//! Showing on a terminal how far long work has come.

use std::cell::Cell;
use std::fmt::Arguments;
use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

/// How long to wait before showing progress, and between updates.
const BEAT: Duration = Duration::from_millis(200);
const WIDTH: usize = 40;

/// The line is wiped when this is dropped.
pub(super) struct Progress {
    is_terminal: bool,
    last_change: Cell<Instant>,
    is_shown: Cell<bool>,
}

impl Progress {
    pub(super) fn new() -> Self {
        Self {
            is_terminal: io::stderr().is_terminal(),
            last_change: Cell::new(Instant::now()),
            is_shown: Cell::new(false),
        }
    }

    pub(super) fn show(&self, reached: Arguments) {
        if self.is_terminal && self.last_change.get().elapsed() >= BEAT {
            self.show_now(reached);
        }
    }

    /// A length can take long, so each is shown as it is begun.
    pub(super) fn length(&self, length: usize) {
        if self.is_terminal {
            self.show_now(format_args!("sentences of length {length}"));
        }
    }

    /// The cursor goes back, so that any output takes the line's place.
    fn show_now(&self, reached: Arguments) {
        let _ = write!(io::stderr(), "\r{:WIDTH$}\r", format!("{reached}…"));
        self.last_change.set(Instant::now());
        self.is_shown.set(true);
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if self.is_shown.get() {
            let _ = write!(io::stderr(), "\r{:WIDTH$}\r", "");
        }
    }
}
