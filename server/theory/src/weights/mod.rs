//! Weighted grammars. Each production has a *weight*, a tree has the product of its productions' weights, and a
//! sentence the sum over its trees. Where each rule's weights sum to 1, those are probabilities.
//!
//! Weights are a list beside the grammar, by production.

mod chart;
mod empty;
mod equations;
mod error;
mod likeliest;
mod rewriting;
mod score;
mod unary;
mod wide;

pub use chart::WeightedParser;
pub use empty::empty_weights;
pub use error::WeightError;
pub use likeliest::Likelihood;
pub(crate) use rewriting::finish_weighted;
pub use rewriting::transform_weighted_by;
pub use rewriting::{SUM_TOLERANCE, Weighted, refactor_weighted, transform_weighted};
pub use wide::Wide;
