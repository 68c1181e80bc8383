//! Facts about a grammar. Each analysis keeps the evidence for its answer, and none can overflow the stack.

mod derivable;
mod duplicates;
mod first;
mod follow;
mod forms;
pub(crate) mod growth;
mod recursion;
mod root_causes;
mod shortest;
pub(crate) mod surroundings;
mod units;
mod usefulness;

pub use derivable::Derivable;
pub use duplicates::duplicates;
pub use first::first;
pub(crate) use first::leading;
pub use follow::{Follow, follow};
pub use forms::Form;
pub(crate) use forms::first_not_binary;
pub use recursion::Recursion;
pub use shortest::Shortest;
pub use units::unit_reach;
pub use usefulness::Usefulness;
