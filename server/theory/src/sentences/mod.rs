//! What a grammar means: parsing, listing and comparing its sentences.

mod ambiguity;
mod automaton;
mod bounded_sentence;
mod by_length;
mod compare;
mod covering;
pub(crate) mod cyk;
mod earley;
mod enumerate;
mod forest;
mod item;
mod leo;
pub(crate) mod next;
pub(crate) mod parses;
mod random;

pub use ambiguity::{Ambiguity, find_ambiguity};
pub use automaton::Parser;
pub use compare::{Comparison, Side, compare};
pub(crate) use compare::{compare_by_listing, compare_within};
pub(crate) use covering::{Covering, Target};
pub use enumerate::Sentences;
pub(crate) use enumerate::{MOST_LISTING_STEPS, longest_sentence};
pub(crate) use forest::MOST_TREE_NODES;
pub use forest::{Count, Forest};
pub use random::RandomSentences;

/// Why a search ended without its answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Halt {
    #[error("it would take more than {0} steps")]
    TooManySteps(u64),
    #[error("the next sentence has at least {0} terminals")]
    TooLong(u128),
    #[error("the tree has more than {0} nodes")]
    TreeTooLarge(usize),
    #[error("it was cancelled")]
    Cancelled,
}
