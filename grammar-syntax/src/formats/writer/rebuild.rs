//! The inside of one changed rule: its alternatives, and the comments between them.

use super::Layout;
use super::layout::gap;
use super::remarks::{Destination, Remarks};
use super::rule_text::{AlternativeText, RuleText};
use super::weights::WeightStyle;
use crate::characters::{is_blank, is_newline};
use crate::{NewBody, Revision, Rule, Span, apply_within, stale_pins};

pub(super) struct Rebuilt<'a> {
    /// None if no alternative is left.
    pub(super) rule: Option<RuleText<'a>>,
    /// Comments about the alternative that is now the first.
    pub(super) comments_above: Vec<String>,
    /// Comments about what is gone.
    pub(super) leftovers: Vec<String>,
}

#[derive(Clone, Copy)]
pub(super) struct Rebuilder<'a> {
    pub(super) layout: &'a Layout<'a>,
    pub(super) revision: &'a Revision,
    pub(super) remarks: &'a Remarks<'a>,
    pub(super) weight_style: &'a WeightStyle,
}

impl<'a> Rebuilder<'a> {
    /// The rule with its kept alternatives, and after each at most `most_followers` of the new ones.
    pub(super) fn rebuild(self, rule: &Rule, prefix: &str, most_followers: usize) -> Rebuilt<'a> {
        let separator = self.layout.separator(rule, 0);
        let mut rebuilt = Rebuilt { rule: None, comments_above: Vec::new(), leftovers: Vec::new() };
        let opening = self.opening(rule, prefix, &mut rebuilt.leftovers);
        // The line break before removed alternatives passes to the next one.
        let mut lost_break = None;
        for (position, index) in rule.alternatives().enumerate() {
            let before = self.gap_before(rule, position);
            let mut texts = self.texts(index, most_followers).into_iter();
            let gap_is_dropped = texts.len() == 0 && position > 0;
            if gap_is_dropped {
                rebuilt.leftovers.extend(self.comments_in(before.span));
            }
            self.leave_comments_of(index, &mut rebuilt.leftovers);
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
                    let text = rebuilt.rule.insert(RuleText::new(self.layout, opening.clone()));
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
        let closing = self.gap_before(rule, rule.alternatives().len());
        match &mut rebuilt.rule {
            Some(text) => text.push(&closing.text),
            None => {
                let opening = rule.span.to(self.first_line_of_opening(rule));
                rebuilt.leftovers.splice(..0, self.comments_in(opening));
                rebuilt.leftovers.extend(self.comments_in(closing.span));
                rebuilt.leftovers = rebuilt.leftovers.into_iter().map(stale_pins::marked).collect();
            }
        }
        rebuilt
    }

    /// All before the first alternative. If that goes, the comments above it are left over.
    fn opening(self, rule: &Rule, prefix: &str, leftovers: &mut Vec<String>) -> String {
        let lines = self.layout.lines;
        let (whole, first_line) = (gap(lines, rule, 0), self.first_line_of_opening(rule));
        if self.revision.fills(rule.alternatives().start) {
            return format!("{prefix}{}", rule.head.span.to(whole).of(lines.text));
        }
        let later_lines = Span { start: first_line.end, end: whole.end };
        leftovers.extend(self.comments_in(later_lines));
        format!("{prefix}{}{}", rule.head.span.to(first_line).of(lines.text), self.layout.plain(later_lines))
    }

    /// What follows the arrow on its line, before the first alternative.
    fn first_line_of_opening(self, rule: &Rule) -> Span {
        let whole = gap(self.layout.lines, rule, 0);
        Span {
            end: self.layout.lines.clear_end(whole.start).map_or(whole.end, |end| end.min(whole.end)),
            ..whole
        }
    }

    /// What is written in the place of the alternative with this index.
    fn texts(self, index: usize, most_followers: usize) -> Vec<AlternativeText<'a>> {
        let mut texts = Vec::new();
        if self.revision.is_kept[index] {
            let (extent, whole) = (self.extent(index), self.layout.lines.text);
            let text = match self.revision.patches_in(extent) {
                [] => extent.of(whole).into(),
                patches => apply_within(whole, extent, patches).into(),
            };
            texts.push(AlternativeText { text, is_in_place: true, remark: None, has_moved_remark: false });
        }
        texts.extend(
            self.revision.followers[index].iter().take(most_followers).map(|body| self.new_text(body)),
        );
        let remark = |destination| self.remarks.bound_for(index, destination);
        if let Some(remark) = remark(Destination::First(index)) {
            give(remark, texts.iter_mut());
        } else if let Some(remark) = remark(Destination::Last(index)) {
            give(remark, texts.iter_mut().rev());
        }
        texts
    }

    pub(super) fn new_text(self, body: &'a NewBody) -> AlternativeText<'a> {
        let remark = body.replaces.and_then(|old| self.remarks.bound_for(old, Destination::Replacement));
        AlternativeText {
            text: self.weight_style.after_body(&body.text, body.weight.as_deref()),
            is_in_place: false,
            remark,
            has_moved_remark: remark.is_some(),
        }
    }

    fn leave_comments_of(self, index: usize, leftovers: &mut Vec<String>) {
        if !self.revision.is_kept[index] {
            leftovers.extend(self.comments_in(self.extent(index)));
        }
        if let Some(remark) = self.remarks.bound_for(index, Destination::Nowhere) {
            leftovers.push(remark.trim_start().to_owned());
        }
    }

    /// An alternative with the `/* comments */` right after it, but without its remark.
    fn extent(self, index: usize) -> Span {
        let (lines, tree) = (self.layout.lines, self.layout.lines.tree());
        let mut extent = tree.alternatives[index].span();
        let rule_end = tree.rules[tree.rule_of(index)].span.end;
        let limit = self.remarks.span_of(index).map_or(rule_end, |remark| remark.start.min(rule_end));
        for comment in tree.comments_in(Span { start: extent.end, end: limit.max(extent.end) }) {
            let is_adjacent = extent.gap_to(comment.span).of(lines.text).chars().all(is_blank);
            if !is_adjacent || lines.ends_line(comment.span.end) {
                break;
            }
            extent.end = comment.span.end;
        }
        extent
    }

    /// What stands before the alternative at this position, or after the last, without the remark in it.
    fn gap_before(self, rule: &Rule, position: usize) -> Gap {
        let text = self.layout.lines.text;
        let mut span = gap(self.layout.lines, rule, position);
        if position == 0 {
            return Gap { text: span.of(text).to_owned(), span };
        }
        let previous = rule.alternatives().start + position - 1;
        span.start = self.extent(previous).end;
        match self.remarks.span_of(previous).filter(|remark| remark.end <= span.end) {
            Some(remark) => {
                let (before, after) =
                    (Span { end: remark.start, ..span }, Span { start: remark.end, ..span });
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
    /// Where its comments are.
    span: Span,
}

/// Gives `remark` to the first of `texts` that has none.
fn give<'p, 'a: 'p>(remark: &'a str, mut texts: impl Iterator<Item = &'p mut AlternativeText<'a>>) {
    if let Some(alternative) = texts.find(|alternative| alternative.remark.is_none()) {
        alternative.remark = Some(remark);
    }
}
