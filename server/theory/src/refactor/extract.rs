//! Moving part of a body into a rule of its own.

use std::ops::Range;

use crate::draft::{Alternative, Draft, Outcome, joined};
use crate::{Grammar, Production, Reason, Role};

pub(super) fn extract(
    draft: &mut Draft,
    grammar: &Grammar,
    production: Production,
    positions: Range<usize>,
) -> Outcome {
    let (head, body) = (grammar.head(production), grammar.body(production));
    let Some(part) = body.get(positions.clone()) else { return Ok(()) };
    let helper = draft.define(Role::Part(head), vec![Alternative::new(part.into(), Reason::Split)])?;
    let mut rule = draft.rule(head).to_vec();
    for alternative in rule.iter_mut().filter(|alternative| alternative.origin == Some(production)) {
        let shortened = joined(&[&body[..positions.start], &[helper.into()], &body[positions.end..]]);
        *alternative = alternative.derive(shortened, Reason::Split);
    }
    draft.set(head, rule, Reason::Split)
}
