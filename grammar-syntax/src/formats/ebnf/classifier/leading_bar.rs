//! A bar with no alternative before it, which is decoration in some files and follows an empty body in others.

use crate::Span;
use crate::characters::is_newline;
use crate::empty::names_the_empty_body;
use crate::formats::ebnf::lexer::{Kind, Token};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum LeadingBar {
    AfterNothing,
    /// The comment may be about the rule, or may stand for an empty alternative.
    AfterComment,
}

/// What precedes the bar at index `at` of `body`, if no alternative does. A comment such as `/* empty */` counts as an
/// alternative.
pub(crate) fn leading_bar(text: &str, arrow: Span, body: &[Token], at: usize) -> Option<LeadingBar> {
    let before = at.checked_sub(1).map(|index| body[index]);
    let gap = before.map_or(arrow, |token| token.span).gap_to(body[at].span).of(text);
    let is_first = match before.map(|token| token.kind) {
        None | Some(Kind::Open(_)) => true,
        // The line above ends in a bar, and this one starts with it again.
        Some(Kind::Bar) => gap.contains(is_newline),
        Some(_) => false,
    };
    let is_before_operand = body.get(at + 1).is_some_and(|next| next.starts_operand());
    if !is_first || !is_before_operand || names_the_empty_body(gap) {
        None
    } else if gap.trim().is_empty() {
        Some(LeadingBar::AfterNothing)
    } else {
        Some(LeadingBar::AfterComment)
    }
}
