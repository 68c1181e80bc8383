//! Seeded property tests, against the oracle.

mod incremental;
mod reading;
mod rewriting;
mod sentences;
