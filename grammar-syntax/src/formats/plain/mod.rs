//! The plain format: rules of a head, an arrow and alternatives, in whatever notation their author knows.
//!
//! Reading goes `survey` → `lexer` → `notation` → `parser` → `frame` → `guesses`, and `reader` drives it.

mod foreign;
mod frame;
mod guesses;
mod lexer;
mod listing;
pub(crate) mod notation;
mod parser;
mod reader;
mod survey;
mod touching;

use std::ops::Range;

pub use self::foreign::Foreign;
pub(super) use self::foreign::judge;
pub use self::frame::{Frame, Item, SymbolList};
pub use self::guesses::{Choice, Guess};
pub(super) use self::lexer::is_treebank;
pub use self::notation::{Notation, Unruled};
use super::format::Format;
use super::writer;
use crate::parsed::Parsed;
use crate::{Family, Rope, Span};

#[derive(Debug)]
pub(super) struct Plain;

impl Format for Plain {
    fn name(&self) -> &'static str {
        "plain"
    }

    /// Whether it is a grammar at all shows only once it is read.
    fn recognises(&self, _head: &str, _: Option<Family>) -> bool {
        true
    }

    fn read(&self, text: &str, claim: Option<Family>, rope: &dyn Fn() -> Rope) -> Parsed {
        Parsed { claim, ..reader::read(text, rope) }
    }

    fn reread(&self, parsed: &mut Parsed, old: &Rope, edited: Range<usize>) -> Option<usize> {
        reader::reread(parsed, old, edited)
    }

    fn reconsider(&self, parsed: &mut Parsed) -> Vec<Guess> {
        guesses::reconsider(parsed)
    }

    fn foreign(&self, parsed: &Parsed) -> Option<Foreign> {
        judge(parsed)
    }

    fn weight(&self, parsed: &Parsed, alternative: usize) -> Option<Span> {
        writer::weight(parsed, alternative)
    }

    fn weights(&self, parsed: &Parsed, text: &str) -> Vec<Option<Span>> {
        writer::weights(parsed, text)
    }
}
