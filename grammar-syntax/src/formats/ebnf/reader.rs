//! Parsing a text whole, or only where an edit has touched it.

use std::ops::Range;

use super::dialect::Dialect;
use super::lexer::tokens;
use super::parser::parse;
use super::rule_start::blocks;
use super::survey::{Survey, survey};
use crate::formats::window::Window;
use crate::formats::{head_of_rope, is_in_head};
use crate::parsed::Parsed;
use crate::{Family, Frame, Names, Rope, Tree};

pub(super) fn read(
    text: &str,
    Survey { dialect, notation }: Survey,
    claim: Option<Family>,
    rope: Rope,
) -> Parsed {
    let mut names = Names::default();
    let tree = parse_up_to(text, text.len(), &dialect, &mut names);
    let mut parsed = Parsed::new(rope, tree, names, notation, claim);
    parsed.frame = Frame::around(&parsed.text, &parsed.tree, &parsed.names);
    parsed.keep_state(dialect);
    parsed
}

/// Reparses what changed between `old` and the present text, and returns how many blocks were parsed. Returns `None` if
/// the edit changes how the other blocks read.
pub(super) fn reread(parsed: &mut Parsed, old: &Rope, edited: Range<usize>) -> Option<usize> {
    let dialect = parsed.state::<Dialect>()?.clone();
    if is_in_head(edited.start) {
        let now = survey(&head_of_rope(&parsed.text), parsed.claim);
        if now.dialect != dialect {
            return None;
        }
        parsed.notation = now.notation;
    }
    let (window, length) = Window::lex(parsed, old, edited, |text, rejoins| {
        let (_, length) = blocks(text, &tokens(text, &dialect), &dialect, rejoins);
        (length, length)
    });
    let patch = parse_up_to(&window.text, length, &dialect, &mut parsed.names);
    let count = window.splice(&mut parsed.tree, patch);
    parsed.frame = Frame::around(&parsed.text, &parsed.tree, &parsed.names);
    Some(count)
}

/// `end` is where a block starts, or the end of `text`.
fn parse_up_to(text: &str, end: usize, dialect: &Dialect, names: &mut Names) -> Tree {
    let tokens = tokens(text, dialect);
    let (blocks, _) = blocks(text, &tokens, dialect, &|start| start as usize == end);
    parse(text, &blocks, dialect, names)
}
