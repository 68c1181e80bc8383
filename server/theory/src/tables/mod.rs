//! Parser tables, their conflicts, and sentences that explain the conflicts.
//!
//! An *item* is a production with a dot in its body. A *state* of an LR automaton is a set of items: its
//! *kernel*, and the *closure* that the kernel predicts. A table has a *row* for each state, or in LL(1) for
//! each nonterminal, and a *column* for each *lookahead*. A *conflict* is a cell with more than one entry.

mod ambiguity;
mod augmented;
mod automaton;
mod budget;
mod cell;
mod digraph;
mod examples;
pub(crate) mod glr;
mod lalr;
mod ll1;
mod lr0;
mod lr1;
mod lr_table;
mod method;
mod precedence;
mod sets;
mod table;
#[cfg(test)]
mod testing;
mod trace;
mod walks;

pub use ambiguity::{Decision, decide_ambiguity};
pub use augmented::Lookahead;
pub use budget::TableHalt;
pub use cell::{Action, Cell, Conflict};
pub use examples::{ActionTree, Examples, GaveUp, MarkedSentence, OutlineNode, TwoTrees, Use};
pub use method::Method;
pub use precedence::{Associativity, Level, Precedence};
pub use sets::{FirstAndFollow, first_and_follow};
pub use table::{DottedProduction, Table};
pub use trace::{Trace, TraceEnd, TraceStep};
