//! A text with its parse in one reading. Every format yields this.

use std::borrow::Cow;

use crate::formats::ebnf::dialect::Dialect;
use crate::formats::plain::notation::Evidence;
use crate::{Family, Frame, Names, Notation, Rope, Span, Tree};

#[derive(Clone, Debug)]
pub(crate) struct Parsed {
    pub(crate) text: Rope,
    pub(crate) tree: Tree,
    pub(crate) names: Names,
    pub(crate) notation: Notation,
    pub(crate) frame: Frame,
    /// What the file's name says that it is.
    pub(crate) claim: Option<Family>,
    /// What a plain notation was inferred from. Other formats leave it empty.
    pub(crate) evidence: Evidence,
    /// The choices that EBNF was read with. Other formats leave the default.
    pub(crate) ebnf: Dialect,
}

impl Parsed {
    pub(crate) fn new(
        text: Rope,
        tree: Tree,
        names: Names,
        notation: Notation,
        claim: Option<Family>,
    ) -> Self {
        let (frame, evidence, ebnf) = Default::default();
        Self { text, tree, names, notation, frame, claim, evidence, ebnf }
    }

    pub(crate) fn slice(&self, span: Span) -> Cow<'_, str> {
        self.text.byte_slice(span.range()).into()
    }
}
