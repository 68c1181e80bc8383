//! Context-free grammars: analyses, transformations and sentences. No text and no I/O.
//!
//! A *symbol* is a *terminal* or a *nonterminal*. A *production* is a *head* and one *body*. A *rule*
//! is the productions of one head, as *alternatives*. A *sentence* is a string of terminals. Symbols are
//! numbers here: naming them is the caller's job.

#![forbid(unsafe_code)]

mod alternative;
mod analysis;
mod automata;
mod book;
mod cancel;
mod cheapest_first;
mod draft;
mod effort;
mod equivalence;
mod grammar;
mod graph;
mod groups;
#[doc(hidden)]
pub mod internal;
mod marking;
mod mending;
mod numbering;
mod occurrences;
mod options;
mod refactor;
mod released;
mod rewrite;
mod sentences;
mod sets;
mod tables;
mod tidy;
mod transform;
mod tree;
mod weights;
#[cfg(test)]
mod worked_example;

pub use analysis::{
    Derivable, Follow, Form, Recursion, Shortest, Usefulness, duplicates, first, follow, unit_reach,
};
pub use cancel::Cancel;
pub use equivalence::{Equivalence, Proof, equivalence};
pub use grammar::{
    Grammar, GrammarBuilder, Nonterminal, Production, Symbol, Terminal, nonterminals_in, unit_target,
};
pub use groups::Groups;
pub use options::Options;
pub use refactor::{Refactoring, factor_through, fold_list, fold_option, hidden_prefix, is_list, refactor};
pub use released::Reading;
pub use rewrite::{Declined, Reason, Rewrite, Role, RoundSet, Stage, Step};
pub use sentences::{
    Ambiguity, Comparison, Count, Forest, Halt, Parser, RandomSentences, Sentences, Side, compare,
    find_ambiguity,
};
pub use tables::{
    Action, ActionTree, Associativity, Cell, Conflict, Decision, DottedProduction, Examples, FirstAndFollow,
    GaveUp, Level, Lookahead, MarkedSentence, Method, OutlineNode, Precedence, Table, TableHalt, Trace,
    TraceEnd, TraceStep, TwoTrees, Use, decide_ambiguity, first_and_follow,
};
pub use transform::direct_recursion::Ending;
pub use transform::transform;
pub use tree::{Tree, TreeNode};
pub use weights::{
    Likelihood, SUM_TOLERANCE, WeightError, Weighted, WeightedParser, Wide, empty_weights, refactor_weighted,
    transform_weighted,
};
