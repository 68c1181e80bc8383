//! A text with its parse in one reading. Every format yields this.

use std::borrow::Cow;

use crate::formats::plain::notation::Evidence;
use crate::{Frame, Names, Notation, Rope, Span, Tree};

#[derive(Clone, Debug)]
pub(crate) struct Parsed {
    pub(crate) text: Rope,
    pub(crate) tree: Tree,
    pub(crate) names: Names,
    pub(crate) notation: Notation,
    pub(crate) frame: Frame,
    /// What the notation was inferred from. A format with one fixed notation leaves it empty.
    pub(crate) evidence: Evidence,
}

impl Parsed {
    pub(crate) fn slice(&self, span: Span) -> Cow<'_, str> {
        self.text.byte_slice(span.range()).into()
    }
}
