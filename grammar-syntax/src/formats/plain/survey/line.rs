//! The lines of a sample, as they are lexed with some [`Openings`].

use crate::Span;
use crate::characters::{is_weak_arrow, line_end};
use crate::formats::plain::lexer::{Blocks, Kind, Openings, Token};

/// A line that holds more than comments.
pub(super) struct Line<'a> {
    /// The text from the line's first token to its end.
    pub(super) text: &'a str,
    /// That text without a comment at the end.
    pub(super) content: &'a str,
    pub(super) is_indented: bool,
    pub(super) follows_blank_line: bool,
    pub(super) starts_with_bar: bool,
    pub(super) rule: Option<Opened<'a>>,
}

/// The part of a rule that is on its first line.
#[derive(Clone, Copy)]
pub(super) struct Opened<'a> {
    pub(super) head: &'a str,
    pub(super) arrow: &'a str,
    pub(super) body: &'a str,
}

impl Line<'_> {
    pub(super) fn has_strong_arrow(&self) -> bool {
        self.rule.is_some_and(|rule| !is_weak_arrow(rule.arrow))
    }

    /// The text after the arrow, or the whole line if it starts no rule.
    pub(super) fn body(&self) -> &str {
        self.rule.map_or(self.content, |rule| rule.body)
    }
}

pub(super) fn lines<'a>(sample: &'a str, openings: &Openings) -> Vec<Line<'a>> {
    let blocks = Blocks::lex(sample, openings, |_| false);
    let mut lines = Vec::new();
    let mut follows_blank_line = false;
    for tokens in blocks.tokens.split(|token| token.kind == Kind::Newline) {
        let is_content = |token: &&Token| token.kind != Kind::Comment && !token.span.is_empty();
        let (Some(first), Some(last)) = (tokens.iter().find(is_content), tokens.iter().rfind(is_content))
        else {
            follows_blank_line = true;
            continue;
        };
        let start = first.span.start as usize;
        let find = |is_it: fn(Kind) -> bool| tokens.iter().find(|token| is_it(token.kind));
        let head = find(|kind| matches!(kind, Kind::Head | Kind::InnerHead));
        let rule = head.zip(find(|kind| kind == Kind::Arrow)).map(|(head, arrow)| Opened {
            head: head.span.of(sample),
            arrow: arrow.span.of(sample),
            body: Span { start: arrow.span.end, end: last.span.end }.of(sample).trim(),
        });
        if first.kind != Kind::Directive {
            lines.push(Line {
                text: &sample[start..line_end(sample, start)],
                content: first.span.to(last.span).of(sample),
                is_indented: sample[..start].ends_with([' ', '\t']),
                follows_blank_line,
                starts_with_bar: first.is_separator(),
                rule,
            });
        }
        follows_blank_line = false;
    }
    lines
}
