//! Where a rule starts: a head and its arrow, first on their line.

use std::ops::Range;

use super::dialect::{Bracket, Dialect};
use super::lexer::{Kind, Token};
use crate::Span;
use crate::characters::{is_blank, is_weak_arrow, starts_line};

/// Text with more words than this before its arrow is prose, and not a head.
const MOST_WORDS_IN_A_HEAD: usize = 8;

/// The head and the arrow that start a rule, as indices into its tokens.
#[derive(Clone)]
pub(super) struct RuleStart {
    /// The tokens of the head. Any tokens before them are the rule's number, such as `1.`.
    pub(super) head: Range<usize>,
    pub(super) arrow: usize,
}

/// The head and the arrow that `tokens` start with, if they start a rule.
pub(super) fn rule_start(text: &str, tokens: &[Token], dialect: &Dialect) -> Option<RuleStart> {
    let start = number_length(text, tokens);
    let first = *tokens.get(start)?;
    let words =
        tokens[start..].iter().take(MOST_WORDS_IN_A_HEAD + 1).take_while(|token| token.kind == Kind::Name);
    let length = if first.kind == Kind::Angled { 1 } else { words.count() };
    if length == 0 || length > MOST_WORDS_IN_A_HEAD {
        return None;
    }
    let head = start..start + length;
    let arrow = head.end + tokens[head.end..].iter().take_while(|token| token.is_trivia()).count();
    if tokens.get(arrow)?.kind != Kind::Arrow {
        return None;
    }
    let is_surveying = dialect.arrow.is_empty();
    let written = tokens[arrow].span.of(text);
    let is_usual = written == dialect.arrow || is_surveying;
    let is_indented = indentation(text, tokens[0].span) > 0;
    let has_body = tokens.get(arrow + 1).is_some_and(|token| !token.is_trivia());
    let is_on_next_line = tokens[head.end..arrow].iter().any(|token| token.kind == Kind::Newline);

    let starts_rule = if length > 1 {
        is_usual && !is_on_next_line && (is_surveying || dialect.has_spaced_heads)
    } else if !is_weak_arrow(written) {
        true
    } else if is_usual {
        // An indented arrow at the start of a line stands for a bar, so the name above it is no head.
        !(is_on_next_line && is_indented)
    } else {
        // `Note: …` is a title, `N = { … }` is a list, and an indented `name = value` continues a body.
        let is_list = tokens
            .get(arrow + 1)
            .is_some_and(|next| matches!(next.kind, Kind::Open(Bracket::Curly | Bracket::Round)));
        has_body && !is_list && !is_indented && (written != ":" || first.kind == Kind::Angled)
    };
    starts_rule.then_some(RuleStart { head, arrow })
}

/// The number of tokens in a leading `1.`, `1)`, `(1)` or `[1]`, or 0 if there is none.
fn number_length(text: &str, tokens: &[Token]) -> usize {
    let is_number = |token: &Token| token.span.of(text).starts_with(|c: char| c.is_ascii_digit());
    let kind = |index: usize| tokens.get(index).map(|token| token.kind);
    match (kind(0), kind(1), kind(2)) {
        (Some(Kind::Name), Some(Kind::Stop | Kind::Close(Bracket::Round)), _) if is_number(&tokens[0]) => 2,
        (Some(Kind::Open(open)), Some(Kind::Name), Some(Kind::Close(close)))
            if open == close && is_number(&tokens[1]) =>
        {
            3
        }
        (Some(Kind::Class), ..) if tokens[0].span.of(text)[1..].starts_with(|c: char| c.is_ascii_digit()) => {
            1
        }
        _ => 0,
    }
}

/// The width of the space before `span`, with a tab as four.
pub(super) fn indentation(text: &str, span: Span) -> usize {
    if !starts_line(text, span.start) {
        return 0;
    }
    let blanks = text[..span.start as usize].chars().rev().take_while(|&c| is_blank(c));
    blanks.map(|c| if c == '\t' { 4 } else { 1 }).sum()
}

/// Cuts `tokens` into blocks, each with its offset. It stops at the first offset for which `ends_at` holds, and also
/// returns where it stopped.
pub(super) fn blocks<'a>(
    text: &str,
    tokens: &'a [Token],
    dialect: &Dialect,
    ends_at: &dyn Fn(u32) -> bool,
) -> (Vec<(u32, &'a [Token])>, usize) {
    let mut blocks = Vec::new();
    let (mut start, mut first) = (0, 0);
    for (index, newline) in tokens.iter().enumerate().filter(|(_, token)| token.kind == Kind::Newline) {
        let line = &tokens[index + 1..];
        let comments = line.iter().take_while(|token| token.is_comment()).count();
        if rule_start(text, &line[comments..], dialect).is_some() {
            blocks.push((start, &tokens[first..=index]));
            (start, first) = (newline.span.end, index + 1);
            if ends_at(start) {
                return (blocks, start as usize);
            }
        }
    }
    blocks.push((start, &tokens[first..]));
    (blocks, text.len())
}
