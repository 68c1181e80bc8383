//! Completion, rename and formatting.

use grammar_ide::{Analysis, Completion, CompletionKind};
use tower_lsp::jsonrpc::Result;
use tower_lsp::lsp_types::*;

use crate::lsp::session::View;
use crate::lsp::to_proto::refusal;

pub(crate) fn completion(
    view: &View,
    analysis: &Analysis,
    offset: u32,
) -> Result<Option<CompletionResponse>> {
    let completions = analysis.completions(offset);
    let range = view.range(completions.span);
    let item = |(rank, Completion { text, kind, detail, filter })| CompletionItem {
        sort_text: Some(format!("{rank:03}")),
        kind: Some(match kind {
            CompletionKind::Nonterminal => CompletionItemKind::CLASS,
            CompletionKind::Terminal => CompletionItemKind::CONSTANT,
            CompletionKind::Keyword => CompletionItemKind::KEYWORD,
        }),
        detail: Some(detail),
        filter_text: filter,
        text_edit: Some(TextEdit::new(range, text.clone()).into()),
        label: text,
        ..CompletionItem::default()
    };
    Ok(Some(
        CompletionList {
            is_incomplete: completions.is_partial,
            items: completions.items.into_iter().enumerate().map(item).collect(),
        }
        .into(),
    ))
}

pub(crate) fn prepare_rename(
    view: &View,
    analysis: &Analysis,
    offset: u32,
) -> Result<Option<PrepareRenameResponse>> {
    Ok(Some(PrepareRenameResponse::Range(view.range(analysis.prepare_rename(offset).map_err(refusal)?))))
}

pub(crate) fn rename(
    view: &View,
    analysis: &Analysis,
    offset: u32,
    name: &str,
) -> Result<Option<WorkspaceEdit>> {
    Ok(Some(view.workspace_edit(analysis.rename(offset, name).map_err(refusal)?)))
}

pub(crate) fn format(view: &View, analysis: &Analysis) -> Result<Option<Vec<TextEdit>>> {
    Ok(Some(view.text_edits(analysis.format().map_err(refusal)?)))
}
