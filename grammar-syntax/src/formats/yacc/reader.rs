//! Parsing a text whole, or only where an edit has touched it.

use std::ops::Range;

use ropey::Rope;

use super::blocks::blocks;
use super::builder::build;
use super::lexer::tokens;
use crate::formats::window::Window;
use crate::parsed::Parsed;
use crate::{Family, MarkKind, Names, Notation, Span, Tree};

pub(super) fn read(text: &str, claim: Option<Family>, rope: Rope) -> Parsed {
    let mut names = Names::default();
    let tree = parse_up_to(text, text.len(), false, &mut names);
    let notation = notation(&tree, claim);
    Parsed::new(rope, tree, names, notation, claim)
}

/// Reparses the edited blocks. Returns `None` if the edit adds or removes a `%%`, which changes how the rest reads.
pub(super) fn reread(parsed: &mut Parsed, old: &Rope, edited: Range<usize>) -> Option<usize> {
    let start = Window::start(parsed, edited.start);
    let is_in_rules = separators(&parsed.tree, Span::new(0, start)) > 0;
    let (window, length) = Window::lex(parsed, old, edited, |text, rejoins| {
        let (_, length) = blocks(text, &tokens(text, is_in_rules), rejoins);
        (length, length)
    });
    let patch = parse_up_to(&window.text, length, is_in_rules, &mut parsed.names);
    if separators(&patch, Span::new(0, length))
        != separators(&parsed.tree, Span::new(window.old.start, window.old.end))
    {
        return None;
    }
    let count = window.splice(&mut parsed.tree, patch);
    parsed.notation = notation(&parsed.tree, parsed.claim);
    Some(count)
}

/// `end` is where a block starts, or the end of `text`.
pub(super) fn parse_up_to(text: &str, end: usize, is_in_rules: bool, names: &mut Names) -> Tree {
    let tokens = tokens(text, is_in_rules);
    let (blocks, _) = blocks(text, &tokens, &|start| start as usize == end);
    build(text, &blocks, names)
}

fn separators(tree: &Tree, span: Span) -> usize {
    tree.marks_in(span).iter().filter(|mark| mark.kind == MarkKind::Separator).count()
}

/// Whether the file is more than rules and lists of symbols.
fn is_program(tree: &Tree) -> bool {
    let is_only_grammar = |kind| {
        matches!(
            kind,
            MarkKind::Separator
                | MarkKind::Listing
                | MarkKind::Token(_)
                | MarkKind::Nonterminal(_)
                | MarkKind::Empty
        )
    };
    !tree.marks.iter().all(|mark| is_only_grammar(mark.kind))
}

fn notation(tree: &Tree, claim: Option<Family>) -> Notation {
    let spells_empty = tree.marks.iter().any(|mark| mark.kind == MarkKind::Empty);
    let is_program = is_program(tree);
    Notation {
        kind: Family::Yacc,
        quoted: true,
        arrow: ":",
        terminator: Some(';'),
        empty: if spells_empty { Some("%empty".to_owned()) } else { None },
        is_program,
        // A Bison program must declare its tokens. In any other file, a name in capitals is taken for a token.
        all_caps_heads: is_program && claim == Some(Family::Yacc),
        ..Notation::default()
    }
}
