//! Removing useless symbols.
//!
//! Productions with a non-generating symbol go first, since that can put other symbols out of reach. Then the
//! rules of the unreachable symbols go. Below, `A` is out of reach once `S → A C` has gone.
//!
//! ```text
//! S → a S | A C | b   │   S → a S | b
//! A → a               │
//! C → c C             │
//! ```
//!
//! Cost: linear. Source: Hopcroft, Motwani and Ullman (2006), theorem 7.2.

use crate::draft::{Draft, Outcome};
use crate::{Declined, Form, Reason, RoundSet, Stage, Usefulness};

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
    if draft.records_steps() && Form::NoUseless.holds_for(&draft.grammar()) {
        return Ok(());
    }
    remove(draft)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("useless.rs"));
        example.assert_rules_after(remove);
    }
}
