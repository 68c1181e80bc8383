//! What Earley's chart holds.

use crate::Nonterminal;

/// A state, where its rule began, and the forest node for what it has read.
#[derive(Clone, Copy)]
pub(super) struct Item {
    pub(super) state: u32,
    pub(super) origin: u32,
    pub(super) node: u32,
}

/// A nonterminal, and the position at which it begins.
pub(super) type Begun = (Nonterminal, u32);
