//! What is kept of a table.

use grammar_syntax::Span;
use grammar_theory::{Grammar, Precedence, Production, Symbol, Table};
use rustc_hash::FxHashMap;

pub(crate) struct Built {
    pub(super) subject: Subject,
    pub(super) table: Table,
}

/// The grammar that the table is built for, as `subject.rs` makes it.
pub(super) struct Subject {
    pub(super) grammar: Grammar,
    pub(super) precedence: Precedence,
    /// For each production, where it comes from in the file.
    pub(super) origins: Vec<Origin>,
    pub(super) added_names: FxHashMap<Symbol, String>,
}

#[derive(Clone, Copy)]
pub(super) struct Origin {
    /// The production of the file that it is, or is a part of.
    pub(super) production: Production,
    pub(super) span: Span,
}
