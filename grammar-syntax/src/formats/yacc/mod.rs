//! Whole files for Yacc and Bison: declarations, rules with their actions, and the code around them.
//!
//! `lexer` cuts the text into tokens, and takes each block of `code` as one. `blocks` groups them into statements,
//! which `declaration` and `rule` turn into the tree. Whatever is not a symbol of a production becomes a
//! [`Mark`](crate::Mark).

mod blocks;
mod builder;
mod code;
mod declaration;
mod lexer;
mod literal;
mod reader;
mod recognise;
mod rule;

use std::ops::Range;

use ropey::Rope;

pub use self::literal::{c_quoted, is_yacc_name, without_c_escapes};
use super::{Format, writer};
use crate::parsed::Parsed;
use crate::{Edit, Family, Lines, MarkKind};

#[derive(Debug)]
pub(super) struct Yacc;

impl Format for Yacc {
    fn family(&self) -> Family {
        Family::Yacc
    }

    fn recognises(&self, head: &str, claim: Option<Family>) -> bool {
        recognise::is_yacc(head, claim)
    }

    fn read(&self, text: &str, claim: Option<Family>, rope: &dyn Fn() -> Rope) -> Parsed {
        reader::read(text, claim, rope())
    }

    fn reread(&self, parsed: &mut Parsed, old: &Rope, edited: Range<usize>) -> Option<usize> {
        reader::reread(parsed, old, edited)
    }

    /// A file with actions is not formatted, since their code is indented to match the bars and cannot move with them.
    fn align(&self, lines: Lines) -> Vec<Edit> {
        let has_actions = lines.tree().marks.iter().any(|mark| matches!(mark.kind, MarkKind::Action { .. }));
        if has_actions { Vec::new() } else { writer::align(lines) }
    }
}
