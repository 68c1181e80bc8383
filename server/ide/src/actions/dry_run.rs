//! Trying an action before it is offered, so that one that would fail is disabled with the reason.

use std::hash::BuildHasher;
use std::sync::PoisonError;

use grammar_theory::Cancel;
use rustc_hash::FxBuildHasher;

use super::Action;
use crate::transformations::book::book_of;
use crate::{Analysis, Refusal, apply};

/// In a larger file, writing each result and reading it back would take longer than a keystroke.
const LARGEST_SIZE: usize = 300;
const MOST_BYTES: usize = 8 << 10;
/// The limit on checks for cancellation, of which there is about one for each production made. A dry run that passes it
/// is stopped, and the action stays enabled.
const MOST_POLLS: u32 = 1_500;
const MOST_POLLS_OF_A_SEARCH: u32 = 6_000;

/// Why an action fails, or else a hash of the text that it gives, if that is known.
type Trial = Result<Option<u64>, String>;

pub(super) fn objection(analysis: &Analysis, action: &Action) -> Option<String> {
    trial(analysis, action).err()
}

/// It is equal for two actions that give the same text.
pub(super) fn result(analysis: &Analysis, action: &Action) -> Option<u64> {
    trial(analysis, action).ok()?
}

/// The answer is cached for this version of the file.
fn trial(analysis: &Analysis, action: &Action) -> Trial {
    if analysis.size() > LARGEST_SIZE || analysis.document().text().len_bytes() > MOST_BYTES {
        return Ok(None);
    }
    let mut known = analysis.dry_runs.lock().unwrap_or_else(PoisonError::into_inner);
    known
        .entry(format!("{} by {:?}", action.identity, book_of(analysis)))
        .or_insert_with(|| dry_run(analysis, action))
        .clone()
}

fn dry_run(analysis: &Analysis, action: &Action) -> Trial {
    let polls = if action.is_a_search { MOST_POLLS_OF_A_SEARCH } else { MOST_POLLS };
    match action.edits(analysis, &Cancel::after_polls(polls)) {
        Ok(edits) if edits.is_empty() => Err("it would change nothing".to_owned()),
        Ok(edits) => {
            Ok(Some(FxBuildHasher.hash_one(apply(&String::from(analysis.document().text()), &edits))))
        }
        Err(Refusal::Cancelled) if action.is_a_search => {
            Err("a short search found no result; the command of this name searches longer".to_owned())
        }
        Err(Refusal::Cancelled) => Ok(None),
        Err(refusal) => Err(refusal.to_string()),
    }
}
