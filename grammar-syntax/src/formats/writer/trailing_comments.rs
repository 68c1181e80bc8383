//! The *trailing comment* of an alternative is the one at the end of its line. An edit keeps the two together.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::layout::gap;
use crate::characters::{is_blank, is_newline};
use crate::{Comment, Lines, Revision, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Destination {
    /// After the first thing that is written in the place of this alternative.
    First(usize),
    /// After the last thing that is written there, since the comment is about a line of several alternatives.
    Last(usize),
    /// After the new body that replaces its alternative.
    Replacement,
    /// Nothing that the comment is about remains, so it is orphaned.
    Nowhere,
}

/// The trailing comments, by the index of their alternative. Each span runs from the space before the comment to the
/// end of the line.
pub(crate) fn trailing_comments(lines: Lines) -> BTreeMap<usize, Span> {
    let mut trailing_comments = BTreeMap::new();
    for comment in &lines.tree().comments {
        if let Some((alternative, span)) = as_trailing_comment(lines, comment) {
            trailing_comments.entry(alternative).or_insert(span);
        }
    }
    trailing_comments
}

fn as_trailing_comment(lines: Lines, comment: &Comment) -> Option<(usize, Span)> {
    let (tree, start) = (lines.tree(), comment.span.start);
    let index =
        tree.alternatives.partition_point(|alternative| alternative.body.start <= start).checked_sub(1)?;
    let end = tree.alternatives[index].end;
    if end > start || (Span { start: end, end: start }).of(lines.text).contains(is_newline) {
        return None;
    }
    if !lines.has_own_lines(&tree.rules[tree.rule_of(index)]) {
        return None;
    }
    let with_space = lines.text[..start as usize].trim_end_matches(is_blank).len() as u32;
    Some((index, Span { start: with_space, end: lines.clear_end(start)? }))
}

/// The trailing comments of a file, and where one revision moves each.
pub(super) struct TrailingComments<'a> {
    text: &'a str,
    by_alternative: BTreeMap<usize, (Span, Destination)>,
}

impl<'a> TrailingComments<'a> {
    pub(super) fn new(lines: Lines<'a>, revision: &Revision) -> Self {
        let found = trailing_comments(lines);
        let mut replaced = FxHashSet::default();
        if !found.is_empty() {
            // A comment cannot go into a line that has several rules.
            for (index, rule) in
                lines.tree().rules.iter().enumerate().filter(|(_, rule)| lines.has_own_lines(rule))
            {
                replaced.extend(revision.bodies_at(index, rule).filter_map(|body| body.replaces));
            }
        }
        let place = |(alternative, span): (usize, Span)| {
            (alternative, (span, destination(lines, revision, alternative, replaced.contains(&alternative))))
        };
        Self { text: lines.text, by_alternative: found.into_iter().map(place).collect() }
    }

    pub(super) fn span_of(&self, alternative: usize) -> Option<Span> {
        self.by_alternative.get(&alternative).map(|&(span, _)| span)
    }

    /// The trailing comment of the line that `alternative` is on, if it goes to `destination`.
    pub(super) fn bound_for(&self, alternative: usize, destination: Destination) -> Option<&'a str> {
        let (&owner, &(span, found)) = self.by_alternative.range(alternative..).next()?;
        let is_its_own = owner == alternative || matches!(destination, Destination::Last(_));
        (is_its_own && found == destination).then(|| span.of(self.text))
    }
}

fn destination(lines: Lines, revision: &Revision, alternative: usize, is_replaced: bool) -> Destination {
    let rule = &lines.tree().rules[lines.tree().rule_of(alternative)];
    let starts_line = |&index: &usize| {
        gap(lines, rule, index - rule.alternatives().start).of(lines.text).contains(is_newline)
    };
    let first_on_line =
        (rule.alternatives().start..=alternative).rfind(starts_line).unwrap_or(rule.alternatives().start);
    let last_filled = (first_on_line..=alternative).rfind(|&index| revision.fills(index));
    match last_filled {
        Some(last) if first_on_line < alternative => Destination::Last(last),
        _ if is_replaced => Destination::Replacement,
        Some(only) => Destination::First(only),
        None => Destination::Nowhere,
    }
}
