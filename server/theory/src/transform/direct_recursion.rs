//! Removing one symbol's direct left recursion.

use smallvec::smallvec;

use crate::draft::{Alternative, Draft, Outcome, joined};
use crate::{Nonterminal, Reason, Role, Stage, Symbol};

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
    loops.retain(|alternative| alternative.body.len() > 1);
    if loops.is_empty() || bases.is_empty() {
        return draft.set(head, bases, Reason::LeftRecursive);
    }
    let tail = draft.fresh(Role::Tail(head));
    let continued = |alternatives: &[Alternative], skip: usize, reason: Reason| {
        let endings: &[&[Symbol]] = match ending {
            Ending::WithEpsilon => &[&[tail.into()]],
            Ending::WithoutEpsilon => &[&[], &[tail.into()]],
        };
        let each = |end| alternatives.iter().map(move |a| a.derive(joined(&[&a.body[skip..], end]), reason));
        endings.iter().copied().flat_map(each).collect::<Vec<_>>()
    };
    let mut repetitions = continued(&loops, 1, Reason::Repetition);
    repetitions
        .extend((ending == Ending::WithEpsilon).then(|| Alternative::new(smallvec![], Reason::Repetition)));
    draft.set(head, continued(&bases, 0, Reason::BeginsRepetition), Reason::LeftRecursive)?;
    draft.set(tail, repetitions, Reason::Written)
}
