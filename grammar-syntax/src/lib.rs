//! Text to rules: a lexer and a parser for `.cfg` files, notation inference and incremental reparsing.
//!
//! A *rule* is the text that writes one or more productions, as *alternatives*. A *word* is one symbol
//! as written. A *block* is the unit of reparsing: a rule's first line and all up to the next one's.
//! Offsets are bytes.

#![forbid(unsafe_code)]

mod characters;
mod document;
mod foreign;
mod frame;
mod guesses;
mod lexer;
mod listing;
mod names;
mod notation;
mod other_format;
mod parsed;
mod parser;
mod pins;
mod problem;
mod span;
mod survey;
mod touching;
mod tree;

pub use characters::{is_compact_name, is_empty_spelling, is_name, is_nltk_name};
pub use document::{Document, MOST_BYTES};
pub use foreign::Foreign;
pub use frame::{Frame, Item, SymbolList};
pub use guesses::{Choice, Guess};
pub use names::{Name, Names, Spelling};
pub use notation::{Notation, Unruled};
pub use other_format::OtherFormat;
pub use pins::{PIN_KEYS, Pin, pin_keys, pins_in};
pub use problem::{Doubt, Expected, Problem, ProblemKind, Unsupported};
pub use ropey::Rope;
pub use span::Span;
pub use tree::{Alternative, Aside, AsideKind, Comment, CommentKind, Rule, Tree, Word};
