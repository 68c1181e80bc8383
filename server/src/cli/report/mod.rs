//! Diagnostics for people, for programs and for CI.

mod github;
mod json;
mod printer;
mod text;

use grammar_ide::{Diagnostic, Rope};

pub(super) use self::printer::{Format, Printer};
pub(super) use self::text::{NoteCounts, error_line, note, note_line, warn};

pub(super) struct Findings<'a> {
    pub(super) file: &'a str,
    pub(super) text: &'a Rope,
    pub(super) diagnostics: Vec<Diagnostic>,
}

impl Findings<'_> {
    /// The line and the column in characters, both from 1.
    fn place(&self, offset: u32) -> (usize, usize) {
        let (line, column) =
            crate::position::locate(self.text, offset as usize, crate::position::Unit::Characters);
        (line + 1, column + 1)
    }
}
