//! Chomsky normal form: every body is two nonterminals or one terminal.
//!
//! Give the grammar a start symbol that is in no body, simplify it, give each terminal of a longer body a
//! nonterminal of its own, and split long bodies into pairs.
//!
//! ```text
//! S → a S b | c   │   S₀ → Xa S₁ | c
//!                 │   S → Xa S₁ | c
//!                 │   Xa → a
//!                 │   Xb → b
//!                 │   S₁ → S Xb
//! ```
//!
//! In that order, a body with n nullable symbols has 2ⁿ variants. So a real grammar is split first, which
//! leaves three variants a body at most.
//!
//! Cost: quadratic at worst. Sources: Sipser (2012), theorem 2.9; Lange and Leiß (2009) for the other order.

use std::{panic, thread};

use super::epsilon::{self, EmptySentence};
use super::simplify::simplify;
use super::split::{Grouping, split_all};
use super::textbook::prefer_textbook;
use super::{hoist, merge, new_start, stand_ins, subsets, units, useless};
use crate::book::Book;
use crate::draft::{Draft, Outcome};
use crate::{Reason, Stage};

/// The textbook's answer is kept unless it is more than this many times as large.
const TEXTBOOK_SLACK: usize = 2;

pub(super) fn convert(draft: &mut Draft) -> Outcome {
    if draft.book != Book::Linz {
        useless::remove_if_any(draft)?;
    }
    for root in draft.roots.clone() {
        if draft.book == Book::Sipser && draft.is_used(root) {
            draft.stage(Stage::NewStart);
            new_start::add(draft, root)?;
        }
    }
    prefer_textbook(draft, TEXTBOOK_SLACK, by_the_book, compactly)
}

fn by_the_book(draft: &mut Draft) -> Outcome {
    simplify(draft)?;
    shape_bodies(draft, Grouping::None)
}

/// Which end of the bodies is better to group by depends on the grammar, so both are tried at once.
fn compactly(draft: &mut Draft) -> Outcome {
    let mut mirrored = draft.clone();
    let (outcome, from_thread) = thread::scope(|scope| {
        let other = thread::Builder::new()
            .spawn_scoped(scope, || shape_then_simplify(&mut mirrored, Grouping::ByLast));
        let outcome = shape_then_simplify(draft, Grouping::ByFirst);
        (outcome, other.map(|other| other.join().unwrap_or_else(|payload| panic::resume_unwind(payload))))
    });
    // WebAssembly has no threads.
    let mirrored_outcome =
        from_thread.unwrap_or_else(|_| shape_then_simplify(&mut mirrored, Grouping::ByLast));
    if mirrored_outcome.is_ok() && (outcome.is_err() || mirrored.size() < draft.size()) {
        *draft = mirrored;
        return Ok(());
    }
    outcome
}

fn shape_then_simplify(draft: &mut Draft, grouping: Grouping) -> Outcome {
    // Sharing, hoisting and merging rest on rules being sets of bodies, which rules with weights are not.
    let has_sets = !draft.is_weighted();
    shape_bodies(draft, grouping)?;
    if has_sets {
        subsets::share_subsets(draft, Reason::Split)?;
    }
    epsilon::remove_all(draft, EmptySentence::Keep)?;
    if has_sets {
        hoist::hoist_units(draft)?;
    }
    units::remove_where_reachable(draft)?;
    useless::remove(draft)?;
    if has_sets { merge::merge_equal(draft) } else { Ok(()) }
}

fn shape_bodies(draft: &mut Draft, grouping: Grouping) -> Outcome {
    draft.stage(Stage::IsolateTerminals);
    stand_ins::introduce(draft, |_, _| true)?;
    split_all(draft, grouping)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("chomsky.rs"));
        example.assert_rules_after(convert);
    }
}
