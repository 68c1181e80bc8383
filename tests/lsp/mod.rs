//! The real binary over the real protocol.

mod actions;
mod diagnostics;
mod faults;
mod features;
