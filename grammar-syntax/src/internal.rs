//! What only the other crates of cfgls need. It is not a stable API, and may change in any release.

pub use crate::choice::{Choice, MOST_BYTES_JUDGED, Spacing, Weights};
pub use crate::escapes::{escaped_code_at, gbnf_escape_at};
pub use crate::latex_signs::latex_formula_for;
pub use crate::notation::Style;
pub use crate::reading::Question;
pub use crate::set_notation::{
    Expression, Item, Language, Node, Operator, Piece, SetError, SetText, parse_language,
};
pub use crate::stale_pins::MARK as STALE_PIN_MARK;
pub use crate::syntax_error::SyntaxError;
use crate::{Document, Foreign, Notation, OtherFormat, Span, other_format, reading};

/// The open questions about how `document` is read. Without `is_thorough` the audit is skipped, and this costs almost
/// nothing.
pub fn questions(document: &Document, is_thorough: bool) -> Vec<Question> {
    reading::questions(&document.parsed, &document.decisions, is_thorough)
}

/// Each place where the judge chose another reading than the first, whether or not it is sure.
pub fn decisions(document: &Document) -> impl Iterator<Item = &Question> {
    document.decisions.iter().map(|decision| &decision.question)
}

/// The other tool or notation that the file is written for, if any, and the place that shows it.
pub fn other_tool(document: &Document, foreign: Option<Foreign>) -> Option<(OtherFormat, Span)> {
    other_format::find(&document.parsed, document.named_for, foreign)
}

/// Whether every dialect of EBNF reads `text` as the class that it spells, and none as an option.
pub fn is_surely_a_class(text: &str) -> bool {
    crate::formats::ebnf::reads_as_a_class(text, true)
}

pub fn style(notation: &Notation) -> Style {
    notation.style()
}

/// Each place that the reader could not read, in any format.
pub fn syntax_errors(document: &Document) -> impl Iterator<Item = (Span, SyntaxError<'_>)> {
    document.parsed.syntax_errors()
}
