//! What the caller of a transformation chooses.

use crate::Cancel;

#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Give L − {ε}, as textbooks do.
    pub drop_empty: bool,
    pub record_steps: bool,
    pub cancel: Cancel,
}
