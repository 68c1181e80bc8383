//! Where each production and symbol of the grammar comes from in the text.

use std::borrow::Cow;
use std::sync::Arc;

use grammar_syntax::{Document, Span};
use grammar_theory::Production;

use super::records::Records;

/// The only link between the grammar's numbers and the tree's.
pub(crate) enum SourceMap {
    /// Each production is the alternative of the same number, so the tree has every answer.
    OneToOne(Arc<Document>),
    Recorded(Records),
}

impl SourceMap {
    /// The index in the tree of the alternative that writes `production`, or that it was made from.
    pub(crate) fn alternative_of(&self, production: Production) -> usize {
        match self {
            Self::OneToOne(_) => production.index(),
            Self::Recorded(records) => records.alternative_of(production),
        }
    }

    pub(crate) fn production_of(&self, alternative: usize) -> Production {
        match self {
            Self::OneToOne(_) => Production::new(alternative),
            Self::Recorded(records) => records.production_of(alternative),
        }
    }

    /// Whether `production` is written in the text as an alternative or a branch, and is not just implied by an
    /// operator.
    pub(crate) fn is_written(&self, production: Production) -> bool {
        match self {
            Self::OneToOne(_) => true,
            Self::Recorded(records) => records.is_written(production),
        }
    }

    /// The text to mark for `production`. Never empty.
    pub(crate) fn span(&self, production: Production) -> Span {
        match self {
            Self::OneToOne(document) => visible_span(document, production.index()),
            Self::Recorded(records) => records.span(production),
        }
    }

    /// For each symbol of the body, where it is written or what it was made from.
    pub(crate) fn symbol_spans(&self, production: Production) -> Cow<'_, [Span]> {
        match self {
            Self::OneToOne(document) => {
                let tree = document.tree();
                tree.words_of(&tree.alternatives[production]).iter().map(|word| word.span).collect()
            }
            Self::Recorded(records) => records.symbol_spans(production).into(),
        }
    }
}

/// An alternative with nothing written is marked by the sign before it.
pub(super) fn visible_span(document: &Document, alternative: usize) -> Span {
    let (tree, text) = (document.tree(), document.text());
    let body = tree.alternatives[alternative].body;
    if !body.is_empty() {
        return body;
    }
    let rule = &tree.rules[tree.rule_of(alternative)];
    if rule.arrow.is_empty() {
        rule.head.span
    } else if rule.arrow.end == body.start {
        rule.arrow
    } else {
        Span { start: text.char_to_byte(text.byte_to_char(body.start as usize) - 1) as u32, ..body }
    }
}
