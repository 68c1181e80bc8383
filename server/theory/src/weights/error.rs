//! What stops a weighted rewrite.

use crate::{Declined, Nonterminal};

/// Why there is no weighted result. A symbol is one of the given grammar.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum WeightError {
    Declined(Declined),
    /// The rewrite has no weighted form here.
    Unsupported,
    /// The weight of some sentence is infinite, through a cycle at this symbol.
    Diverges(Nonterminal),
    /// This symbol is on a cycle with more than so many others.
    TooEntangled(Nonterminal, usize),
    /// The weights of this symbol summed to 1, and would have this sum.
    Leaks(Nonterminal, f64),
}

impl From<Declined> for WeightError {
    fn from(declined: Declined) -> Self {
        WeightError::Declined(declined)
    }
}
