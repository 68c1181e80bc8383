//! Chomsky normal form.

use super::split::{Grouping, split_all};
use super::{epsilon, hoist, merge, new_start, prefer_textbook, simplify, stand_ins, units, useless};
use crate::Stage;
use crate::draft::{Draft, Outcome};

pub(super) fn convert(draft: &mut Draft) -> Outcome {
    useless::remove_if_any(draft)?;
    for root in draft.roots.clone() {
        if draft.is_used(root) {
            draft.stage(Stage::NewStart);
            new_start::add(draft, root)?;
        }
    }
    prefer_textbook(draft, 2, by_the_book, compactly)
}

/// Sipser's order: simplify, then give the bodies their shape.
fn by_the_book(draft: &mut Draft) -> Outcome {
    simplify(draft)?;
    shape(draft, Grouping::None)
}

/// Splitting before ε goes keeps the result quadratic at worst (Lange and Leiß, 2009). Which end of the
/// bodies is better to group by depends on the grammar, so both are tried.
fn compactly(draft: &mut Draft) -> Outcome {
    let convert = |grouping| {
        move |draft: &mut Draft| {
            shape(draft, grouping)?;
            epsilon::remove_all(draft, epsilon::EmptySentence::Keep)?;
            hoist::hoist_units(draft)?;
            units::remove_where_reachable(draft)?;
            useless::remove(draft)?;
            merge::merge_equal(draft)
        }
    };
    let mut copy = draft.clone();
    let (outcome, mirrored) = std::thread::scope(|scope| {
        let mirrored = scope.spawn(move || convert(Grouping::ByLast)(&mut copy).ok().map(|()| copy));
        (
            convert(Grouping::ByFirst)(draft),
            mirrored.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        )
    });
    match mirrored.filter(|mirrored| outcome.is_err() || mirrored.size() < draft.size()) {
        Some(smaller) => *draft = smaller,
        None => outcome?,
    }
    Ok(())
}

fn shape(draft: &mut Draft, grouping: Grouping) -> Outcome {
    draft.stage(Stage::IsolateTerminals);
    stand_ins::introduce(draft, |_, _| true)?;
    split_all(draft, grouping)
}
