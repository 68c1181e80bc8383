//! Holding a grammar against the language that it is meant to have: what differs, whose fault it is, and what mends it.

mod blame;
mod candidates;
mod differences;
mod reference;
mod repair;

pub use self::blame::most_to_blame;
pub use self::candidates::Edit;
pub use self::differences::{Differences, differences};
pub use self::reference::Reference;
pub use self::repair::{Repair, repairs};
use crate::{Cancel, Parser, Terminal};

/// The sentences here are short, so a parse that takes longer is of a grammar that is no exercise.
const MOST_STEPS_A_PARSE: u64 = 100_000;

fn accepts(parser: &Parser, sentence: &[Terminal], cancel: &Cancel) -> Option<bool> {
    parser.parse(sentence, MOST_STEPS_A_PARSE, cancel).ok().map(|outcome| outcome.is_ok())
}
