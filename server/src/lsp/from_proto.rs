//! LSP's values to the project's.

use grammar_ide::{Method, Rope, Span};
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::{Position, Range};

use crate::position::{self, Unit};

pub(super) fn offset(text: &Rope, position: Position, unit: Unit) -> u32 {
    position::offset(text, position.line as usize, position.character as usize, unit) as u32
}

/// The ends of a reversed range are swapped.
pub(super) fn span(text: &Rope, range: Range, unit: Unit) -> Span {
    let (one, other) = (offset(text, range.start, unit), offset(text, range.end, unit));
    Span { start: one.min(other), end: one.max(other) }
}

pub(super) fn method(id: &str) -> Result<Method> {
    Method::from_id(id).ok_or_else(|| Error::invalid_params(format!("there is no method `{id}`")))
}
