//! The real binary over the real protocol.

mod actions;
mod clients;
mod diagnostics;
mod faults;
mod features;
mod panel;
mod questions;
mod tables;
