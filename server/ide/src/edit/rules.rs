//! Rewriting the rules that a transformation changes. Other rules keep every byte, and no comment is lost.

use grammar_syntax::{Rule, Span};
use grammar_theory::{Nonterminal, Production, Rewrite};

use super::lines::{is_blank, is_newline};
use super::placement::Placement;
use super::punctuation::{former_lasts, is_parted_inline, reclose};
use super::rebuild::Rebuilt;
use super::{Edit, Layout, Lexicon, Lines, merged, stale_pins, starts, trimmed};
use crate::Analysis;

pub(super) fn write(
    analysis: &Analysis,
    text: &str,
    rewrite: &Rewrite,
    lexicon: &Lexicon,
    placement: &Placement,
) -> Vec<Edit> {
    let lines = Lines::new(analysis, text);
    let writer = Writer { lines, layout: Layout::new(lines), rewrite, lexicon, placement };
    let mut edits = starts::redeclare(lines, rewrite.grammar.roots(), lexicon);
    edits.extend(placement.new_starts.iter().filter_map(|&(start, old)| writer.new_start(start, old)));
    for (index, (rule, former_last)) in
        analysis.tree().rules.iter().zip(former_lasts(&writer.layout, placement)).enumerate()
    {
        edits.extend(writer.rule(index, rule, former_last));
        if placement.removes(index, rule) {
            edits.extend(stale_pins::mark_above(lines, index));
        }
    }
    let mut edits = merged(edits);
    // A file without a final line end gets none from losing its last rule.
    if let Some(last) =
        edits.last_mut().filter(|last| last.span.end as usize == text.len() && !text.ends_with(is_newline))
    {
        match last.text.strip_suffix(lines.newline) {
            Some(shorter) => last.text.truncate(shorter.len()),
            None if last.text.is_empty() => last.span.start -= lines.newline_before(last.span.start),
            None => {}
        }
    }
    trimmed(text, merged(edits))
}

pub(super) struct Writer<'a> {
    pub(super) lines: Lines<'a>,
    pub(super) layout: Layout<'a>,
    rewrite: &'a Rewrite,
    lexicon: &'a Lexicon<'a>,
    pub(super) placement: &'a Placement,
}

impl Writer<'_> {
    pub(super) fn body(&self, production: Production) -> String {
        self.lexicon.body(self.rewrite.grammar.body(production))
    }

    fn new_start(&self, start: Nonterminal, old: Nonterminal) -> Option<Edit> {
        let analysis = self.lines.analysis;
        let below = analysis.rules_of(old).next()?;
        let indentation = self.lines.indentation(below.span.start).unwrap_or_default();
        let mut rules =
            self.new_rules(below, self.lexicon.written(start), self.rewrite.grammar.productions_of(start));
        // Inside `P = { S → …`, there is no line above to go to.
        if self.lexicon.notation.is_braced() && self.lines.indentation(below.span.start).is_none() {
            let gap = if self.layout.list_sign.is_some() { " " } else { self.lines.newline };
            return Some(Edit::insert(below.span.start, rules.join(gap) + gap));
        }
        if is_parted_inline(self.lines, below) && self.layout.list_sign.is_none() {
            let closing = self.layout.closing(below);
            rules.iter_mut().for_each(|rule| reclose(rule, &closing, ""));
        }
        let mut text: String =
            rules.iter().flat_map(|rule| [indentation, rule, self.lines.newline]).collect();
        text.push_str(if self.layout.is_airy { self.lines.newline } else { "" });
        Some(Edit::insert(self.lines.above(below), text))
    }

    /// One rule, or one for each production, in the manner of `model`.
    fn new_rules(&self, model: &Rule, head: &str, productions: &[Production]) -> Vec<String> {
        let (opening, shift) = self.layout.opening(model, head);
        let (separator, closing) = (self.layout.separator(model, shift), self.inner_closing(model));
        let rule = |productions: &[Production]| {
            let mut text = opening.clone();
            for (index, &production) in productions.iter().enumerate() {
                text.push_str(if index == 0 { "" } else { &separator });
                self.push_alternative(&mut text, &self.body(production));
            }
            text + &closing
        };
        productions
            .chunks(if self.layout.is_one_a_line { 1 } else { productions.len().max(1) })
            .map(rule)
            .collect()
    }

    /// In a book's list only the last rule ends in a full stop.
    fn inner_closing(&self, rule: &Rule) -> String {
        self.layout.list_sign.clone().unwrap_or_else(|| self.layout.closing(rule))
    }

    pub(super) fn push_alternative(&self, text: &mut String, alternative: &str) {
        if alternative.is_empty() {
            text.truncate(text.trim_end_matches(is_blank).len());
        } else if self.layout.wants_space(text)
            || (alternative.starts_with(['>', '=']) && !text.ends_with(char::is_whitespace))
        {
            text.push(' ');
        }
        text.push_str(alternative);
    }

    fn rule(&self, index: usize, rule: &Rule, former_last: Option<&Rule>) -> Option<Edit> {
        let Placement { is_kept, followers, new_rules, .. } = self.placement;
        let is_unchanged = rule.alternatives().all(|p| is_kept[p] && followers.get(p).is_empty());
        let former_last = former_last.filter(|_| !self.layout.closing(rule).is_empty());
        if is_unchanged && new_rules.get(index).is_empty() && former_last.is_none() {
            return None;
        }
        let text = self.lines.text;
        // Where each production has its own rule, those that are added get theirs.
        let first = rule.alternatives().start;
        let stands_alone = self.layout.is_one_a_line && rule.alternatives().len() == 1;
        let inline = |p: usize| {
            if stands_alone {
                &followers.get(p)[..followers.get(p).len().min(usize::from(!is_kept[p]))]
            } else {
                followers.get(p)
            }
        };
        let mut rebuilt = self.rebuild(rule, inline);
        let apart = if stands_alone { &followers.get(first)[inline(first).len()..] } else { &[] };
        let mut after = self.new_rules(rule, rule.head.span.of(text), apart);
        for &head in new_rules.get(index) {
            after.extend(self.layout.is_airy.then(String::new));
            after.extend(self.new_rules(
                rule,
                self.lexicon.written(head),
                self.rewrite.grammar.productions_of(head),
            ));
        }
        let (own_closing, inner_closing) = (self.layout.closing(rule), self.inner_closing(rule));
        let lengthens_list = self.layout.list_sign.is_some() && !after.is_empty();
        if lengthens_list && rebuilt.has_alternative && !rebuilt.needs_newline {
            reclose(&mut rebuilt.text, &own_closing, &inner_closing);
        }
        if former_last.is_some() || lengthens_list {
            let closing = self.layout.closing(former_last.unwrap_or(rule));
            match after.last_mut() {
                Some(last) => reclose(last, &inner_closing, &closing),
                None => reclose(&mut rebuilt.text, &own_closing, &closing),
            }
        }
        let mut edit = self.place(rule, rebuilt, after);
        // The space before the rules that go has nothing left to part, unless a comment follows.
        if former_last.is_some_and(|last| {
            self.lines.ends_line(last.span.end)
                && self.lines.analysis.tree().comments_in(rule.span.to(last.span)).is_empty()
        }) {
            edit.span.end =
                (text.len() - text[edit.span.end as usize..].trim_start_matches(is_blank).len()) as u32;
        }
        Some(edit)
    }

    /// Puts the rebuilt rule, its comments and the rules `after` it where `rule` stands.
    fn place(&self, rule: &Rule, rebuilt: Rebuilt, mut after: Vec<String>) -> Edit {
        let Lines { text, newline, .. } = self.lines;
        let indentation = self.lines.indentation(rule.span.start);
        let line_end = self.lines.clear_end(rule.span.end);
        let trailing = line_end.map_or("", |end| &text[rule.span.end as usize..end as usize]);
        let comment = trailing.trim_start_matches(is_blank);
        let mut span = Span { start: rule.span.start, end: line_end.unwrap_or(rule.span.end) };

        let mut parts = rebuilt.orphans;
        let comment_lines = parts.len();
        match rebuilt.has_alternative {
            true if rebuilt.needs_newline && !comment.is_empty() => {
                parts.push(format!("{}{newline}{}{comment}", rebuilt.text, self.continuation_indent(rule)));
            }
            true => parts.push(rebuilt.text + trailing),
            // The sign that ends the rule before it on the line needs a rule to follow.
            false if indentation.is_none() && !after.is_empty() => {
                after.retain(|rule| !rule.is_empty());
                after[0].push_str(trailing);
            }
            false => parts.extend((!comment.is_empty()).then(|| comment.to_owned())),
        }
        let skipped = usize::from(parts.is_empty() && after.first().is_some_and(String::is_empty));
        parts.extend(after.into_iter().skip(skipped));

        let mut result = String::new();
        for (index, part) in parts.iter().enumerate() {
            match index {
                0 => {}
                _ if line_end.is_none() && index > comment_lines && !self.inner_closing(rule).is_empty() => {
                    result.push_str(if part.is_empty() { "" } else { " " })
                }
                _ => result
                    .extend([newline, if part.is_empty() { "" } else { indentation.unwrap_or_default() }]),
            }
            result.push_str(part);
        }
        match (indentation, line_end) {
            (_, None) if parts.len() == comment_lines && !parts.is_empty() => result.push_str(newline),
            _ if !parts.is_empty() => {}
            (Some(indentation), Some(end)) => {
                span = Span {
                    start: span.start - indentation.len() as u32,
                    end: end + self.lines.newline_at(end),
                }
            }
            (_, None) => {
                span.end = (text.len() - text[span.end as usize..].trim_start_matches(is_blank).len()) as u32
            }
            (None, Some(_)) => {}
        }
        Edit { span, text: result }
    }
}
