//! The formatter. It changes only spaces, so the notation, the line breaks and the comments stay.

use unicode_width::UnicodeWidthStr;

use super::layout::gap;
use crate::characters::{is_blank, is_newline};
use crate::{Edit, Lines, Rule, Span, merged, trimmed};

/// The widest head that is aligned. A wider one would push the arrows of its neighbours too far right.
const WIDEST_ALIGNED: usize = 40;

/// Aligns the arrows of each paragraph of rules, and the bars of each rule under its arrow.
pub(crate) fn align(lines: Lines) -> Vec<Edit> {
    let mut formatter = Formatter { lines, edits: Vec::new() };
    let are_together = |above: &Rule, below: &Rule| {
        !lines.has_blank_line(above.span.gap_to(below.span))
            && lines.indentation(above.span.start) == lines.indentation(below.span.start)
    };
    for paragraph in lines.tree().rules.chunk_by(are_together) {
        let widths = paragraph.iter().filter_map(|rule| formatter.head_width(rule));
        let width = widths.filter(|&width| width <= WIDEST_ALIGNED).max().unwrap_or(0);
        for rule in paragraph {
            formatter.rule(rule, width);
        }
    }
    trimmed(lines.text, merged(formatter.edits))
}

struct Formatter<'a> {
    lines: Lines<'a>,
    edits: Vec<Edit>,
}

impl Formatter<'_> {
    /// The width of the number and head, for a rule that starts its line and has its arrow on it.
    fn head_width(&self, rule: &Rule) -> Option<usize> {
        let text = self.lines.text;
        self.lines.indentation(rule.span.start)?;
        let is_beside = text[rule.head.span.end as usize..rule.arrow.start as usize].chars().all(is_blank);
        is_beside.then(|| rule.span.to(rule.head.span).of(text).width())
    }

    /// Replaces `span` if it holds only space.
    fn respace(&mut self, span: Span, space: String) {
        let old = span.of(self.lines.text);
        if old != space && old.chars().all(is_blank) {
            self.edits.push(Edit { span, text: space });
        }
    }

    fn rule(&mut self, rule: &Rule, width: usize) {
        let (text, tree) = (self.lines.text, self.lines.tree());
        let own_width = self.head_width(rule);
        let padding = own_width.map_or(1, |own| width.saturating_sub(own) + 1);
        self.respace(rule.head.span.gap_to(rule.arrow), " ".repeat(padding));
        let under_arrow = " ".repeat(rule.arrow.of(text).width().saturating_sub(1));
        let bar_indent = match (own_width, self.lines.indentation(rule.span.start)) {
            (Some(own), Some(indentation)) => {
                Some(format!("{indentation}{}{under_arrow}", " ".repeat(own + padding)))
            }
            _ => self
                .lines
                .indentation(rule.arrow.start)
                .map(|indentation| format!("{indentation}{under_arrow}")),
        };
        for (index, alternative) in tree.alternatives[rule.alternatives()].iter().enumerate() {
            let before = gap(self.lines, rule, index);
            let space = if alternative.body.is_empty() { "" } else { " " };
            if index == 0 {
                self.respace(before, space.to_owned());
            } else {
                self.separator(before, bar_indent.as_deref(), space);
            }
            if self.lines.notation().operators().is_some()
                && let Some(bar_indent) = &bar_indent
            {
                self.move_wrapped_lines(rule, index, bar_indent.width() + "| ".len());
            }
            for pair in
                tree.words_of(alternative).windows(2).filter(|pair| pair[0].span.end < pair[1].span.start)
            {
                self.respace(pair[0].span.gap_to(pair[1].span), " ".to_owned());
            }
        }
        let terminator = gap(self.lines, rule, rule.alternatives().len());
        if terminator.of(text).ends_with([';', '.'])
            && let Some((old, new)) = self.lines.indentation(terminator.end - 1).zip(bar_indent)
        {
            self.respace(Span { start: terminator.end - 1 - old.len() as u32, end: terminator.end - 1 }, new);
        }
        if let Some(end) = self.lines.clear_end(rule.span.end) {
            self.respace(Span { start: rule.span.end, end }, String::new());
        }
    }

    /// Keeps the later lines of a wrapped alternative under its first line, when the start of that moves to `column`.
    fn move_wrapped_lines(&mut self, rule: &Rule, index: usize, column: usize) {
        let (text, tree) = (self.lines.text, self.lines.tree());
        let alternative = &tree.alternatives[rule.alternatives().start + index];
        if !alternative.body.of(text).contains(is_newline) {
            return;
        }
        let before = text[..alternative.body.start as usize].rsplit(is_newline).next().unwrap_or_default();
        let follows_arrow = rule.arrow.gap_to(alternative.body).of(text).chars().all(is_blank);
        if !(follows_arrow || before.trim() == "|") || before.contains('\t') {
            return;
        }
        let comments = tree.comments_in(alternative.body).iter().map(|comment| comment.span);
        let mut tokens: Vec<Span> =
            tree.words_of(alternative).iter().map(|word| word.span).chain(comments).collect();
        tokens.sort_by_key(|token| token.start);
        for (offset, newline) in alternative.body.of(text).match_indices(is_newline) {
            let start = alternative.body.start + (offset + newline.len()) as u32;
            let line = &text[start as usize..];
            let indentation = line.len() - line.trim_start_matches(' ').len();
            let is_in_a_token = tokens[..tokens.partition_point(|token| token.start < start)]
                .last()
                .is_some_and(|token| token.end > start);
            if indentation >= before.width() && !is_in_a_token {
                let old = Span { start, end: start + indentation as u32 };
                self.respace(old, " ".repeat(indentation - before.width() + column));
            }
        }
    }

    /// Sets the space around the bar that `gap` ends in.
    fn separator(&mut self, gap: Span, bar_indent: Option<&str>, space_after: &str) {
        let up_to_bar = gap.of(self.lines.text).trim_end_matches(is_blank);
        if !up_to_bar.ends_with(['|', ':']) {
            return;
        }
        let bar = gap.start + up_to_bar.len() as u32 - 1;
        match (self.lines.indentation(bar), bar_indent) {
            (Some(old), Some(new)) => {
                self.respace(Span { start: bar - old.len() as u32, end: bar }, new.to_owned())
            }
            (Some(_), None) => {}
            (None, _) => self.respace(Span { start: gap.start, end: bar }, " ".to_owned()),
        }
        self.respace(Span { start: bar + 1, end: gap.end }, space_after.to_owned());
    }
}
