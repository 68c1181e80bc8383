//! A text with its parse in one reading: made whole, on two threads if it is large, or mended after an edit.

use std::borrow::Cow;
use std::ops::Range;

use crate::lexer::{Blocks, Dialect, Kind};
use crate::notation::Evidence;
use crate::parser::parse;
use crate::survey::{self, sample};
use crate::{Frame, Names, Notation, Rope, Span, Tree};

/// Below this, a thread costs more than it saves.
const LEAST_BYTES_TO_SHARE: usize = 256 << 10;

#[derive(Clone, Debug)]
pub(crate) struct Parsed {
    pub(crate) text: Rope,
    pub(crate) tree: Tree,
    pub(crate) names: Names,
    pub(crate) notation: Notation,
    pub(crate) frame: Frame,
    evidence: Evidence,
}

impl Parsed {
    /// `guessed` are pins that the text does not have. `rope` is kept as the text.
    pub(crate) fn new(text: &str, rope: Rope, guessed: &[String]) -> Self {
        let dialect = survey::dialect(&sample::of_text(text));
        let (blocks, evidence) = gather(text, text.len(), &dialect);
        let mut notation = Notation::infer(&evidence, &dialect, guessed);
        if notation.touching {
            let heads = blocks.tokens.iter().filter(|token| token.kind == Kind::Head);
            notation.special_heads.extend(heads.map(|head| head.span.of(text).to_owned()));
        }
        let (tree, names) = parse_alone(text, &blocks, &notation);
        Self::assemble(rope, tree, names, notation, evidence)
    }

    /// The same result as [`Parsed::new`]. This thread takes the smaller part, and makes the rope.
    pub(crate) fn in_two_parts(text: &str, make_rope: impl FnOnce() -> Rope) -> Self {
        if text.len() < LEAST_BYTES_TO_SHARE {
            return Self::new(text, make_rope(), &[]);
        }
        let dialect = survey::dialect(&sample::of_text(text));
        let Some(cut) = likely_block_start(text, &dialect) else { return Self::new(text, make_rope(), &[]) };
        let back = &text[cut..];
        let (((front_blocks, mut evidence), rope), (back_blocks, back_evidence)) =
            join(|| (gather(text, cut, &dialect), make_rope()), || gather(back, back.len(), &dialect));
        evidence.absorb(back_evidence);
        let notation = Notation::infer(&evidence, &dialect, &[]);
        // The cut may lie in a long comment.
        if front_blocks.end() != cut || notation.touching {
            return Self::new(text, rope, &[]);
        }
        let ((mut tree, mut names), (mut back_tree, back_names)) = join(
            || parse_alone(text, &front_blocks, &notation),
            || parse_alone(back, &back_blocks, &notation),
        );
        back_tree.renumber(&names.absorb(&back_names));
        tree.splice(cut as u32..u32::MAX, back_tree, 0);
        Self::assemble(rope, tree, names, notation, evidence)
    }

    fn assemble(text: Rope, tree: Tree, names: Names, notation: Notation, evidence: Evidence) -> Self {
        let frame = Frame::find(&text, &tree, &names, &notation.dialect);
        Self { text, tree, names, notation, frame, evidence }
    }

    pub(crate) fn slice(&self, span: Span) -> Cow<'_, str> {
        self.text.byte_slice(span.range()).into()
    }

    /// Follows the change from `old` to the present text, and returns how many blocks were parsed.
    /// Gives up if the edit changes how the other blocks read.
    pub(crate) fn reparse(&mut self, old: &Rope, edited: Range<usize>) -> Option<usize> {
        let dialect = survey::dialect(&sample::of_rope(&self.text));
        if dialect != self.notation.dialect || self.notation.touching {
            return None;
        }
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
            let blocks = Blocks::lex(&window, &dialect, rejoins);
            if blocks.end() < window.len() || reach >= untouched.len() {
                break (window, blocks);
            }
            reach *= 4;
        };
        let old_end = (start + blocks.end()).wrapping_sub(growth);

        let replaced = String::from(old.byte_slice(start..old_end));
        for (_, tokens) in Blocks::lex(&replaced, &dialect, |_| false).iter() {
            self.evidence.subtract(&replaced, tokens);
        }
        let of_the_rest = self.evidence.clone();
        for (_, tokens) in blocks.iter() {
            self.evidence.add(&window, tokens);
        }
        let old_notation =
            std::mem::replace(&mut self.notation, Notation::infer(&self.evidence, &dialect, &[]));
        if !self.notation.parses_like(&old_notation, &of_the_rest) {
            return None;
        }
        let patch = parse(&window, &blocks, &self.notation, &mut self.names);
        let count = patch.blocks.len();
        // An empty span at the very end of the text belongs to the last block.
        let end = if old_end == old.len_bytes() { u32::MAX } else { old_end as u32 };
        self.tree.splice(start as u32..end, patch, growth as u32);
        self.frame = Frame::find(&self.text, &self.tree, &self.names, &dialect);
        Some(count)
    }
}

fn likely_block_start(text: &str, dialect: &Dialect) -> Option<usize> {
    let aim = text.len() / 20 * 9;
    let line = aim + memchr::memchr(b'\n', &text.as_bytes()[aim..])? + 1;
    Some(line + Blocks::lex(&text[line..], dialect, |_| true).end()).filter(|&cut| cut < text.len())
}

/// The blocks up to the one that reaches `end`, and what they say about the notation.
fn gather(text: &str, end: usize, dialect: &Dialect) -> (Blocks, Evidence) {
    let blocks = Blocks::lex(text, dialect, |block_end| block_end as usize >= end);
    let mut evidence = Evidence::default();
    for (_, tokens) in blocks.iter() {
        evidence.add(text, tokens);
    }
    (blocks, evidence)
}

fn parse_alone(text: &str, blocks: &Blocks, notation: &Notation) -> (Tree, Names) {
    let mut names = Names::default();
    (parse(text, blocks, notation, &mut names), names)
}

/// Does both here if no thread is to be had.
fn join<A, B: Send>(here: impl FnOnce() -> A, there: impl Fn() -> B + Sync) -> (A, B) {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().spawn_scoped(scope, &there);
        let first = here();
        let second = thread.map_or_else(|_| Ok(there()), |thread| thread.join());
        (first, second.unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    })
}
