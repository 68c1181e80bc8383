//! The text of one rule as it is put together. A trailing comment is held back until its line ends.

use std::borrow::Cow;

use super::Layout;
use crate::Family;
use crate::characters::{is_blank, is_newline};

pub(super) struct RuleText<'a> {
    layout: &'a Layout<'a>,
    pub(super) text: String,
    /// A trailing comment that is to be written at the end of the current line.
    waiting: Option<&'a str>,
    /// The waiting comment has moved here with its alternative, so no further alternative may share the line.
    must_end_line: bool,
}

/// One alternative to write.
pub(super) struct AlternativeText<'a> {
    pub(super) text: Cow<'a, str>,
    /// It follows its original space, so none needs to be added.
    pub(super) is_in_place: bool,
    pub(super) trailing_comment: Option<&'a str>,
    pub(super) has_moved_comment: bool,
}

impl<'a> RuleText<'a> {
    pub(super) fn new(layout: &'a Layout<'a>, head_and_arrow: String) -> Self {
        Self { layout, text: head_and_arrow, waiting: None, must_end_line: false }
    }

    /// Adds a separator or a terminator. If that has a line break, the waiting comment is written before the break.
    pub(super) fn push(&mut self, more: &str) {
        let Some((line_end, trailing_comment)) = more.find(is_newline).zip(self.waiting) else {
            return self.text.push_str(more);
        };
        let mut signs = more[..line_end].trim_end_matches(is_blank);
        if !self.layout.lines.notation().is_latex() {
            // A backslash continues a line only as its last character.
            signs = signs.trim_end_matches('\\').trim_end_matches(is_blank);
        }
        self.text.extend([signs, trailing_comment, &more[line_end..]]);
        self.waiting = None;
    }

    /// Adds `separator` and `alternative`. It starts a new line if the waiting comment could not otherwise stay with
    /// its own alternative.
    pub(super) fn push_next(&mut self, separator: &str, alternative: AlternativeText<'a>) {
        let needs_own_line = self.must_end_line
            || alternative.trailing_comment.is_some()
            || alternative.text.contains(is_newline);
        let wrapping = self.layout.wrapping.as_ref().filter(|wrapping| {
            !alternative.is_in_place && wrapping.is_due(&self.text, separator, &alternative.text)
        });
        if let Some(own) = wrapping.and_then(|wrapping| wrapping.separator.as_ref()) {
            self.push(own);
        } else if wrapping.is_some()
            || (self.waiting.is_some() && needs_own_line && !separator.contains(is_newline))
        {
            self.break_line_at(separator);
        } else {
            self.push(separator);
        }
        self.push_first(alternative);
    }

    /// Adds `separator` with a line break. The bar starts the new line, except in GBNF, where it must end the old one.
    fn break_line_at(&mut self, separator: &str) {
        let line_break = self.layout.line_break(&self.text);
        if self.layout.lines.notation().kind == Family::Gbnf {
            self.push(&format!("{}{line_break}  ", separator.trim_end()));
        } else {
            self.push(&line_break);
            self.text.push_str(separator.trim_start());
        }
    }

    pub(super) fn push_first(&mut self, alternative: AlternativeText<'a>) {
        if !alternative.is_in_place {
            self.make_room_for(&alternative.text);
        }
        self.text.push_str(&alternative.text);
        if alternative.trailing_comment.is_some() {
            (self.waiting, self.must_end_line) =
                (alternative.trailing_comment, alternative.has_moved_comment);
        }
    }

    fn make_room_for(&mut self, body: &str) {
        if body.is_empty() {
            self.drop_space_before_nothing();
        } else if self.layout.wants_space(&self.text) || self.would_lengthen_the_arrow(body) {
            self.text.push(' ');
        }
    }

    /// Removes the space before a blank alternative, and any `\` that would then lead to an empty line.
    fn drop_space_before_nothing(&mut self) {
        let mut kept = self.text.trim_end_matches(is_blank);
        if !self.layout.lines.notation().is_latex()
            && let Some(before) = kept.trim_end().strip_suffix('\\')
            && kept.ends_with(is_newline)
        {
            kept = before.trim_end_matches(is_blank);
        }
        self.text.truncate(kept.len());
    }

    fn would_lengthen_the_arrow(&self, body: &str) -> bool {
        body.starts_with(['>', '=']) && !self.text.ends_with(char::is_whitespace)
    }

    pub(super) fn finish(self) -> String {
        self.text + self.waiting.unwrap_or_default()
    }
}
