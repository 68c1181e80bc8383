//! The leaf of the tree.

use crate::{Name, Span};

/// One symbol as written, with its quotes or angle brackets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Word {
    pub span: Span,
    pub name: Name,
}
