//! Text to rules and back: reading grammar files incrementally, and writing changes in each file's own notation and
//! layout.
//!
//! A *rule* is the text that writes one or more productions, as *alternatives*. A *word* is one symbol as written. A
//! *block* is the unit of reparsing: a rule's first line and all up to the next one's. A *pin* is a setting in a
//! `# cfgls: …` comment. *Bare* means without quotes or angle brackets. Offsets are bytes.

#![forbid(unsafe_code)]

mod characters;
mod choice;
mod document;
mod edit;
mod empty;
mod escapes;
mod family;
mod format_note;
mod formats;
#[doc(hidden)]
pub mod internal;
mod latex_signs;
mod lines;
mod mark;
mod names;
mod notation;
mod operators;
mod other_format;
mod parsed;
mod parts;
mod pattern;
mod pin_values;
mod pins;
mod problem;
mod reading;
mod released;
mod revision;
mod set_notation;
mod span;
mod stale_pins;
mod syntax_error;
mod times;
mod tree;
mod word;

pub use characters::{TYPESET_STAR, is_compact_name, is_name, is_newline, is_nltk_name};
pub use document::{Document, MOST_BYTES};
pub(crate) use edit::apply_within;
pub use edit::{Edit, apply, merged, trimmed};
pub use empty::{is_empty_spelling, resembles_empty};
pub use escapes::{class_of, escape_at};
pub use family::Family;
pub use format_note::{FormatNote, FormatNoteKind, GbnfFault, Mistake, Unclear};
pub use formats::plain::{Foreign, Frame, Item, SymbolList};
pub use formats::yacc::{c_quoted, is_yacc_name, without_c_escapes};
pub use lines::{Lines, like_item};
pub use mark::{Grouping, Mark, MarkKind};
pub use names::{Name, Names, Spelling};
pub use notation::{Notation, Unruled};
pub use operators::Operators;
pub use other_format::OtherFormat;
pub use parts::{Part, Parts};
pub use pattern::Pattern;
pub use pins::{PIN_KEYS, Pin, comment_text, pin_keys, pins_in};
pub use problem::{Doubt, Expected, Problem, ProblemKind, Unsupported};
pub use released::{Choice, Guess, Note, NoteKind};
pub use revision::{NewBody, NewRule, Revision};
pub use ropey::Rope;
pub use span::Span;
pub use stale_pins::is_stale_pin;
pub use times::{DEEPEST_NESTING, MOST_COPIES, Times};
pub use tree::{Alternative, Aside, AsideKind, Comment, CommentKind, Rule, Tree};
pub use word::Word;
