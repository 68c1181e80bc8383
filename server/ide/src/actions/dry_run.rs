//! Trying an action before it is offered, so that one that would fail is disabled with the reason.

use std::sync::PoisonError;

use grammar_theory::Cancel;

use super::Action;
use crate::{Analysis, Refusal};

/// In a larger file, writing each result and reading it back would take longer than a keystroke.
const LARGEST_SIZE: usize = 300;
const MOST_BYTES: usize = 8 << 10;
/// The limit on checks for cancellation, of which there is about one for each production made. A dry run that passes it
/// is stopped, and the action stays enabled.
const MOST_POLLS: u32 = 1_500;

/// Why `action` would fail, if it would. The answer is cached for this version of the file.
pub(super) fn objection(analysis: &Analysis, action: &Action) -> Option<String> {
    if analysis.size() > LARGEST_SIZE || analysis.document().text().len_bytes() > MOST_BYTES {
        return None;
    }
    let mut known = analysis.dry_runs.lock().unwrap_or_else(PoisonError::into_inner);
    known.entry(action.identity.clone()).or_insert_with(|| dry_run(analysis, action)).clone()
}

fn dry_run(analysis: &Analysis, action: &Action) -> Option<String> {
    match action.edits(analysis, &Cancel::after_polls(MOST_POLLS)) {
        Ok(edits) if edits.is_empty() => Some("it would change nothing".to_owned()),
        Ok(_) | Err(Refusal::Cancelled) => None,
        Err(refusal) => Some(refusal.to_string()),
    }
}
