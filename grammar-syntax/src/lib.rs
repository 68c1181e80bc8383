//! Text to rules and back: reading grammar files incrementally, and writing changes in their own manner.
//!
//! A *rule* is the text that writes one or more productions, as *alternatives*. A *word* is one symbol
//! as written. A *block* is the unit of reparsing: a rule's first line and all up to the next one's.
//! Offsets are bytes.

#![forbid(unsafe_code)]

mod characters;
mod document;
mod edit;
mod formats;
mod lines;
mod names;
mod other_format;
mod parsed;
mod pins;
mod problem;
mod revision;
mod span;
mod stale_pins;
mod tree;

pub use characters::{is_compact_name, is_empty_spelling, is_name, is_newline, is_nltk_name};
pub use document::{Document, MOST_BYTES};
pub use edit::{Edit, apply, merged, trimmed};
pub use formats::Obstacle;
pub use formats::plain::{Choice, Foreign, Frame, Guess, Item, Notation, SymbolList, Unruled};
pub use lines::{Lines, like_item};
pub use names::{Name, Names, Spelling};
pub use other_format::OtherFormat;
pub use pins::{PIN_KEYS, Pin, pin_keys, pins_in};
pub use problem::{Doubt, Expected, Problem, ProblemKind, Unsupported};
pub use revision::{NewBody, NewRule, Revision};
pub use ropey::Rope;
pub use span::Span;
pub use stale_pins::is_stale_pin;
pub use tree::{Alternative, Aside, AsideKind, Comment, CommentKind, Rule, Tree, Word};
