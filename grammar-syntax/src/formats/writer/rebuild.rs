//! Rebuilding one changed rule: its alternatives, and the comments between them.

use super::Layout;
use super::layout::gap;
use super::rule_text::{AlternativeText, RuleText};
use super::trailing_comments::{Destination, TrailingComments};
use super::weights::WeightStyle;
use crate::characters::{is_blank, is_newline};
use crate::{NewBody, Revision, Rule, Span, apply_within, stale_pins};

pub(super) struct Rebuilt<'a> {
    /// The rule's new text, or `None` if no alternative is left.
    pub(super) rule: Option<RuleText<'a>>,
    /// Comments about the alternative that becomes the first. They go above the rule.
    pub(super) comments_above: Vec<String>,
    /// Comments about text that is removed.
    pub(super) orphaned_comments: Vec<String>,
}

#[derive(Clone, Copy)]
pub(super) struct Rebuilder<'a> {
    pub(super) layout: &'a Layout<'a>,
    pub(super) revision: &'a Revision,
    pub(super) trailing_comments: &'a TrailingComments<'a>,
    pub(super) weight_style: &'a WeightStyle,
}

impl<'a> Rebuilder<'a> {
    /// The rule with its kept alternatives. At most `most_new_bodies` new ones are written in the place of, or after,
    /// each old one.
    pub(super) fn rebuild(self, rule: &Rule, prefix: &str, most_new_bodies: usize) -> Rebuilt<'a> {
        let separator = self.layout.separator(rule, 0);
        let mut rebuilt = Rebuilt { rule: None, comments_above: Vec::new(), orphaned_comments: Vec::new() };
        let before_alternatives = self.before_alternatives(rule, prefix, &mut rebuilt.orphaned_comments);
        // A line break before a removed alternative goes to the next alternative that stays.
        let mut lost_break = None;
        for (position, index) in rule.alternatives().enumerate() {
            let before = self.gap_before(rule, position);
            let mut texts = self.texts(index, most_new_bodies).into_iter();
            let gap_is_dropped = texts.len() == 0 && position > 0;
            if gap_is_dropped {
                rebuilt.orphaned_comments.extend(self.comments_in(before.span));
            }
            self.leave_comments_of(index, &mut rebuilt.orphaned_comments);
            let Some(mut first) = texts.next() else {
                if position > 0 && before.text.contains(is_newline) {
                    lost_break = Some(self.layout.plain(gap(self.layout.lines, rule, position)));
                }
                continue;
            };
            let text = match &mut rebuilt.rule {
                Some(text) => {
                    let is_plain =
                        !before.text.contains(is_newline) && self.comments_in(before.span).is_empty();
                    let inherited = lost_break.take();
                    let gap = if is_plain { inherited } else { None };
                    first.is_in_place &= gap.is_none();
                    text.push_next(gap.as_deref().unwrap_or(&before.text), first);
                    text
                }
                None => {
                    if position > 0 {
                        rebuilt.comments_above.extend(self.comments_in(before.span));
                    }
                    first.is_in_place &= position == 0;
                    lost_break = None;
                    let text = rebuilt.rule.insert(RuleText::new(self.layout, before_alternatives.clone()));
                    text.push_first(first);
                    text
                }
            };
            for alternative in texts {
                text.push_next(&separator, alternative);
            }
        }
        self.close(rule, rebuilt)
    }

    fn close(self, rule: &Rule, mut rebuilt: Rebuilt<'a>) -> Rebuilt<'a> {
        let terminator = self.gap_before(rule, rule.alternatives().len());
        match &mut rebuilt.rule {
            Some(text) => text.push(&terminator.text),
            None => {
                let before_alternatives = rule.span.to(self.rest_of_arrow_line(rule));
                rebuilt.orphaned_comments.splice(..0, self.comments_in(before_alternatives));
                rebuilt.orphaned_comments.extend(self.comments_in(terminator.span));
                rebuilt.orphaned_comments =
                    rebuilt.orphaned_comments.into_iter().map(stale_pins::marked).collect();
            }
        }
        rebuilt
    }

    /// The rule's text before its first alternative. If that alternative is removed, the comment lines above it are
    /// orphaned.
    fn before_alternatives(self, rule: &Rule, prefix: &str, orphaned_comments: &mut Vec<String>) -> String {
        let lines = self.layout.lines;
        let (whole, first_line) = (gap(lines, rule, 0), self.rest_of_arrow_line(rule));
        if self.revision.fills(rule.alternatives().start) {
            return format!("{prefix}{}", rule.head.span.to(whole).of(lines.text));
        }
        let later_lines = Span { start: first_line.end, end: whole.end };
        orphaned_comments.extend(self.comments_in(later_lines));
        format!("{prefix}{}{}", rule.head.span.to(first_line).of(lines.text), self.layout.plain(later_lines))
    }

    /// What follows the arrow on its line, before the first alternative.
    fn rest_of_arrow_line(self, rule: &Rule) -> Span {
        let whole = gap(self.layout.lines, rule, 0);
        Span {
            end: self.layout.lines.clear_end(whole.start).map_or(whole.end, |end| end.min(whole.end)),
            ..whole
        }
    }

    /// What is written in the place of the alternative with this index.
    fn texts(self, index: usize, most_new_bodies: usize) -> Vec<AlternativeText<'a>> {
        let mut texts = Vec::new();
        if self.revision.is_kept[index] {
            let (extent, whole) = (self.extent(index), self.layout.lines.text);
            let text = match self.revision.patches_in(extent) {
                [] => extent.of(whole).into(),
                patches => apply_within(whole, extent, patches).into(),
            };
            texts.push(AlternativeText {
                text,
                is_in_place: true,
                trailing_comment: None,
                has_moved_comment: false,
            });
        }
        texts.extend(
            self.revision.followers[index].iter().take(most_new_bodies).map(|body| self.new_text(body)),
        );
        let trailing_comment = |destination| self.trailing_comments.bound_for(index, destination);
        if let Some(trailing_comment) = trailing_comment(Destination::First(index)) {
            give(trailing_comment, texts.iter_mut());
        } else if let Some(trailing_comment) = trailing_comment(Destination::Last(index)) {
            give(trailing_comment, texts.iter_mut().rev());
        }
        texts
    }

    pub(super) fn new_text(self, body: &'a NewBody) -> AlternativeText<'a> {
        let trailing_comment =
            body.replaces.and_then(|old| self.trailing_comments.bound_for(old, Destination::Replacement));
        AlternativeText {
            text: self.weight_style.after_body(&body.text, body.weight.as_deref()),
            is_in_place: false,
            trailing_comment,
            has_moved_comment: trailing_comment.is_some(),
        }
    }

    fn leave_comments_of(self, index: usize, orphaned_comments: &mut Vec<String>) {
        if !self.revision.is_kept[index] {
            orphaned_comments.extend(self.comments_in(self.extent(index)));
        }
        if let Some(trailing_comment) = self.trailing_comments.bound_for(index, Destination::Nowhere) {
            orphaned_comments.push(trailing_comment.trim_start().to_owned());
        }
    }

    /// The span of an alternative with the `/* comments */` directly after it, but without a comment that ends its
    /// line.
    fn extent(self, index: usize) -> Span {
        let (lines, tree) = (self.layout.lines, self.layout.lines.tree());
        let mut extent = tree.alternatives[index].span();
        let rule_end = tree.rules[tree.rule_of(index)].span.end;
        let limit = self
            .trailing_comments
            .span_of(index)
            .map_or(rule_end, |trailing_comment| trailing_comment.start.min(rule_end));
        for comment in tree.comments_in(Span { start: extent.end, end: limit.max(extent.end) }) {
            let is_adjacent = extent.gap_to(comment.span).of(lines.text).chars().all(is_blank);
            if !is_adjacent || lines.ends_line(comment.span.end) {
                break;
            }
            extent.end = comment.span.end;
        }
        extent
    }

    /// The text before the alternative at `position`, or after the last one, without the previous alternative's
    /// trailing comment.
    fn gap_before(self, rule: &Rule, position: usize) -> Gap {
        let text = self.layout.lines.text;
        let mut span = gap(self.layout.lines, rule, position);
        if position == 0 {
            return Gap { text: span.of(text).to_owned(), span };
        }
        let previous = rule.alternatives().start + position - 1;
        span.start = self.extent(previous).end;
        match self
            .trailing_comments
            .span_of(previous)
            .filter(|trailing_comment| trailing_comment.end <= span.end)
        {
            Some(trailing_comment) => {
                let (before, after) = (
                    Span { end: trailing_comment.start, ..span },
                    Span { start: trailing_comment.end, ..span },
                );
                Gap { text: format!("{}{}", before.of(text), after.of(text)), span: after }
            }
            None => Gap { text: span.of(text).to_owned(), span },
        }
    }

    fn comments_in(self, span: Span) -> Vec<String> {
        let lines = self.layout.lines;
        lines.tree().comments_in(span).iter().map(|comment| comment.span.of(lines.text).to_owned()).collect()
    }
}

struct Gap {
    text: String,
    /// The part of the gap in which its remaining comments lie.
    span: Span,
}

/// Gives `trailing_comment` to the first of `texts` that has none.
fn give<'p, 'a: 'p>(trailing_comment: &'a str, mut texts: impl Iterator<Item = &'p mut AlternativeText<'a>>) {
    if let Some(alternative) = texts.find(|alternative| alternative.trailing_comment.is_none()) {
        alternative.trailing_comment = Some(trailing_comment);
    }
}
