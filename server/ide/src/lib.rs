//! What an editor or a command line asks about a grammar file, answered in byte offsets. No LSP types.
//!
//! [`Analysis::new`] is the way in. Everything that changes a file returns [`Edit`]s, which have been
//! applied to a copy and read back before they are handed out.

#![forbid(unsafe_code)]

mod actions;
mod ambiguity;
mod analysis;
mod convert;
mod declared;
mod diagnostics;
mod edit;
mod facade;
mod features;
mod figure;
mod findings;
mod formats;
#[doc(hidden)]
pub mod internal;
mod marking;
mod one_line;
mod reading;
mod refusal;
mod released;
mod report;
mod sentences;
mod symbols;
mod tables;
#[cfg(test)]
mod testing;
mod transformations;
mod weights;
mod wording;

pub use actions::{Action, Scope};
pub use ambiguity::AmbiguityAnswer;
pub use analysis::Analysis;
pub use analysis::open::Unread;
pub use convert::Target;
pub use features::completion::{Completion, CompletionKind, Completions};
pub use features::diagram::Diagram;
pub use features::graph::{Graph, GraphKind, Node};
pub use features::highlighting::{Highlight, HighlightKind};
pub use features::info::Info;
pub use features::navigation::Occurrence;
pub use features::outline::{Definition, Fold};
pub use findings::{Code, Diagnostic, Related, Severities, Severity};
pub use grammar_syntax::{Document, Edit, Family, MOST_BYTES, Rope, Span, apply};
pub use grammar_theory::{Cancel, Method};
pub use refusal::Refusal;
pub use sentences::{
    CompareAnswer, DEFAULT_MAX_LENGTH, ParseTree, Parsed, Probability, Verdict, compare, compare_deeply,
};
pub use tables::{
    Class, ConflictChoice, ConflictExample, ExplainedConflict, Grid, GridCell, GridRow, ParserTable,
    ShownItem, ShownState, ShownStep, ShownTrace, SymbolSets, TableFormat, TableJson, TableOptions,
};
pub use transformations::{TransformOptions, Transformation, Transformed};
pub use wording::escaping::csv_field;
pub use wording::phrases::plural;
