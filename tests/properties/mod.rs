//! Seeded property tests, against the oracle.

mod findings;
mod incremental;
mod layouts;
mod reading;
mod rewriting;
mod sentences;
