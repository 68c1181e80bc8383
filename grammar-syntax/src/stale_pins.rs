//! Disabling the `allow` pins of a removed rule, which would otherwise apply to the next rule.

use crate::{CommentKind, Edit, Lines, Span, pins_in};

/// Inserted before `cfgls:`, this turns a pin into a plain comment and keeps the author's reason.
pub const MARK: &str = "unused ";

fn mark_offset(comment: &str) -> Option<usize> {
    if pins_in(comment).iter().any(|pin| pin.key == "allow") { comment.find("cfgls:") } else { None }
}

/// Marks the `allow` pins between the rule with this index and the one before.
pub(crate) fn mark_above(lines: Lines, index: usize) -> impl Iterator<Item = Edit> {
    let tree = lines.tree();
    let start = index.checked_sub(1).map_or(0, |before| tree.rules[before].span.end);
    let comments = tree.comments_in(Span { start, end: tree.rules[index].span.start }).iter();
    comments.filter(|comment| comment.kind == CommentKind::Pin).filter_map(move |pin| {
        Some(Edit::insert(pin.span.start + mark_offset(pin.span.of(lines.text))? as u32, MARK.to_owned()))
    })
}

pub(crate) fn marked(mut comment: String) -> String {
    if let Some(offset) = mark_offset(&comment) {
        comment.insert_str(offset, MARK);
    }
    comment
}

pub fn is_stale_pin(comment: &str) -> bool {
    comment.split_once("cfgls:").is_some_and(|(before, _)| before.ends_with(MARK))
}
