//! The text of one rule as it is put together, with each remark at the end of its line.

use std::borrow::Cow;

use super::Layout;
use crate::Family;
use crate::characters::{is_blank, is_newline};

pub(super) struct RuleText<'a> {
    layout: &'a Layout<'a>,
    pub(super) text: String,
    /// A remark that waits for the end of the line.
    waiting: Option<&'a str>,
    /// The waiting remark has come from another line, and is about nothing else on this one.
    must_end_line: bool,
}

/// One alternative to write.
pub(super) struct AlternativeText<'a> {
    pub(super) text: Cow<'a, str>,
    /// It has the space before it already.
    pub(super) is_in_place: bool,
    pub(super) remark: Option<&'a str>,
    pub(super) has_moved_remark: bool,
}

impl<'a> RuleText<'a> {
    pub(super) fn new(layout: &'a Layout<'a>, opening: String) -> Self {
        Self { layout, text: opening, waiting: None, must_end_line: false }
    }

    /// Adds signs and space.
    pub(super) fn push(&mut self, more: &str) {
        let Some((line_end, remark)) = more.find(is_newline).zip(self.waiting) else {
            return self.text.push_str(more);
        };
        let mut signs = more[..line_end].trim_end_matches(is_blank);
        if !self.layout.lines.notation().is_latex() {
            // A backslash continues a line only as its last character.
            signs = signs.trim_end_matches('\\').trim_end_matches(is_blank);
        }
        self.text.extend([signs, remark, &more[line_end..]]);
        self.waiting = None;
    }

    /// Adds `separator` and `alternative`, on a new line if this one has a remark that must not be shared.
    pub(super) fn push_next(&mut self, separator: &str, alternative: AlternativeText<'a>) {
        let needs_own_line =
            self.must_end_line || alternative.remark.is_some() || alternative.text.contains(is_newline);
        if self.waiting.is_some() && needs_own_line && !separator.contains(is_newline) {
            self.break_line_at(separator);
        } else {
            self.push(separator);
        }
        self.push_first(alternative);
    }

    /// In GBNF the bar must end the line above.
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
        if alternative.remark.is_some() {
            (self.waiting, self.must_end_line) = (alternative.remark, alternative.has_moved_remark);
        }
    }

    fn make_room_for(&mut self, body: &str) {
        if body.is_empty() {
            self.drop_space_before_nothing();
        } else if self.layout.wants_space(&self.text) || self.would_lengthen_the_arrow(body) {
            self.text.push(' ');
        }
    }

    /// With the `\` that would lead to an empty line.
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
