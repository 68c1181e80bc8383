//! How the result of a rewrite is to be written.

use grammar_theory::{Form, Nonterminal};
use rustc_hash::FxHashMap;

#[derive(Clone, Copy, Default)]
pub(crate) struct WriteOptions<'a> {
    /// Invent no character outside ASCII.
    pub(crate) ascii_only: bool,
    pub(crate) constructs: Constructs,
    /// The form that the result must keep once it is written.
    pub(crate) form: Option<Form>,
    /// An alternative of EBNF that becomes one other is changed where it differs, and keeps the rest of its layout.
    pub(crate) changes_in_place: bool,
    pub(crate) wishes: Option<&'a Wishes>,
}

/// Names for new symbols. Each gets the first of its own that is free.
pub(crate) type Wishes = FxHashMap<Nonterminal, Vec<String>>;

/// Which nonterminals are written as constructs, in a format that has them.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Constructs {
    /// The helpers that still have the shape of one, and what a rewrite makes of a common prefix or a recursion.
    #[default]
    WherePossible,
    /// As `WherePossible`, and also this symbol, which has a rule in the file.
    Also(Nonterminal),
    /// As `WherePossible`, except for this helper.
    Except(Nonterminal),
    None,
}
