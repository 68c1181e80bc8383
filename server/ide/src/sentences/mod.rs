//! Sentences as text: trying, listing and comparing them.

pub(crate) mod compare;
pub(crate) mod cyk;
pub(crate) mod derivation;
pub(crate) mod generate;
pub(crate) mod letters;
mod pair;
pub(crate) mod parse;
pub(crate) mod probability;
pub(crate) mod random;
pub(crate) mod regexes;
pub(crate) mod rejection;
pub(crate) mod text;
mod tree;
pub(crate) mod tree_data;
pub(crate) mod tree_drawing;
pub(crate) mod unspaced;
pub(crate) mod written_derivation;

use grammar_theory::Halt;

pub use self::compare::{CompareAnswer, compare, compare_deeply};
pub use self::parse::Parsed;
pub use self::probability::Probability;
pub use self::tree::ParseTree;
use crate::Refusal;

/// How far searches go unless told otherwise.
pub const DEFAULT_MAX_LENGTH: usize = 12;

/// The outcome of a bounded search, in words that claim no more than was checked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verdict {
    /// A difference or an ambiguity was found.
    pub is_finding: bool,
    pub summary: String,
    /// The two trees of an ambiguous sentence.
    pub trees: Vec<ParseTree>,
}

impl From<Halt> for Refusal {
    fn from(halt: Halt) -> Self {
        if halt == Halt::Cancelled { Refusal::Cancelled } else { Refusal::TooLarge(halt.to_string()) }
    }
}
