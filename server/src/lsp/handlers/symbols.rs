//! The outline, workspace symbols, folds and selections.
#![allow(deprecated, reason = "LSP's symbol types have a deprecated field that must be filled in")]

use grammar_ide::{Analysis, Cancel, Definition};
use tower_lsp::jsonrpc::Result;
use tower_lsp::lsp_types::*;

use crate::lsp::disk;
use crate::lsp::session::{Length, Session, View, blocking};

const MOST_WORKSPACE_SYMBOLS: usize = 500;

fn flat(view: &View, definition: Definition) -> SymbolInformation {
    let (name, location) = (definition.name, view.location(definition.span));
    SymbolInformation {
        name,
        kind: SymbolKind::CLASS,
        tags: None,
        deprecated: None,
        location,
        container_name: None,
    }
}

pub(crate) fn outline(view: &View, analysis: &Analysis) -> Result<Option<DocumentSymbolResponse>> {
    let nested = |Definition { name, detail, span, head }| DocumentSymbol {
        name,
        detail: Some(detail),
        kind: SymbolKind::CLASS,
        tags: None,
        deprecated: None,
        range: view.range(span),
        selection_range: view.range(head),
        children: None,
    };
    let definitions = analysis.definitions("").into_iter();
    Ok(Some(if view.abilities.nested_symbols {
        DocumentSymbolResponse::Nested(definitions.map(nested).collect())
    } else {
        DocumentSymbolResponse::Flat(definitions.map(|definition| flat(view, definition)).collect())
    }))
}

/// Searches the open documents, and then the other grammar files of the workspace.
pub(crate) async fn in_workspace(session: &Session, query: String) -> Result<Vec<SymbolInformation>> {
    let (mut open, folders, abilities, settings) = {
        let state = session.state();
        (state.documents.all(), state.folders.clone(), state.abilities, state.settings.clone())
    };
    let cancel = Cancel::default();
    blocking(Length::Long, cancel.clone(), move || {
        open.retain(|snapshot| !is_copy_of_a_file(&snapshot.uri));
        let seen = open.iter().filter_map(|snapshot| disk::path_of(&snapshot.uri)).collect();
        let closed = disk::closed_documents(&folders, seen).take_while(|_| !cancel.is_cancelled());
        let symbols = open.into_iter().chain(closed).flat_map(|snapshot| {
            let definitions = snapshot.analysis().map_or(Vec::new(), |analysis| analysis.definitions(&query));
            let view = View { snapshot, abilities, settings: settings.clone(), cancel: cancel.clone() };
            definitions.into_iter().map(move |definition| flat(&view, definition))
        });
        Ok(symbols.take(MOST_WORKSPACE_SYMBOLS).collect())
    })
    .await
}

/// An older version or a preview, such as `git:/g.cfg?HEAD`.
fn is_copy_of_a_file(uri: &Url) -> bool {
    uri.scheme() != "file" && (uri.query().is_some() || disk::path_of(uri).is_some_and(|path| path.exists()))
}

pub(crate) fn folds(view: &View, analysis: &Analysis) -> Result<Option<Vec<FoldingRange>>> {
    let folds = analysis.folds().into_iter().map(|fold| {
        let (Range { start, end }, kind) =
            (view.range(fold.span), fold.is_comment.then_some(FoldingRangeKind::Comment));
        FoldingRange { start_line: start.line, end_line: end.line, kind, ..FoldingRange::default() }
    });
    Ok(Some(folds.filter(|fold| fold.end_line > fold.start_line).collect()))
}

pub(crate) fn selections(
    view: &View,
    analysis: &Analysis,
    positions: Vec<Position>,
) -> Result<Option<Vec<SelectionRange>>> {
    let chain = |position| {
        let outermost_first = analysis.selections(view.offset(position)).into_iter().rev();
        outermost_first.fold(None, |parent: Option<_>, span| {
            Some(SelectionRange { range: view.range(span), parent: parent.map(Box::new) })
        })
    };
    Ok(positions.into_iter().map(chain).collect())
}
