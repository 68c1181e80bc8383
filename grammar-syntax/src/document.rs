//! A text with its parse, kept in step through edits.

use std::borrow::Cow;
use std::ops::Range;

use ropey::Rope;

use crate::notation::Evidence;
use crate::parser::{Blocks, parse};
use crate::whole::Parsed;
use crate::{Foreign, Names, Notation, Span, Tree};

/// A longer text is kept but not parsed.
pub const MOST_BYTES: usize = 64 << 20;

#[derive(Clone, Debug)]
pub struct Document {
    text: Rope,
    tree: Tree,
    names: Names,
    notation: Notation,
    evidence: Evidence,
    /// How large `names` may grow before a full parse drops those that edits have left unused.
    most_name_bytes: usize,
}

impl Document {
    pub fn new(text: &str) -> Self {
        let (parsed, rope) = Parsed::in_two_parts(within_limit(text), || Rope::from_str(text));
        Self::assemble(rope, parsed)
    }

    fn assemble(text: Rope, Parsed { tree, names, notation, evidence }: Parsed) -> Self {
        Self { text, tree, most_name_bytes: 2 * names.bytes() + (64 << 10), names, notation, evidence }
    }

    pub fn text(&self) -> &Rope {
        &self.text
    }

    pub fn slice(&self, span: Span) -> Cow<'_, str> {
        self.text.byte_slice(span.range()).into()
    }

    pub fn tree(&self) -> &Tree {
        &self.tree
    }

    pub fn names(&self) -> &Names {
        &self.names
    }

    pub fn notation(&self) -> &Notation {
        &self.notation
    }

    /// Why the file is not to be read as a grammar, if it is not.
    pub fn foreign(&self) -> Option<Foreign> {
        crate::foreign::judge(self)
    }

    /// Replaces the bytes in `range`, which is moved onto character boundaries within the text, and
    /// returns how many blocks were parsed. The result equals that of parsing the new text afresh.
    pub fn edit(&mut self, range: Range<usize>, replacement: &str) -> usize {
        let old = self.text.clone();
        let character = |offset: usize| old.byte_to_char(offset.min(old.len_bytes()));
        let characters = character(range.start)..character(range.end.max(range.start));
        let range = old.char_to_byte(characters.start)..old.char_to_byte(characters.end);
        self.text.remove(characters.clone());
        self.text.insert(characters.start, replacement);

        let is_parsed = !self.tree.blocks.is_empty() && self.text.len_bytes() <= MOST_BYTES;
        let reparsed = if is_parsed { self.reparse(&old, range) } else { None };
        reparsed.filter(|_| self.names.bytes() <= self.most_name_bytes).unwrap_or_else(|| {
            *self = Self::assemble(self.text.clone(), Parsed::new(within_limit(&String::from(&self.text))));
            self.tree.blocks.len()
        })
    }

    /// Gives up if the edit changes how the other blocks read.
    fn reparse(&mut self, old: &Rope, edited: Range<usize>) -> Option<usize> {
        let starts = &self.tree.blocks;
        let growth = self.text.len_bytes().wrapping_sub(old.len_bytes());
        // The edit may turn a block's first line into more of the block before.
        let start = starts[starts.partition_point(|&start| start as usize <= edited.start).saturating_sub(2)]
            as usize;
        let untouched = &starts[starts.partition_point(|&start| start as usize <= edited.end)..];

        // Lex a window of the new text until a block ends where an untouched one starts.
        let mut reach = 1;
        let (window, blocks) = loop {
            let window_end = untouched
                .get(reach)
                .map_or(self.text.len_bytes(), |&end| (end as usize).wrapping_add(growth));
            let window = String::from(self.text.byte_slice(start..window_end));
            let rejoins = |end: u32| {
                untouched.binary_search(&((start + end as usize).wrapping_sub(growth) as u32)).is_ok()
            };
            let blocks = Blocks::lex(&window, rejoins);
            if blocks.end() < window.len() || reach >= untouched.len() {
                break (window, blocks);
            }
            reach *= 4;
        };
        let old_end = (start + blocks.end()).wrapping_sub(growth);

        let replaced = String::from(old.byte_slice(start..old_end));
        Blocks::lex(&replaced, |_| false)
            .iter()
            .for_each(|(_, tokens)| self.evidence.subtract(&replaced, tokens));
        let of_the_rest = self.evidence.clone();
        blocks.iter().for_each(|(_, tokens)| self.evidence.add(&window, tokens));
        let old_notation = std::mem::replace(&mut self.notation, Notation::infer(&self.evidence));
        if !self.notation.parses_like(&old_notation, &of_the_rest) {
            return None;
        }
        let patch = parse(&window, &blocks, &self.notation, &mut self.names);
        let count = patch.blocks.len();
        // An empty span at the very end of the text belongs to the last block.
        let end = if old_end == old.len_bytes() { u32::MAX } else { old_end as u32 };
        self.tree.splice(start as u32..end, patch, growth as u32);
        Some(count)
    }
}

fn within_limit(text: &str) -> &str {
    if text.len() > MOST_BYTES { "" } else { text }
}
