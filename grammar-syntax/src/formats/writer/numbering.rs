//! Renumbering rules, so that those numbered 1, 2, 3 stay in sequence when some are added or removed.

use std::cell::Cell;
use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::layout::prefix;
use crate::{Lines, Rule};

/// Hands out what stands before each head, in the order of the new text.
pub(super) struct Numbering<'a> {
    text: &'a str,
    /// The next number, or `None` unless the rules count up by one.
    next: Option<Cell<u64>>,
    /// The width to pad to with zeros: 2 if the first rule is `01`.
    fewest_digits: usize,
}

impl<'a> Numbering<'a> {
    pub(super) fn new(lines: Lines<'a>) -> Self {
        let rules = &lines.tree().rules;
        let digits_of = |rule: &Rule| {
            let prefix = prefix(rule).of(lines.text);
            digits(prefix).map_or("", |range| &prefix[range])
        };
        let first = rules.first().map_or("", digits_of);
        let counts_up = |&first: &u64| {
            let is_next =
                |(rule, offset): (&Rule, u64)| digits_of(rule).parse().ok() == first.checked_add(offset);
            !lines.notation().weighted && rules.iter().zip(0..).all(is_next)
        };
        let next = first.parse::<u32>().ok().map(u64::from).filter(counts_up).map(Cell::new);
        Self { text: lines.text, next, fewest_digits: if first.starts_with('0') { first.len() } else { 1 } }
    }

    /// Passes over the numbers of rules that stay as they are.
    pub(super) fn skip(&self, rules: usize) {
        if let Some(next) = &self.next {
            next.set(next.get() + rules as u64);
        }
    }

    pub(super) fn for_old_rule(&self, rule: &Rule) -> String {
        let mut prefix = prefix(rule).of(self.text).to_owned();
        if let (Some(next), Some(range)) = (&self.next, digits(&prefix)) {
            let number = next.replace(next.get() + 1);
            prefix.replace_range(range, &format!("{number:0width$}", width = self.fewest_digits));
        }
        prefix
    }

    /// The prefix for a new rule, copied from `model`. If the file's numbers follow no order, spaces take the number's
    /// place.
    pub(super) fn for_new_rule(&self, model: &Rule) -> String {
        let prefix = self.for_old_rule(model);
        if self.next.is_none() && prefix.contains(|c: char| c.is_ascii_digit()) {
            " ".repeat(prefix.width())
        } else {
            prefix
        }
    }
}

/// The place of the only number in `prefix`.
fn digits(prefix: &str) -> Option<Range<usize>> {
    let is_digit = |c: char| c.is_ascii_digit();
    let range = prefix.find(is_digit)?..prefix.rfind(is_digit)? + 1;
    prefix[range.clone()].chars().all(is_digit).then_some(range)
}
