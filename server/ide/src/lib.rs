//! What an editor or a command line asks about a grammar file, answered in byte offsets. No LSP types.
//!
//! [`Analysis::new`] is the way in. Everything that changes a file returns [`Edit`]s, which have been
//! applied to a copy and read back before they are handed out.

#![forbid(unsafe_code)]

mod actions;
mod allowances;
mod analysis;
mod characters;
mod chosen_start;
mod derivations;
mod diagnostics;
mod edit;
mod escaping;
mod features;
mod forms;
mod helpers;
mod intended;
#[doc(hidden)]
pub mod internal;
mod lowering;
mod near_names;
mod new_names;
mod one_line;
mod phrases;
mod reach;
mod reading;
mod refusal;
mod released;
mod repetition;
mod sequence;
mod tables;
mod twins;
mod unreadable;
mod weights;
mod wording;
mod written_weights;

pub use actions::{Action, Scope};
pub use analysis::{Analysis, Unread};
pub use diagnostics::{Code, Diagnostic, Related, Severities, Severity};
pub use edit::Target;
pub use escaping::csv_field;
pub use features::completion::{Completion, CompletionKind, Completions};
pub use features::diagram::Diagram;
pub use features::graph::{Graph, GraphKind, Node};
pub use features::highlighting::{Highlight, HighlightKind};
pub use features::info::Info;
pub use features::navigation::Occurrence;
pub use features::outline::{Definition, Fold};
pub use features::sentences::{
    AmbiguityAnswer, CompareAnswer, DEFAULT_MAX_LENGTH, ParseTree, Parsed, Probability, Verdict, compare,
    compare_deeply,
};
pub use forms::{TransformOptions, Transformation, Transformed};
pub use grammar_syntax::{Document, Edit, Family, MOST_BYTES, Rope, Span, apply};
pub use grammar_theory::{Cancel, Method};
pub use phrases::plural;
pub use refusal::Refusal;
pub use tables::{
    Class, ConflictChoice, ConflictExample, ExplainedConflict, Grid, GridCell, GridRow, ParserTable,
    ShownItem, ShownState, ShownStep, ShownTrace, SymbolSets, TableFormat, TableJson, TableOptions,
};
