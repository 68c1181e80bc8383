//! Semantic tokens and inlay hints.

use grammar_ide::internal::sign;
use grammar_ide::{Analysis, Span};
use tower_lsp::lsp_types::*;

use crate::lsp::legend::TYPES;
use crate::lsp::session::View;

/// A raised ε, which no notation uses. `?` would look like EBNF.
const NULLABLE_MARK: &str = "ᵋ";

pub(crate) fn tokens(view: &View, analysis: &Analysis, range: Option<Range>) -> SemanticTokens {
    let whole = Span::new(0, analysis.document().text().len_bytes());
    let (mut data, mut previous) = (Vec::new(), Position::default());
    for highlight in analysis.highlights(range.map_or(whole, |range| view.span(range))) {
        let token_type = TYPES.iter().position(|&(kind, _)| kind == highlight.kind).unwrap_or(0) as u32;
        let modifiers =
            [highlight.is_definition, highlight.is_nullable, highlight.is_useless, highlight.is_start];
        let token_modifiers_bitset =
            modifiers.iter().rev().fold(0, |bits, &holds| bits << 1 | u32::from(holds));
        let Range { start, end } = view.range(highlight.span);
        // Few clients take a token that spans lines.
        for line in start.line..=end.line {
            let from = if line == start.line { start.character } else { 0 };
            let to = if line == end.line {
                end
            } else {
                view.position(view.offset(Position::new(line, u32::MAX)))
            };
            if to.character > from {
                let delta_start = from - if line == previous.line { previous.character } else { 0 };
                let (delta_line, length) = (line - previous.line, to.character - from);
                data.push(SemanticToken {
                    delta_line,
                    delta_start,
                    length,
                    token_type,
                    token_modifiers_bitset,
                });
                previous = Position::new(line, from);
            }
        }
    }
    SemanticTokens { result_id: None, data }
}

pub(crate) fn hints(view: &View, analysis: &Analysis, range: Range) -> Vec<InlayHint> {
    let hint = |offset: u32, label: String, reason: String| InlayHint {
        position: view.position(offset),
        padding_left: (label != NULLABLE_MARK).then_some(true),
        label: label.into(),
        tooltip: Some(reason.into()),
        kind: None,
        text_edits: None,
        padding_right: None,
        data: None,
    };
    let range = view.span(range);
    let sign = sign(analysis, &view.cancel).filter(|&(offset, ..)| range.touches(Span::at(offset)));
    let mut hints = Vec::from_iter(sign.map(|(offset, label, reason)| hint(offset, label, reason)));
    if view.settings.nullable_hints {
        let nullable = analysis.nullable_hints(range).into_iter();
        hints.extend(nullable.map(|(offset, reason)| hint(offset, NULLABLE_MARK.to_owned(), reason)));
    }
    hints
}
