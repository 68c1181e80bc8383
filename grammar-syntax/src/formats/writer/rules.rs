//! Writing a revision. Rules that it leaves alone keep every byte, and no comment is lost.

use super::Layout;
use super::layout::prefix;
use super::numbering::Numbering;
use super::place::{Placer, Replacement};
use super::punctuation::{former_lasts, is_parted_inline, replace_terminator};
use super::rebuild::Rebuilder;
use super::rule_text::RuleText;
use super::trailing_comments::TrailingComments;
use super::weights::WeightStyle;
use crate::characters::is_newline;
use crate::{Edit, Lines, NewBody, NewRule, Revision, Rule, Span, apply_within, merged, stale_pins, trimmed};

pub(crate) fn write(lines: Lines, revision: &Revision) -> Vec<Edit> {
    let (mut layout, trailing_comments) = (Layout::new(lines), TrailingComments::new(lines, revision));
    let weight_style = WeightStyle::of(&layout);
    layout.is_one_a_line |= weight_style.is_before_head;
    let rebuilder = Rebuilder {
        layout: &layout,
        revision,
        trailing_comments: &trailing_comments,
        weight_style: &weight_style,
    };
    let writer = Writer { lines, layout: &layout, revision, rebuilder, numbering: Numbering::new(lines) };
    let mut placer = Placer::new(&layout, revision);
    let mut edits = Vec::new();
    for (index, (rule, former_last)) in
        lines.tree().rules.iter().zip(former_lasts(&layout, revision)).enumerate()
    {
        edits.extend(writer.rules_above(index, rule));
        // A rule takes over the terminator of the former last rule only if it has one of its own.
        let former_last =
            if former_last.is_some() && layout.terminator(rule).is_empty() { None } else { former_last };
        if revision.leaves_alone(index, rule) && former_last.is_none() {
            edits.extend(writer.renumber(rule));
            edits.extend_from_slice(revision.patches_in(rule.span));
            continue;
        }
        let mut edit = placer.place(index, rule, writer.replacement(index, rule, former_last));
        if former_last.is_some_and(|last| writer.leaves_only_space(rule, last)) {
            edit.span.end = lines.skip_blanks(edit.span.end);
        }
        edits.push(edit);
        if revision.removes(index, rule) {
            edits.extend(stale_pins::mark_above(lines, index));
        }
    }
    let mut edits = merged(edits);
    if let Some(last) = edits.last_mut() {
        keep_missing_line_end(lines, last);
    }
    trimmed(lines.text, merged(edits))
}

/// If the file has no final line end, makes sure that its last edit does not leave one.
fn keep_missing_line_end(lines: Lines, last: &mut Edit) {
    if last.span.end as usize != lines.text.len() || lines.text.ends_with(is_newline) {
        return;
    }
    if let Some(shorter) = last.text.strip_suffix(lines.newline) {
        last.text.truncate(shorter.len());
    } else if last.text.is_empty() {
        last.span.start -= lines.newline_before(last.span.start);
    }
}

struct Writer<'a> {
    lines: Lines<'a>,
    layout: &'a Layout<'a>,
    revision: &'a Revision,
    rebuilder: Rebuilder<'a>,
    numbering: Numbering<'a>,
}

impl<'a> Writer<'a> {
    fn renumber(&self, rule: &Rule) -> Option<Edit> {
        if prefix(rule).is_empty() {
            return None;
        }
        let text = self.numbering.for_old_rule(rule);
        (text != prefix(rule).of(self.lines.text)).then(|| Edit { span: prefix(rule), text })
    }

    fn rules_above(&self, index: usize, below: &Rule) -> Option<Edit> {
        let new = self.revision.rules_above[index].iter();
        let mut rules: Vec<_> =
            new.flat_map(|NewRule { head, bodies }| self.new_rules(below, head, bodies)).collect();
        if rules.is_empty() {
            return None;
        }
        let (lines, indentation) = (self.lines, self.lines.indentation(below.span.start));
        // Inside `P = { S → …`, there is no line above to go to.
        if lines.notation().is_braced() && indentation.is_none() {
            let gap = if self.layout.list_sign.is_some() { " " } else { lines.newline };
            return Some(Edit::insert(
                below.span.start,
                rules.into_iter().map(|rule| rule.finish() + gap).collect(),
            ));
        }
        if is_parted_inline(lines, below) && self.layout.list_sign.is_none() {
            for rule in &mut rules {
                replace_terminator(&mut rule.text, &self.layout.terminator(below), "");
            }
        }
        let mut text = String::new();
        for rule in rules {
            text.extend([indentation.unwrap_or_default(), &rule.finish(), lines.newline]);
        }
        if self.layout.has_blank_lines {
            text.push_str(lines.newline);
        }
        Some(Edit::insert(lines.above(below), text))
    }

    /// The new rules for `head`, laid out like `model`: one for all `bodies`, or one each if the file has one
    /// production a line.
    fn new_rules(&self, model: &Rule, head: &str, bodies: &'a [NewBody]) -> Vec<RuleText<'a>> {
        if bodies.is_empty() {
            return Vec::new();
        }
        let (head_and_arrow, shift) = self.layout.head_and_arrow(model, head);
        let (separator, terminator) =
            (self.layout.separator(model, shift), self.layout.non_final_terminator(model));
        let bodies_a_rule = if self.layout.is_one_a_line { 1 } else { bodies.len() };
        let mut rules = Vec::new();
        for bodies in bodies.chunks(bodies_a_rule) {
            let prefix =
                self.weight_before_head(&bodies[0]).unwrap_or_else(|| self.numbering.for_new_rule(model));
            let mut rule = RuleText::new(self.layout, prefix + &head_and_arrow);
            rule.push_first(self.rebuilder.new_text(&bodies[0]));
            for body in &bodies[1..] {
                rule.push_next(&separator, self.rebuilder.new_text(body));
            }
            rule.push(&terminator);
            rules.push(rule);
        }
        rules
    }

    fn weight_before_head(&self, body: &NewBody) -> Option<String> {
        self.rebuilder.weight_style.before_head(body.weight.as_deref())
    }

    /// The text before the head of the rebuilt `rule`: its number, or the weight of its new first alternative.
    fn prefix_in_place(&self, rule: &Rule) -> String {
        let first = rule.alternatives().start;
        if !self.rebuilder.weight_style.is_before_head {
            return self.numbering.for_old_rule(rule);
        }
        match self.revision.followers[first].first() {
            Some(body) if !self.revision.is_kept[first] => self.weight_before_head(body).unwrap_or_default(),
            _ => apply_within(self.lines.text, prefix(rule), self.revision.patches_in(prefix(rule))),
        }
    }

    /// All that is written in the place of `rule`.
    fn replacement(&self, index: usize, rule: &Rule, former_last: Option<&Rule>) -> Replacement {
        let first = rule.alternatives().start;
        // If each production has its own rule, each added body gets its own rule too.
        let stands_alone = self.layout.is_one_a_line && rule.alternatives().len() == 1;
        let most_new_bodies =
            if stands_alone { usize::from(!self.revision.is_kept[first]) } else { usize::MAX };
        let stays = rule.alternatives().any(|alternative| self.revision.fills(alternative));
        let prefix = if stays { self.prefix_in_place(rule) } else { String::new() };
        let mut rebuilt = self.rebuilder.rebuild(rule, &prefix, most_new_bodies);

        let apart = self.revision.followers[first].get(most_new_bodies..).unwrap_or_default();
        let mut below = vec![self.new_rules(rule, rule.head.span.of(self.lines.text), apart)];
        for NewRule { head, bodies } in &self.revision.rules_below[index] {
            below.push(self.new_rules(rule, head, bodies));
        }
        let last_below = below.iter_mut().flatten().next_back();
        self.mend_list_signs(rule, former_last, rebuilt.rule.as_mut(), last_below);

        let mut rules_below = Vec::new();
        for (position, of_one_head) in below.into_iter().enumerate() {
            if position > 0 && self.layout.has_blank_lines {
                rules_below.push(String::new());
            }
            rules_below.extend(of_one_head.into_iter().map(RuleText::finish));
        }
        Replacement {
            comments_above: rebuilt.comments_above,
            rule: rebuilt.rule.map(RuleText::finish),
            has_taken_its_comment: self
                .rebuilder
                .trailing_comments
                .span_of(rule.alternatives().end - 1)
                .is_some_and(|trailing_comment| trailing_comment.end > rule.span.end),
            orphaned_comments: rebuilt.orphaned_comments,
            rules_below,
        }
    }

    /// Fixes the terminators of a list. In `S → AB, A → a.` the full stop goes to whichever rule becomes the last.
    fn mend_list_signs(
        &self,
        rule: &Rule,
        former_last: Option<&Rule>,
        mut own: Option<&mut RuleText>,
        last_below: Option<&mut RuleText>,
    ) {
        let lengthens_list = self.layout.list_sign.is_some() && last_below.is_some();
        if !lengthens_list && former_last.is_none() {
            return;
        }
        let (own_terminator, non_final_terminator) =
            (self.layout.terminator(rule), self.layout.non_final_terminator(rule));
        if lengthens_list && let Some(own) = &mut own {
            replace_terminator(&mut own.text, &own_terminator, &non_final_terminator);
        }
        let terminator = self.layout.terminator(former_last.unwrap_or(rule));
        if let Some(last) = last_below {
            replace_terminator(&mut last.text, &non_final_terminator, &terminator);
        } else if let Some(own) = own {
            replace_terminator(&mut own.text, &own_terminator, &terminator);
        }
    }

    /// Whether only space is left of the line once the rules after `rule` up to `last` are gone.
    fn leaves_only_space(&self, rule: &Rule, last: &Rule) -> bool {
        self.lines.ends_line(last.span.end)
            && self.lines.tree().comments_in(Span { end: last.span.end, ..rule.span }).is_empty()
    }
}
