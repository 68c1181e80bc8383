//! Seeded property tests, against the oracle.

mod findings;
mod incremental;
mod reading;
mod rewriting;
mod sentences;
