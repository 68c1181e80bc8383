//! Inferring the notation of plain rules: `witness` counts the clues in a block, `evidence` sums them over the file,
//! and `infer` decides.

mod evidence;
mod infer;
mod witness;

pub(crate) use self::evidence::Evidence;
