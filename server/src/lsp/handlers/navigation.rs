//! Hover, definitions, references and highlights.

use grammar_ide::internal::{HoverStyle, hover_in_an_editor};
use grammar_ide::{Analysis, Occurrence};
use tower_lsp::jsonrpc::Result;
use tower_lsp::lsp_types::*;

use crate::lsp::session::View;

pub(crate) fn hover(view: &View, analysis: &Analysis, offset: u32) -> Result<Option<Hover>> {
    let is_markdown = view.abilities.markdown_hover;
    let kind = if is_markdown { MarkupKind::Markdown } else { MarkupKind::PlainText };
    let hover = |(span, value)| Hover {
        contents: HoverContents::Markup(MarkupContent { kind, value }),
        range: Some(view.range(span)),
    };
    let mut style = HoverStyle::default();
    (style.is_markdown, style.shows_marks) = (is_markdown, view.abilities.hover_shows_diagnostics);
    Ok(hover_in_an_editor(analysis, offset, style, &view.settings.severities).map(hover))
}

pub(crate) fn definition(
    view: &View,
    analysis: &Analysis,
    offset: u32,
) -> Result<Option<GotoDefinitionResponse>> {
    let heads = analysis.occurrences(offset).into_iter().filter(|occurrence| occurrence.is_definition);
    Ok(Some(heads.map(|head| view.location(head.span)).collect::<Vec<_>>().into()))
}

pub(crate) fn references(
    view: &View,
    analysis: &Analysis,
    offset: u32,
    with_heads: bool,
) -> Result<Option<Vec<Location>>> {
    let wanted =
        analysis.occurrences(offset).into_iter().filter(|occurrence| with_heads || !occurrence.is_definition);
    Ok(Some(wanted.map(|occurrence| view.location(occurrence.span)).collect()))
}

pub(crate) fn highlights(
    view: &View,
    analysis: &Analysis,
    offset: u32,
) -> Result<Option<Vec<DocumentHighlight>>> {
    let highlight = |Occurrence { span, is_definition }| DocumentHighlight {
        range: view.range(span),
        kind: Some(if is_definition { DocumentHighlightKind::WRITE } else { DocumentHighlightKind::READ }),
    };
    Ok(Some(analysis.occurrences(offset).into_iter().map(highlight).collect()))
}
