//! `cfgls/export`: a figure of the panel, as text to take away.

use grammar_ide::internal::{self as ide, write_figure};
use tower_lsp::jsonrpc::Result;

use crate::lsp::backend::Backend;
use crate::lsp::from_proto::method;
use crate::lsp::protocol::params::{ExportParams, Figure, FigureFormat, Params};
use crate::lsp::to_proto::refusal;

pub(crate) async fn export(backend: &Backend, params: Params<ExportParams>) -> Result<Option<String>> {
    let figure = match params.rest.figure {
        Figure::Tree(nodes) => {
            ide::Figure::Tree(nodes.into_iter().map(|node| (node.label, node.depth)).collect())
        }
        Figure::Derivation(forms) => ide::Figure::Derivation(forms),
        Figure::Sheet(rows) => ide::Figure::Sheet(rows),
        Figure::Lines(lines) => ide::Figure::Lines(lines),
        Figure::Cyk(sentence) => ide::Figure::Cyk(sentence),
        Figure::Table(id) => ide::Figure::Table(method(&id)?),
        Figure::Automaton(id) => ide::Figure::Automaton(method(&id)?),
    };
    let format = match params.rest.format {
        FigureFormat::Text => ide::FigureFormat::Text,
        FigureFormat::Latex => ide::FigureFormat::Latex,
        FigureFormat::Csv => ide::FigureFormat::Csv,
    };
    let work = backend.read_at_length("Exporting", &params.text_document.uri, move |view, analysis, _| {
        write_figure(analysis, figure, format, &view.cancel).map(Some).map_err(refusal)
    });
    work.await
}
