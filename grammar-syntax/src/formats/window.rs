//! The part of a text that an edit makes it necessary to read again.

use std::ops::Range;

use crate::parsed::Parsed;
use crate::{Rope, Tree};

pub(super) struct Window {
    /// The new text, from the first block that may have changed. It may go on past the last such block.
    pub(super) text: String,
    /// Where the changed blocks were in the old text.
    pub(super) old: Range<usize>,
    growth: usize,
    reaches_the_end: bool,
}

impl Window {
    /// Where the window for an edit at `offset` starts. That is one block early, since the edit may join its block to
    /// the one before.
    pub(super) fn start(parsed: &Parsed, offset: usize) -> usize {
        let starts = &parsed.tree.blocks;
        starts[starts.partition_point(|&start| start as usize <= offset).saturating_sub(2)] as usize
    }

    /// Lexes the new text around `edited`, until a block ends where an untouched one starts. `lex` is given a
    /// text and a test for such an end, and returns its blocks and where it stopped.
    pub(super) fn lex<B>(
        parsed: &Parsed,
        old: &Rope,
        edited: Range<usize>,
        lex: impl Fn(&str, &dyn Fn(u32) -> bool) -> (B, usize),
    ) -> (Self, B) {
        let starts = &parsed.tree.blocks;
        let growth = parsed.text.len_bytes().wrapping_sub(old.len_bytes());
        let start = Self::start(parsed, edited.start);
        let untouched = &starts[starts.partition_point(|&start| start as usize <= edited.end)..];
        let rejoins =
            |end: u32| untouched.binary_search(&((start + end as usize).wrapping_sub(growth) as u32)).is_ok();

        let mut reach = 1;
        loop {
            let moved = |&end: &u32| (end as usize).wrapping_add(growth);
            let end = untouched.get(reach).map_or(parsed.text.len_bytes(), moved);
            let text = String::from(parsed.text.byte_slice(start..end));
            let (blocks, length) = lex(&text, &rejoins);
            if length < text.len() || reach >= untouched.len() {
                let old_end = (start + length).wrapping_sub(growth);
                let reaches_the_end = old_end == old.len_bytes();
                return (Self { text, old: start..old_end, growth, reaches_the_end }, blocks);
            }
            // Growing by a factor keeps the repeated lexing linear.
            reach *= 4;
        }
    }

    /// Puts the parse of the window in the place of its old blocks, and returns how many it has.
    pub(super) fn splice(&self, tree: &mut Tree, patch: Tree) -> usize {
        let count = patch.blocks.len();
        // An empty span at the very end of the text belongs to the last block.
        let end = if self.reaches_the_end { u32::MAX } else { self.old.end as u32 };
        tree.splice(self.old.start as u32..end, patch, self.growth as u32);
        count
    }
}
