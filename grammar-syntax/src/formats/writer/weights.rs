//! Where a file has its weights, and writing a new one in the same way.

use std::borrow::Cow;

use super::layout::{Layout, prefix};
use crate::parsed::Parsed;
use crate::{Alternative, Span, Tree};

/// The number that is the weight of the alternative with this index, wherever it is written.
pub(crate) fn weight(parsed: &Parsed, index: usize) -> Option<Span> {
    find(parsed, index, &|span| parsed.slice(span))
}

/// The weight of every alternative. `text` is the text of `parsed`, and is much quicker to slice than its rope.
pub(crate) fn weights(parsed: &Parsed, text: &str) -> Vec<Option<Span>> {
    (0..parsed.tree.alternatives.len())
        .map(|index| find(parsed, index, &|span| span.of(text).into()))
        .collect()
}

fn find<'a>(parsed: &Parsed, index: usize, slice: &dyn Fn(Span) -> Cow<'a, str>) -> Option<Span> {
    let tree = &parsed.tree;
    let alternative = &tree.alternatives[index];
    let mut place = Span { start: alternative.body.end, end: alternative.end };
    if place.is_empty() && parsed.notation.weighted {
        let rule = &tree.rules[tree.rule_of(index)];
        let before_head = if rule.alternatives().len() == 1 { prefix(rule) } else { place };
        place = among_symbols(tree, alternative, slice).unwrap_or(before_head);
    }
    let text = slice(place);
    let is_in_number = |c: char| c.is_ascii_digit() || matches!(c, '.' | 'e' | 'E' | '-' | '+');
    let end = text.rfind(|c: char| c.is_ascii_digit() || c == '.')? + 1;
    let start = text[..end].trim_end_matches(is_in_number).len();
    Some(Span { start: place.start + start as u32, end: place.start + end as u32 })
}

/// The place of a weight before or between the symbols, as NLTK allows in `[0.5] 'a'`.
fn among_symbols<'a>(
    tree: &Tree,
    alternative: &Alternative,
    slice: &dyn Fn(Span) -> Cow<'a, str>,
) -> Option<Span> {
    let words = tree.words_of(alternative);
    let starts = [alternative.body.start].into_iter().chain(words.iter().map(|word| word.span.end));
    let mut gaps = starts.zip(words).map(|(start, word)| Span { start, end: word.span.start });
    gaps.find(|&gap| slice(gap).contains('['))
}

/// What a file writes around the number of a weight.
pub(super) struct WeightStyle {
    pub(super) is_before_head: bool,
    before: String,
    after: String,
}

impl WeightStyle {
    /// The style of the weight on the last alternative that has a body, or else NLTK's `[0.5]`.
    pub(super) fn of(layout: &Layout) -> Self {
        let (lines, tree) = (layout.lines, layout.lines.tree());
        let around = |place: Span, number: Span, is_before_head: bool| Self {
            is_before_head,
            before: layout.plain(Span { end: number.start, ..place }),
            after: Span { start: number.end, ..place }.of(lines.text).to_owned(),
        };
        let model = tree.alternatives.iter().rposition(|alternative| !alternative.body.is_empty());
        if lines.notation().weighted
            && let Some(index) = model
            && let Some(number) = weight(lines.parsed, index)
        {
            let (alternative, rule) = (&tree.alternatives[index], &tree.rules[tree.rule_of(index)]);
            if number.start < rule.head.span.start {
                return around(prefix(rule), number, true);
            }
            if number.start >= alternative.body.end {
                return around(Span { start: alternative.body.end, end: alternative.end }, number, false);
            }
        }
        Self { is_before_head: false, before: " [".to_owned(), after: "]".to_owned() }
    }

    fn written(&self, number: &str) -> String {
        format!("{}{number}{}", self.before, self.after)
    }

    /// `body` followed by its weight, unless the file puts weights before the head.
    pub(super) fn after_body<'a>(&self, body: &'a str, number: Option<&str>) -> Cow<'a, str> {
        match number {
            Some(number) if !self.is_before_head => {
                format!("{body}{}", self.written(number)).trim_start().to_owned().into()
            }
            _ => body.into(),
        }
    }

    /// The weight as it is written before a head, if the file puts weights there.
    pub(super) fn before_head(&self, number: Option<&str>) -> Option<String> {
        if self.is_before_head { Some(self.written(number?)) } else { None }
    }
}
