//! Placing the text that replaces a rule on that rule's lines.

use super::Layout;
use crate::characters::is_blank;
use crate::{CommentKind, Edit, Lines, Revision, Rule, Span};

pub(super) struct Replacement {
    pub(super) comments_above: Vec<String>,
    /// The rule's new text, or `None` if no alternative is left.
    pub(super) rule: Option<String>,
    /// The comment after the old rule belongs to its last alternative, and has been placed already.
    pub(super) has_taken_its_comment: bool,
    /// Comments about text that is removed. They stay, below the rule.
    pub(super) orphaned_comments: Vec<String>,
    /// The new rules below it. An empty string stands for a blank line.
    pub(super) rules_below: Vec<String>,
}

pub(super) struct Placer<'a> {
    lines: Lines<'a>,
    layout: &'a Layout<'a>,
    revision: &'a Revision,
    /// The index of a rule that is to be removed, and that comes directly under the orphaned comments of the rule
    /// before.
    under_orphaned_comments: Option<usize>,
}

impl<'a> Placer<'a> {
    pub(super) fn new(layout: &'a Layout<'a>, revision: &'a Revision) -> Self {
        Self { lines: layout.lines, layout, revision, under_orphaned_comments: None }
    }

    pub(super) fn place(&mut self, index: usize, rule: &Rule, mut new: Replacement) -> Edit {
        let line_end = self.lines.clear_end(rule.span.end);
        let span = Span { start: rule.span.start, end: line_end.unwrap_or(rule.span.end) };
        let mut trailing = Span { start: rule.span.end, end: span.end }.of(self.lines.text);
        // A `\` that would continue the line is dropped, since no more of the rule follows.
        if new.has_taken_its_comment || trailing.trim_matches(is_blank) == "\\" {
            trailing = "";
        }
        let comment = trailing.trim_matches(is_blank);
        let indentation = self.lines.indentation(rule.span.start);
        if let Some(text) = &mut new.rule {
            text.push_str(trailing);
        } else if let Some(first) = new.rules_below.iter_mut().find(|rule| !rule.is_empty())
            && indentation.is_none()
        {
            first.push_str(trailing);
        } else if !comment.is_empty() {
            new.orphaned_comments.push(comment.to_owned());
        }
        match (indentation, line_end) {
            (Some(indentation), Some(_)) => self.on_own_lines(index, span, indentation, new),
            _ => self.among_other_rules(rule, span, new),
        }
    }

    fn on_own_lines(&mut self, index: usize, span: Span, indentation: &str, new: Replacement) -> Edit {
        let is_gone = new.rule.is_none();
        let ends_in_orphaned_comments =
            !new.orphaned_comments.is_empty() || (is_gone && self.is_under_its_comment(index));
        let mut parts = new.comments_above;
        parts.extend(new.rule);
        parts.extend(new.orphaned_comments);
        let starts_blank = new.rules_below.first().is_some_and(String::is_empty);
        let skipped = usize::from(starts_blank && (parts.is_empty() || ends_in_orphaned_comments));
        // A blank line keeps an orphaned comment from seeming to describe what follows. LaTeX allows none here.
        if ends_in_orphaned_comments && !self.lines.notation().is_latex() {
            let next_line = span.end + self.lines.newline_at(span.end);
            if !new.rules_below.is_empty() {
                parts.push(String::new());
            } else if self.starts_removed_rule(index + 1, next_line) {
                self.under_orphaned_comments = Some(index + 1);
            } else if !self.lines.ends_line(next_line) {
                parts.push(String::new());
            }
        }
        parts.extend(new.rules_below.into_iter().skip(skipped));

        let span = Span { start: span.start - indentation.len() as u32, ..span };
        if parts.is_empty() {
            return Edit {
                span: Span { end: span.end + self.lines.newline_at(span.end), ..span },
                text: String::new(),
            };
        }
        for part in parts.iter_mut().filter(|part| !part.is_empty()) {
            part.insert_str(0, indentation);
        }
        Edit { span, text: parts.join(self.lines.newline) }
    }

    /// Whether removing the rule at `index` orphans a comment above it. It does not if a rule with the same head
    /// directly follows and stays.
    fn is_under_its_comment(&self, index: usize) -> bool {
        let (lines, rules) = (self.lines, &self.lines.tree().rules);
        if self.under_orphaned_comments == Some(index) {
            return true;
        }
        let mut same_head =
            (index + 1..rules.len()).take_while(|&later| rules[later].head.name == rules[index].head.name);
        let from = index.checked_sub(1).map_or(0, |above| rules[above].span.end);
        let comments = lines.tree().comments_in(Span { start: from, end: lines.above(&rules[index]) });
        let describes_it = comments.last().is_some_and(|comment| {
            let line_end = lines.skip_blanks(comment.span.end);
            comment.kind == CommentKind::Plain
                && comment.span.of(lines.text).contains(char::is_alphanumeric)
                && lines.indentation(comment.span.start).is_some()
                && line_end + lines.newline_at(line_end) == lines.above(&rules[index])
        });
        describes_it && same_head.all(|later| self.revision.removes(later, &rules[later]))
    }

    fn starts_removed_rule(&self, index: usize, line_start: u32) -> bool {
        self.lines.tree().rules.get(index).is_some_and(|rule| {
            rule.span.start == self.lines.skip_blanks(line_start)
                && self.revision.removes(index, rule)
                && self.revision.rules_above[index].is_empty()
        })
    }

    /// Places a rule that shares its first or its last line with other text.
    fn among_other_rules(&self, rule: &Rule, mut span: Span, new: Replacement) -> Edit {
        let (newline, ends_line) = (self.lines.newline, self.lines.clear_end(rule.span.end).is_some());
        let line_break = format!("{newline}{}", self.lines.indentation(rule.span.start).unwrap_or_default());
        let comments = [new.comments_above, new.orphaned_comments].concat();
        let rules: Vec<_> =
            new.rule.into_iter().chain(new.rules_below).filter(|rule| !rule.is_empty()).collect();
        let stays_inline = !ends_line && !self.layout.non_final_terminator(rule).is_empty();

        let mut text = comments.join(&line_break);
        if !comments.is_empty() && !rules.is_empty() {
            text.push_str(&line_break);
        } else if !comments.is_empty() && !ends_line {
            text.push_str(newline);
        }
        text.push_str(&rules.join(if stays_inline { " " } else { &line_break }));
        if text.is_empty() && !ends_line {
            span.end = self.lines.skip_blanks(span.end);
        }
        Edit { span, text }
    }
}
