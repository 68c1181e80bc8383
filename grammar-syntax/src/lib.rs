//! Text to rules: a lexer and a parser for `.cfg` files, notation inference and incremental reparsing.
//!
//! A *rule* is the text that writes one or more productions, as *alternatives*. A *word* is one symbol
//! as written. A *block* is the unit of reparsing: a rule's first line and all up to the next one's.
//! Offsets are bytes.

#![forbid(unsafe_code)]

mod characters;
mod document;
mod foreign;
mod lexer;
mod names;
mod notation;
mod parser;
mod problem;
mod span;
mod tree;
mod whole;

pub use characters::{is_compact_name, is_empty_spelling, is_name, is_nltk_name};
pub use document::{Document, MOST_BYTES};
pub use foreign::Foreign;
pub use names::{Name, Names, Spelling};
pub use notation::{Notation, PIN_KEYS, Pin, Unruled, pins_in};
pub use problem::{Doubt, Expected, Problem, ProblemKind, Unsupported};
pub use ropey::Rope;
pub use span::Span;
pub use tree::{Alternative, Aside, AsideKind, Comment, CommentKind, Rule, Tree, Word};
