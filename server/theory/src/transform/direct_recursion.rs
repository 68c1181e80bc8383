//! Removing one symbol's direct left recursion.
//!
//! `A → A α | β` derives a β and then any number of α. A new symbol `A'` derives those α from left to right.
//!
//! ```text
//! E → E + t | t   │   E → t E'
//!                 │   E' → + t E' | ε
//! ```
//!
//! Cost: linear in the rule. Source: Aho, Lam, Sethi and Ullman (2006), section 4.3.3.

use smallvec::smallvec;

use crate::draft::{Alternative, Draft, Outcome, joined};
use crate::{Nonterminal, Reason, Role, Stage};

/// How the repetition in `A → A α | β` stops.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// `A → β A'`, `A' → α A' | ε`
    WithEpsilon,
    /// `A → β | β A'`, `A' → α | α A'`
    WithoutEpsilon,
}

pub(crate) fn remove(draft: &mut Draft, head: Nonterminal, ending: Ending) -> Outcome {
    let is_recursive = |alternative: &Alternative| alternative.corner() == Some(head);
    if !draft.rule(head).iter().any(is_recursive) {
        return Ok(());
    }
    draft.stage(Stage::RemoveDirectRecursion(head));
    let (mut loops, bases): (Vec<_>, Vec<_>) = draft.rule(head).iter().cloned().partition(is_recursive);
    // `A → A` adds nothing.
    loops.retain(|alternative| alternative.body.len() > 1);
    if loops.is_empty() || bases.is_empty() {
        return draft.set(head, bases, Reason::LeftRecursive);
    }
    let tail = draft.fresh(Role::Tail(head));
    let beginnings = followed_by(tail, ending, &bases, Reason::BeginsRepetition);
    for alternative in &mut loops {
        alternative.body.remove(0);
    }
    let mut repetitions = followed_by(tail, ending, &loops, Reason::Repetition);
    if ending == Ending::WithEpsilon {
        repetitions.push(Alternative::new(smallvec![], Reason::Repetition));
    }
    draft.set(head, beginnings, Reason::LeftRecursive)?;
    draft.set(tail, repetitions, Reason::Written)
}

/// Each alternative with `tail` after it. Where `tail` will have no ε, each is needed without it as well.
fn followed_by(
    tail: Nonterminal,
    ending: Ending,
    alternatives: &[Alternative],
    reason: Reason,
) -> Vec<Alternative> {
    let mut rule = Vec::new();
    if ending == Ending::WithoutEpsilon {
        for alternative in alternatives {
            rule.push(alternative.derive(alternative.body.clone(), reason));
        }
    }
    for alternative in alternatives {
        rule.push(alternative.derive(joined(&[&alternative.body, &[tail.into()]]), reason));
    }
    rule
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("direct_recursion.rs"));
        let head = example.grammar.start();
        example.assert_rules_after(|draft| remove(draft, head, Ending::WithEpsilon));
    }
}
