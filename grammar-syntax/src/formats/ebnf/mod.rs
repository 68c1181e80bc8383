//! EBNF: ISO's, Wirth's, W3C's, BNF with brackets, and llama.cpp's GBNF, as one syntax with a few choices.
//!
//! `survey` makes the choices from the start of the file. Then each block goes `lexer` → `statements` → `classifier` →
//! `parser`, and `reader` drives that.

mod classifier;
pub(crate) mod dialect;
mod gbnf;
mod lexer;
mod parser;
mod reader;
mod rule_start;
mod statements;
mod survey;

pub(crate) use self::lexer::reads_as_a_class;
use std::ops::Range;

use super::format::Format;
use super::{head_of_text, plain};
use crate::parsed::Parsed;
use crate::{Family, Foreign, Rope};

#[derive(Debug)]
pub(super) struct Ebnf;

impl Format for Ebnf {
    fn family(&self) -> Family {
        Family::Ebnf
    }

    fn recognises(&self, head: &str, claim: Option<Family>) -> bool {
        survey::is_ebnf(head, claim)
    }

    fn read(&self, text: &str, claim: Option<Family>, rope: &dyn Fn() -> Rope) -> Parsed {
        reader::read(text, survey::survey(head_of_text(text), claim), claim, rope())
    }

    fn reread(&self, parsed: &mut Parsed, old: &Rope, edited: Range<usize>) -> Option<usize> {
        reader::reread(parsed, old, edited)
    }

    fn foreign(&self, parsed: &Parsed) -> Option<Foreign> {
        plain::why_foreign(parsed)
    }
}
