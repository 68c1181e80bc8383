//! What each request takes beside its document.

use serde::Deserialize;
use tower_lsp::lsp_types::{Position, TextDocumentIdentifier};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Params<T> {
    pub(crate) text_document: TextDocumentIdentifier,
    #[serde(flatten)]
    pub(crate) rest: T,
}

#[derive(Deserialize)]
pub(crate) struct Nothing {}

/// The parameters of a request about one table.
#[derive(Deserialize)]
pub(crate) struct OfTable<T> {
    pub(crate) method: String,
    #[serde(flatten)]
    pub(crate) rest: T,
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub(crate) struct TransformParams {
    pub(crate) name: String,
    #[serde(default)]
    #[cfg_attr(test, ts(as = "Option<bool>", optional))]
    pub(crate) drop_empty: bool,
    #[serde(default)]
    #[cfg_attr(test, ts(as = "Option<bool>", optional))]
    pub(crate) steps: bool,
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct FormParams {
    pub(crate) name: String,
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct ParseParams {
    pub(crate) sentence: String,
    /// Which of the trees to give, from 0.
    #[serde(default)]
    pub(crate) tree: u8,
    /// What to give beside the tree: `leftmost`, `rightmost` or `cyk`.
    #[cfg_attr(test, ts(optional))]
    pub(crate) show: Option<String>,
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct GenerateParams {
    pub(crate) count: usize,
    /// With it, the sentences are random.
    #[cfg_attr(test, ts(as = "Option<u32>", optional))]
    pub(crate) seed: Option<u64>,
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub(crate) struct CompareParams {
    pub(crate) other_name: String,
    /// Its ending can tell the notation, where the other name is no file's.
    #[cfg_attr(test, ts(optional))]
    pub(crate) other_file: Option<String>,
    pub(crate) other_text: String,
    #[cfg_attr(test, ts(optional))]
    pub(crate) max_length: Option<usize>,
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub(crate) struct AmbiguityParams {
    #[cfg_attr(test, ts(optional))]
    pub(crate) max_length: Option<usize>,
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct GraphParams {
    #[serde(default)]
    #[cfg_attr(test, ts(type = "Position"))]
    pub(crate) position: Position,
    #[serde(default)]
    pub(crate) units: bool,
    /// Fewer nodes than usual.
    #[cfg_attr(test, ts(optional))]
    pub(crate) most: Option<usize>,
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct DiagramParams {
    #[serde(default)]
    #[cfg_attr(test, ts(type = "Position"))]
    pub(crate) position: Position,
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct RowParams {
    /// The position of a row that is to be shown.
    #[serde(default)]
    pub(crate) row: usize,
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct ConflictParams {
    pub(crate) index: usize,
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct TraceParams {
    pub(crate) sentence: String,
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub(crate) struct JudgeParams {
    pub(crate) standard: Standard,
    #[cfg_attr(test, ts(optional))]
    pub(crate) max_length: Option<usize>,
}

/// What a grammar is held against.
#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(untagged)]
pub(crate) enum Standard {
    Language { language: String },
    Grammar { name: String, text: String },
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct ExportParams {
    pub(crate) figure: Figure,
    pub(crate) format: FigureFormat,
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Figure {
    Tree(Vec<TreeLabel>),
    Derivation(Vec<[String; 3]>),
    Sheet(Vec<Vec<String>>),
    Lines(Vec<String>),
    Cyk(String),
    Table(String),
    Automaton(String),
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct TreeLabel {
    pub(crate) label: String,
    pub(crate) depth: usize,
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub(crate) enum FigureFormat {
    Text,
    Latex,
    Csv,
}
