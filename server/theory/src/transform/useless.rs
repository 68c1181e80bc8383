//! Removing useless symbols.

use crate::draft::{Draft, Outcome};
use crate::{Declined, Reason, RoundSet, Stage, Usefulness};

/// Non-generating symbols go first, since removing them can put others out of reach. Linear.
pub(crate) fn remove(draft: &mut Draft) -> Outcome {
    let usefulness = Usefulness::new(&draft.grammar());
    if !draft.roots.iter().all(|&root| usefulness.is_generating(root)) {
        return Err(Declined::EmptyLanguage);
    }
    draft.stage(Stage::RemoveNonGenerating);
    draft.record_rounds(RoundSet::Generating, usefulness.generating_rounds());
    for head in draft.heads() {
        draft.remove(head, |alternative| usefulness.blocker(&alternative.body).map(Reason::NonGenerating));
    }
    draft.stage(Stage::RemoveUnreachable);
    draft.record_rounds(RoundSet::Reachable, usefulness.reachable_rounds());
    for head in draft.heads().filter(|&head| usefulness.is_unreachable(head)) {
        draft.remove(head, |_| Some(Reason::Unreachable));
    }
    Ok(())
}

/// Like [`remove`], but leaves no trace in the steps of a grammar with nothing useless.
pub(super) fn remove_if_any(draft: &mut Draft) -> Outcome {
    if draft.records_steps() && crate::Form::NoUseless.first_breach(&draft.grammar()).is_none() {
        return Ok(());
    }
    remove(draft)
}
