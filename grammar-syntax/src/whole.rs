//! Parsing a whole text, on two threads if it is large.

use crate::notation::Evidence;
use crate::parser::{Blocks, parse};
use crate::{Names, Notation, Tree};

/// Below this, a thread costs more than it saves.
const LEAST_BYTES_TO_SHARE: usize = 256 << 10;

pub(crate) struct Parsed {
    pub(crate) tree: Tree,
    pub(crate) names: Names,
    pub(crate) notation: Notation,
    pub(crate) evidence: Evidence,
}

impl Parsed {
    pub(crate) fn new(text: &str) -> Self {
        let (blocks, evidence) = survey(text, text.len());
        let notation = Notation::infer(&evidence);
        let (tree, names) = parse_alone(text, &blocks, &notation);
        Self { tree, names, notation, evidence }
    }

    /// The same result as [`Parsed::new`]. `chore` runs on this thread, which takes the smaller part.
    pub(crate) fn in_two_parts<T>(text: &str, chore: impl FnOnce() -> T) -> (Self, T) {
        let Some(cut) = likely_block_start(text) else { return (Self::new(text), chore()) };
        let back = &text[cut..];
        let (((front_blocks, mut evidence), done), (back_blocks, back_evidence)) =
            join(|| (survey(text, cut), chore()), || survey(back, back.len()));
        // The cut may lie in a long comment.
        if front_blocks.end() != cut {
            return (Self::new(text), done);
        }
        evidence.absorb(back_evidence);
        let notation = Notation::infer(&evidence);
        let ((mut tree, mut names), (mut back_tree, back_names)) = join(
            || parse_alone(text, &front_blocks, &notation),
            || parse_alone(back, &back_blocks, &notation),
        );
        back_tree.renumber(&names.absorb(&back_names));
        tree.splice(cut as u32..u32::MAX, back_tree, 0);
        (Self { tree, names, notation, evidence }, done)
    }
}

fn likely_block_start(text: &str) -> Option<usize> {
    let aim = (text.len() >= LEAST_BYTES_TO_SHARE).then_some(text.len() / 20 * 9)?;
    let line = aim + memchr::memchr(b'\n', &text.as_bytes()[aim..])? + 1;
    Some(line + Blocks::lex(&text[line..], |_| true).end()).filter(|&cut| cut < text.len())
}

/// The blocks up to the one that reaches `end`, and what they say about the notation.
fn survey(text: &str, end: usize) -> (Blocks, Evidence) {
    let blocks = Blocks::lex(text, |block_end| block_end as usize >= end);
    let mut evidence = Evidence::default();
    blocks.iter().for_each(|(_, tokens)| evidence.add(text, tokens));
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
