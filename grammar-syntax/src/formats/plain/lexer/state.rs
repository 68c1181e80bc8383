//! The lexer's place in the text, and the steps that all its parts take.

use std::ops::Range;

use super::openings::Openings;
use super::scanner::{RuleStart, rule_start};
use super::token::{Kind, Lexing, Token};
use crate::Span;
use crate::characters::{block_comment_length, line_end, skip_spaces};

pub(crate) struct Lexer<'a> {
    pub(super) text: &'a str,
    pub(super) openings: &'a Openings,
    pub(super) lexing: Lexing,
    pub(super) at: usize,
    /// The start of the rule that ended the last block, kept so that it is scanned only once.
    pub(super) next_rule_start: Option<RuleStart>,
    /// The block's first rule.
    pub(super) rule: Option<OpenRule<'a>>,
    /// Whether the line's quotes balance without and with escapes, and where that line ends.
    pub(super) balance: ([bool; 2], usize),
}

#[derive(Clone, Copy)]
pub(super) struct OpenRule<'a> {
    pub(super) arrow: &'a str,
    pub(super) indentation: usize,
    /// A later line did not continue the rule.
    pub(super) is_ended: bool,
    /// How many of its `{` are not closed yet.
    pub(super) open_braces: usize,
}

impl<'a> OpenRule<'a> {
    pub(super) fn new(arrow: &'a str, indentation: usize) -> Self {
        Self { arrow, indentation, is_ended: false, open_braces: 0 }
    }
}

impl<'a> Lexer<'a> {
    pub(crate) fn new(text: &'a str, at: usize, openings: &'a Openings, lexing: Lexing) -> Self {
        Self { text, openings, lexing, at, next_rule_start: None, rule: None, balance: ([false; 2], 0) }
    }

    pub(super) fn push(&mut self, kind: Kind, range: Range<usize>, tokens: &mut Vec<Token>) {
        self.at = range.end;
        tokens.push(Token { kind, span: Span::new(range.start, range.end) });
    }

    pub(super) fn open(&mut self, rule: RuleStart, head: Kind, tokens: &mut Vec<Token>) {
        if let Some(heading) = rule.heading {
            self.push(Kind::Break, Span::at(heading.start).range(), tokens);
            self.push(Kind::Run, heading.range(), tokens);
        }
        if let Some(prefix) = rule.prefix {
            self.push(Kind::Prefix, prefix.range(), tokens);
        }
        self.push(head, rule.head.range(), tokens);
        while self.at < rule.arrow.start as usize {
            match self.text.as_bytes()[self.at] {
                b'#' | b'%' | b'/' => self.comment(self.at, tokens),
                _ => self.at += 1,
            }
        }
        self.push(Kind::Arrow, rule.arrow.range(), tokens);
    }

    /// Adds a comment. One that starts with `/*` or `(*` runs to its closer, and any other to the end of the line.
    pub(super) fn comment(&mut self, start: usize, tokens: &mut Vec<Token>) {
        let rest = &self.text[start..];
        if !rest.starts_with("/*") && !rest.starts_with("(*") {
            return self.push(Kind::Comment, start..line_end(self.text, start), tokens);
        }
        match block_comment_length(rest) {
            Some(length) => self.push(Kind::Comment, start..start + length, tokens),
            None => self.push(Kind::UnclosedComment, start..self.text.len(), tokens),
        }
    }

    /// Adds a block comment. If it starts its line or spans several, a rule may follow it on the same line.
    pub(super) fn block_comment(&mut self, start: usize, tokens: &mut Vec<Token>) {
        let starts_line = tokens.last().is_none_or(|last| matches!(last.kind, Kind::Newline | Kind::Comment));
        self.comment(start, tokens);
        let spans_lines = self.text[start..self.at].contains(['\n', '\r']);
        if (starts_line || spans_lines)
            && let Some(rule) = self.rule_start_here()
        {
            self.rule.get_or_insert(OpenRule::new(rule.arrow.of(self.text), 0));
            self.open(rule, Kind::Head, tokens);
        }
    }

    pub(super) fn rule_start_here(&self) -> Option<RuleStart> {
        rule_start(self.text, skip_spaces(self.text, self.at), self.openings)
    }
}
