//! Seeded property tests, against the oracle.

mod conversions;
mod ebnf;
mod equivalence;
mod findings;
mod incremental;
mod layouts;
mod mending;
mod oddities;
mod offers;
mod reading;
mod rewriting;
mod sentences;
mod tables;
mod weights;
mod yacc;
