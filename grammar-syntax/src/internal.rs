//! What only the other crates of cfgls need. It is no interface, and may change in any release.

pub use crate::reading::{Choice, MOST_BYTES_JUDGED, Question, Spacing, Weights};
use crate::{Document, Foreign, OtherFormat, Span, other_format, reading};

/// What is open about how `document` is read. Without `is_thorough` there is no audit, and almost no cost.
pub fn questions(document: &Document, is_thorough: bool) -> Vec<Question> {
    reading::questions(&document.parsed, &document.decisions, is_thorough)
}

/// Where the judge has departed from the first reading, sure or not.
pub fn decisions(document: &Document) -> impl Iterator<Item = &Question> {
    document.decisions.iter().map(|decision| &decision.question)
}

/// What the file surely is, and the place that shows it, if that is no grammar for cfgls.
pub fn certain_other_format(document: &Document, foreign: Option<Foreign>) -> Option<(OtherFormat, Span)> {
    other_format::certain(&document.parsed, document.named_for, foreign)
}
