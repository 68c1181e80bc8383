//! How a file's author lays out rules, to be copied by what is added.

use rustc_hash::FxHashSet;
use unicode_width::UnicodeWidthStr;

use super::wrapping::Wrapping;
use crate::characters::{is_blank, is_newline};
use crate::{Family, Lines, Rule, Span};

pub(super) struct Layout<'a> {
    pub(super) lines: Lines<'a>,
    /// Each production has a rule of its own.
    pub(super) is_one_a_line: bool,
    /// A blank line separates the rules of different heads.
    pub(super) has_blank_lines: bool,
    /// What ends every rule but the last, such as the comma in `S → AB, A → a.` or LaTeX's `\\`.
    pub(super) list_sign: Option<String>,
    /// A rule with several alternatives whose layout is typical of the file, for new rules to copy.
    model: Option<&'a Rule>,
    /// What a typical rule has between its arrow and its first alternative.
    after_arrow: &'a str,
    /// None if a rule of this file may not go on over several lines.
    pub(super) wrapping: Option<Wrapping>,
}

impl<'a> Layout<'a> {
    pub(super) fn new(lines: Lines<'a>) -> Self {
        let several = lines.tree().rules.iter().filter(|rule| rule.alternatives().len() > 1);
        let (multiline, inline): (Vec<_>, Vec<_>) =
            several.partition(|rule| gap(lines, rule, 1).of(lines.text).contains(is_newline));
        let mut layout = Self {
            lines,
            list_sign: None,
            is_one_a_line: is_one_a_line(lines, multiline.len() + inline.len()),
            has_blank_lines: has_blank_lines(lines),
            model: model_among(lines, if multiline.len() > inline.len() { &multiline } else { &inline }),
            after_arrow: space_after_arrow(lines),
            wrapping: None,
        };
        layout.list_sign = layout.find_list_sign();
        layout.wrapping = Wrapping::of(&layout);
        layout
    }

    fn find_list_sign(&self) -> Option<String> {
        let (notation, rules) = (self.lines.notation(), &self.lines.tree().rules);
        let (first, last) = (self.terminator(rules.first()?), self.terminator(rules.last()?));
        let is_inline = notation.is_braced() && rules.len() == 1;
        if notation.terminator == Some(',') || (is_inline && first.is_empty()) {
            return Some(",".to_owned());
        }
        if notation.is_latex() && rules.len() == 1 && first.is_empty() {
            return Some(" \\\\".to_owned());
        }
        let lacks_it_last = notation.terminator == Some(';') && last.is_empty();
        (!first.is_empty() && first != last && (notation.is_latex() || lacks_it_last)).then_some(first)
    }

    /// Whether the file has a space between an arrow and the alternative after it.
    fn spaces_alternatives(&self) -> bool {
        !self.after_arrow.is_empty()
    }

    /// Whether a space goes between `text` and an alternative. A bar with none before it gets none after.
    pub(super) fn wants_space(&self, text: &str) -> bool {
        let is_tight_bar =
            text.strip_suffix('|').is_some_and(|before| !before.ends_with(char::is_whitespace));
        self.spaces_alternatives() && !is_tight_bar && !text.ends_with(char::is_whitespace)
    }

    /// The text of `span` without its comments.
    pub(super) fn plain(&self, span: Span) -> String {
        let mut plain = String::new();
        let mut at = span.start as usize;
        for comment in self.lines.tree().comments_in(span) {
            let before = self.lines.text[at..comment.span.start as usize].trim_end_matches(is_blank);
            // A line that holds only a comment goes with it.
            plain.push_str(before.trim_end_matches(is_newline));
            at = comment.span.end as usize;
        }
        plain + &self.lines.text[at..span.end as usize]
    }

    /// What to write between two alternatives of `rule`, or of a rule like it whose arrow is `shift`
    /// columns further right.
    pub(super) fn separator(&self, rule: &Rule, shift: isize) -> String {
        let model = if rule.alternatives().len() > 1 { Some(rule) } else { self.model };
        let Some(model) = model else {
            let notation = self.lines.notation();
            let bar = if self.spaces_alternatives() { " | " } else { "|" };
            return if notation.is_latex() { " \\mid " } else { bar }.to_owned();
        };
        let mut separator = self.plain(gap(self.lines, model, 1));
        // A bar with a line to itself, as before a comment, gets its alternative beside it.
        if separator.trim_start_matches(is_blank).starts_with(is_newline)
            && separator.trim_end().ends_with('|')
            && separator.trim_end_matches(is_blank).ends_with(is_newline)
        {
            separator.truncate(separator.trim_end().len());
        }
        if self.wants_space(&separator) {
            separator.push(' ');
        }
        self.under_arrow(separator, model, rule, shift)
    }

    /// Re-indents `separator`, which is copied from `model`, to suit `rule`. One without a line break stays as it is.
    fn under_arrow(&self, separator: String, model: &Rule, rule: &Rule, shift: isize) -> String {
        let Some(last_line) = separator.rfind(is_newline).map(|at| at + 1) else { return separator };
        let sign = separator[last_line..].trim_start_matches(' ');
        let column = separator.len() - last_line - sign.len();
        // If the model aligns the line with its arrow or its first body, the line moves as far as the arrow does.
        let starts_beside_arrow = !gap(self.lines, model, 0).of(self.lines.text).contains(is_newline);
        let reach = model.arrow.len() + usize::from(sign.is_empty());
        let is_aligned = |from: &usize| {
            starts_beside_arrow && (*from..=from + reach).contains(&column) && !sign.starts_with('\t')
        };
        let distance = self.arrow_column(model).filter(is_aligned).zip(self.arrow_column(rule));
        let column = distance
            .map_or(column, |(from, to)| (column + to).saturating_add_signed(shift).saturating_sub(from));
        let end_of_line = separator[..separator.find(is_newline).unwrap_or(0)].trim_end();
        format!("{end_of_line}{}{}{sign}", self.lines.newline, " ".repeat(column))
    }

    pub(super) fn arrow_column(&self, rule: &Rule) -> Option<usize> {
        let before = &self.lines.text[rule.span.start as usize..rule.arrow.start as usize];
        (!before.contains(is_newline))
            .then_some(self.lines.indentation(rule.span.start)?.len() + before.width())
    }

    /// The text of a new rule for `head` up to its first alternative, spaced like `rule` and without a number. Also
    /// returns how many columns further right its arrow is.
    pub(super) fn head_and_arrow(&self, rule: &Rule, head: &str) -> (String, isize) {
        let text = self.lines.text;
        let mut space = self.plain(rule.head.span.gap_to(rule.arrow));
        let old_width = (rule.head.span.of(text).width() + space.len()) as isize;
        if space.len() > 1 && space.bytes().all(|byte| byte == b' ') {
            space = " ".repeat((old_width as usize).saturating_sub(head.width()).max(1));
        }
        let own = gap(self.lines, rule, 0).of(text);
        let after_arrow =
            if !own.is_empty() && own.chars().all(char::is_whitespace) { own } else { self.after_arrow };
        let shift = (head.width() + space.len()) as isize - old_width;
        (format!("{head}{space}{}{after_arrow}", rule.arrow.of(text)), shift)
    }

    /// The terminator of `rule`, with the space before it.
    pub(super) fn terminator(&self, rule: &Rule) -> String {
        self.plain(gap(self.lines, rule, rule.alternatives().len()))
    }

    /// The terminator for a rule like `rule` that is not the last. In `S → AB, A → a.` that is the comma.
    pub(super) fn non_final_terminator(&self, rule: &Rule) -> String {
        self.list_sign.clone().unwrap_or_else(|| self.terminator(rule))
    }

    /// A line end, and the indentation that puts a bar under the arrow of `rule`.
    pub(super) fn line_break(&self, rule: &str) -> String {
        let arrow = self.lines.notation().written_arrow();
        let head = rule.split_once(arrow).map_or("", |(head, _)| head);
        let column = if head.contains(is_newline) { 0 } else { head.width() + arrow.width() - 1 };
        format!("{}{}", self.lines.newline, " ".repeat(column))
    }
}

/// Whether heads are repeated more often than bars are used.
fn is_one_a_line(lines: Lines, rules_with_bars: usize) -> bool {
    let (notation, rules) = (lines.notation(), &lines.tree().rules);
    let heads: FxHashSet<_> = rules.iter().map(|rule| rule.head.name).collect();
    notation.has_bars_as_terminals()
        || (rules.len() - heads.len() > rules_with_bars && notation.kind != Family::Gbnf)
}

fn has_blank_lines(lines: Lines) -> bool {
    let changes = lines.tree().rules.windows(2).filter(|pair| pair[0].head.name != pair[1].head.name);
    let parted = changes.clone().filter(|pair| lines.has_blank_line(pair[0].span.gap_to(pair[1].span)));
    parted.count() * 2 > changes.count()
}

/// The first rule whose spacing no comment, `\` or empty alternative disturbs.
fn model_among<'a>(lines: Lines, rules: &[&'a Rule]) -> Option<&'a Rule> {
    let is_plain = |rule: &Rule| {
        lines.tree().comments_in(rule.span).is_empty() && !rule.span.of(lines.text).contains('\\')
    };
    rules.iter().find(|rule| shows_spacing(lines, rule) && is_plain(rule)).or(rules.first()).copied()
}

fn space_after_arrow(lines: Lines<'_>) -> &str {
    let rules = lines.tree().rules.iter().filter(|rule| shows_spacing(lines, rule));
    let mut spaces = rules.map(|rule| gap(lines, rule, 0).of(lines.text));
    spaces.find(|space| space.chars().all(is_blank)).unwrap_or(" ")
}

/// Whether `rule` shows how the file spaces alternatives. It does not if one of its first two is blank.
fn shows_spacing(lines: Lines, rule: &Rule) -> bool {
    lines.tree().alternatives[rule.alternatives()]
        .iter()
        .take(2)
        .all(|alternative| !alternative.body.is_empty())
}

/// The number, weight or bullet before the head of `rule`, with the space after it.
pub(super) fn prefix(rule: &Rule) -> Span {
    Span { start: rule.span.start, end: rule.head.span.start }
}

/// The text before alternative `index` of `rule`: the space after the arrow, or a bar with its spaces. One past the
/// last index gives the terminator.
pub(super) fn gap(lines: Lines, rule: &Rule, index: usize) -> Span {
    let alternatives = &lines.tree().alternatives[rule.alternatives()];
    let start = index.checked_sub(1).map_or(rule.arrow.end, |before| alternatives[before].end);
    Span { start, end: alternatives.get(index).map_or(rule.span.end, |alternative| alternative.body.start) }
}
