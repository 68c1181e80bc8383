//! Parsing a text whole, on two threads if it is large, or only where an edit has touched it.

use std::ops::Range;

use crate::choice::Choice;
use crate::formats::plain::inference::Evidence;
use crate::formats::plain::lexer::{Blocks, Kind, Openings};
use crate::formats::plain::parser::parse;
use crate::formats::plain::survey::{self, sample};
use crate::formats::window::Window;
use crate::parsed::Parsed;
use crate::{Frame, Names, Notation, Rope, Tree};

/// For a shorter text, a second thread costs more than it saves.
const LEAST_BYTES_TO_SHARE: usize = 256 << 10;

/// Parses `text` on one thread, as if it had the pins of `chosen`. The result keeps `rope` as its text.
pub(crate) fn read_with(text: &str, rope: Rope, chosen: &[Choice]) -> Parsed {
    let openings = survey::openings(&sample::of_text(text));
    let (blocks, evidence) = gather(text, text.len(), &openings);
    let mut notation = Notation::infer(&evidence, &openings, chosen);
    if notation.touching {
        let heads = blocks.tokens.iter().filter(|token| token.kind == Kind::Head);
        notation.special_heads.extend(heads.map(|head| head.span.of(text).to_owned()));
    }
    let (tree, names) = parse_alone(text, &blocks, &notation);
    assemble(rope, tree, names, notation, evidence)
}

/// Parses `text`, in two parts if it is large. This thread takes the smaller part, and also makes the rope.
pub(super) fn read(text: &str, make_rope: &dyn Fn() -> Rope) -> Parsed {
    if text.len() < LEAST_BYTES_TO_SHARE {
        return read_with(text, make_rope(), &[]);
    }
    let openings = survey::openings(&sample::of_text(text));
    let Some(cut) = likely_block_start(text, &openings) else { return read_with(text, make_rope(), &[]) };
    let back = &text[cut..];
    let (((front_blocks, mut evidence), rope), (back_blocks, back_evidence)) =
        join(|| (gather(text, cut, &openings), make_rope()), || gather(back, back.len(), &openings));
    evidence.absorb(back_evidence);
    let notation = Notation::infer(&evidence, &openings, &[]);
    // Start over on one thread if the cut fell inside a block, as in a long comment, or if symbols may touch.
    if front_blocks.end() != cut || notation.touching {
        return read_with(text, rope, &[]);
    }
    let ((mut tree, mut names), (mut back_tree, back_names)) =
        join(|| parse_alone(text, &front_blocks, &notation), || parse_alone(back, &back_blocks, &notation));
    back_tree.renumber(&names.absorb(&back_names));
    tree.splice(cut as u32..u32::MAX, back_tree, 0);
    assemble(rope, tree, names, notation, evidence)
}

fn assemble(text: Rope, tree: Tree, names: Names, notation: Notation, evidence: Evidence) -> Parsed {
    let frame = Frame::find(&text, &tree, &names, &notation.openings);
    let mut parsed = Parsed { frame, ..Parsed::new(text, tree, names, notation, None) };
    parsed.keep_state(evidence);
    parsed
}

/// Reparses what changed between `old` and the present text, and returns how many blocks were parsed. Returns `None` if
/// the edit changes how the other blocks read.
pub(super) fn reread(parsed: &mut Parsed, old: &Rope, edited: Range<usize>) -> Option<usize> {
    let openings = parsed.notation.openings.clone();
    let changes_openings =
        sample::may_hold(old, &edited) && survey::openings(&sample::of_rope(&parsed.text)) != openings;
    if changes_openings || parsed.notation.touching {
        return None;
    }
    let (window, blocks) = Window::lex(parsed, old, edited, |text, rejoins| {
        let blocks = Blocks::lex(text, &openings, rejoins);
        let end = blocks.end();
        (blocks, end)
    });

    let mut evidence = parsed.state::<Evidence>()?.clone();
    let replaced = String::from(old.byte_slice(window.old.clone()));
    for (_, tokens) in Blocks::lex(&replaced, &openings, |_| false).iter() {
        evidence.subtract(&replaced, tokens);
    }
    let of_the_rest = evidence.clone();
    for (_, tokens) in blocks.iter() {
        evidence.add(&window.text, tokens);
    }
    let old_notation = std::mem::replace(&mut parsed.notation, Notation::infer(&evidence, &openings, &[]));
    if !parsed.notation.parses_like(&old_notation, &of_the_rest) {
        return None;
    }
    parsed.keep_state(evidence);
    let patch = parse(&window.text, &blocks, &parsed.notation, &mut parsed.names);
    let count = window.splice(&mut parsed.tree, patch);
    parsed.frame = Frame::find(&parsed.text, &parsed.tree, &parsed.names, &openings);
    Some(count)
}

fn likely_block_start(text: &str, openings: &Openings) -> Option<usize> {
    // A little under half, since the thread that takes the front makes the rope too.
    let aim = text.len() / 20 * 9;
    let line = aim + memchr::memchr(b'\n', &text.as_bytes()[aim..])? + 1;
    Some(line + Blocks::lex(&text[line..], openings, |_| true).end()).filter(|&cut| cut < text.len())
}

/// The blocks up to the one that reaches `end`, and what they say about the notation.
fn gather(text: &str, end: usize, openings: &Openings) -> (Blocks, Evidence) {
    let blocks = Blocks::lex(text, openings, |block_end| block_end as usize >= end);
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

/// Runs `here` on this thread and `there` on a second one, or both on this thread if no other can be started.
fn join<A, B: Send>(here: impl FnOnce() -> A, there: impl Fn() -> B + Sync) -> (A, B) {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().spawn_scoped(scope, &there);
        let first = here();
        let second = match thread {
            Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
            Err(_) => there(),
        };
        (first, second)
    })
}
