//! Comments that are read as symbols, and symbols that are read as a comment.

use super::{Cost, Flaw, Weight};
use crate::Span;
use crate::characters::{is_newline, is_space};
use crate::empty::is_empty_spelling;
use crate::formats::plain::{TRAILING_COMMENT_SIGNS, starts_trailing_comment};
use crate::reading::chunks;
use crate::reading::view::View;

/// Finds a comment like the one in `row ::= x | x row   ; one or more cells`. A pin would apply to every use of the
/// sign, so all must look like comments.
pub(super) fn prose_after_a_sign(view: &View) -> Option<Cost> {
    if !view.notation.comment_signs.is_empty() {
        return None;
    }
    TRAILING_COMMENT_SIGNS.into_iter().filter(|sign| view.text.contains(sign)).find_map(|sign| {
        // Where whole lines are comments with `--`, less is needed to show one more.
        let is_usual =
            sign == "--" && view.tree.comments.iter().any(|it| it.span.of(view.text).starts_with(sign));
        let mut first = None;
        for line in view.lines() {
            let has_sign =
                |chunk: &chunks::Chunk| starts_trailing_comment(view.text, chunk.span.start as usize, sign);
            let Some(start) = line.iter().position(has_sign) else { continue };
            let rest = chunks::span_of(&line[start..]);
            let next_word = rest.of(view.text)[sign.len()..].split_whitespace().next().unwrap_or_default();
            let is_prose = chunks::starts_trailing_prose(view, line, start) && is_closed(rest.of(view.text));
            if !(is_prose || (is_usual && !view.is_head(next_word))) {
                return None;
            }
            first = first.or(Some(rest));
        }
        Some(Flaw::CommentAsSymbols(sign).at(first?, Weight::sure_if(is_usual)))
    })
}

/// Whether the text, if it starts with `{` or `(`, ends with the matching bracket.
fn is_closed(text: &str) -> bool {
    [('{', '}'), ('(', ')')]
        .iter()
        .all(|&(opener, closer)| !text.starts_with(opener) || text.ends_with(closer))
}

/// Finds comments that hold only symbols, as in `E -> T #push R`, `S -> # E #` and `Op -> //`. Every comment with
/// `sign` after a rule must be like that.
pub(super) fn symbols_behind(sign: &'static str, view: &View) -> Option<Cost> {
    if view.notation.quoted {
        return None;
    }
    let mut first = None;
    for comment in view.tree.comments.iter().filter(|comment| comment.span.of(view.text).starts_with(sign)) {
        let before = view.text[..comment.span.start as usize].trim_end_matches(is_space);
        let rules = &view.tree.rules[view.tree.rules_at(Span::at(before.len() as u32))];
        let Some(rule) = rules.first().filter(|_| !before.ends_with(is_newline)) else { continue };
        let empties_body = before.len() as u32 == rule.arrow.end || before.ends_with('|');
        let written = comment.span.of(view.text).trim_end();
        if !holds_only_symbols(view, &written[sign.len()..], sign, empties_body) {
            return None;
        }
        let span = Span::new(comment.span.start as usize, comment.span.start as usize + written.len());
        first = first.or(Some((span, empties_body)));
    }
    let (span, empties_body) = first?;
    let rest = span.of(view.text)[sign.len()..].trim_start();
    let weight = match sign {
        _ if view.lists_terminal(sign) => Weight::Sure,
        "//" if view.has_one_production_a_line() => Weight::Sure,
        "//" if rest.is_empty() || rest.starts_with('|') => Weight::Likely,
        "//" => Weight::Unproven,
        _ if empties_body => Weight::Possible,
        _ => Weight::Faint,
    };
    Some(Flaw::SymbolsInComment(sign).at(span, weight))
}

/// Whether the `rest` of a comment after its `sign` could be symbols. A word that touches `#`, as in `#push`, counts as
/// one.
fn holds_only_symbols(view: &View, rest: &str, sign: &str, empties_body: bool) -> bool {
    let is_head = |word: &str| view.is_head(word.trim_matches('#')) || view.holds_angled_head(word);
    let is_symbol = |word: &str| {
        is_head(word)
            || view.has(word)
            || view.lists_terminal(word.trim_end_matches(';'))
            || is_empty_spelling(word)
            || word.starts_with(sign)
            || !word.contains(char::is_alphanumeric)
    };
    if sign == "#" && !rest.starts_with(is_space) {
        return view.holds_angled_head(rest) || rest.split_whitespace().skip(1).all(is_symbol);
    }
    if rest.is_empty() && !empties_body {
        return false;
    }
    let is_whole_body = empties_body && !rest.contains(char::is_alphanumeric);
    let is_telling = rest.split_whitespace().any(is_head) || view.lists_terminal(sign) || is_whole_body;
    is_telling && rest.split_whitespace().all(is_symbol)
}
