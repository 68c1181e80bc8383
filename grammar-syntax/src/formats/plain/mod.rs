//! The plain format: rules of a head, an arrow and alternatives, in whatever notation their author knows.
//!
//! Reading goes `survey` → `lexer` → `inference` → `parser` → `frame`, and `reader` drives it.

mod foreign;
mod frame;
mod inference;
mod lexer;
mod listing;
mod parser;
mod reader;
mod survey;
pub(crate) mod touching;

use std::ops::Range;

pub use self::foreign::Foreign;
pub(super) use self::foreign::why_foreign;
pub use self::frame::{Frame, Item, SymbolList};
pub(super) use self::lexer::is_treebank;
pub(crate) use self::lexer::{
    Kind, Lexing, Openings, TRAILING_COMMENT_SIGNS, latex, starts_trailing_comment,
};
pub(crate) use self::listing::Label;
pub(super) use self::reader::read_with;
use super::format::Format;
use super::writer;
use crate::parsed::Parsed;
use crate::{Family, Rope, Span};

#[derive(Debug)]
pub(super) struct Plain;

impl Format for Plain {
    fn family(&self) -> Family {
        Family::Plain
    }

    /// The plain format accepts any file. `foreign` tells afterwards if it is no grammar.
    fn recognises(&self, _head: &str, _: Option<Family>) -> bool {
        true
    }

    fn read(&self, text: &str, claim: Option<Family>, rope: &dyn Fn() -> Rope) -> Parsed {
        Parsed { claim, ..reader::read(text, rope) }
    }

    fn reread(&self, parsed: &mut Parsed, old: &Rope, edited: Range<usize>) -> Option<usize> {
        reader::reread(parsed, old, edited)
    }

    fn foreign(&self, parsed: &Parsed) -> Option<Foreign> {
        why_foreign(parsed)
    }

    fn weight(&self, parsed: &Parsed, alternative: usize) -> Option<Span> {
        writer::weight(parsed, alternative)
    }

    fn weights(&self, parsed: &Parsed, text: &str) -> Vec<Option<Span>> {
        writer::weights(parsed, text)
    }
}
