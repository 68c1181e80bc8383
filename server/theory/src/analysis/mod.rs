//! Facts about a grammar. Each keeps its witness, and none recurses on the input.

mod derivable;
mod duplicates;
mod forms;
mod lookahead;
mod recursion;
mod shortest;
mod units;
mod usefulness;

pub use derivable::Derivable;
pub use duplicates::duplicates;
pub use forms::Form;
pub(crate) use lookahead::leading;
pub use lookahead::{Follow, first, follow};
pub use recursion::Recursion;
pub use shortest::Shortest;
pub use units::unit_reach;
pub use usefulness::Usefulness;
