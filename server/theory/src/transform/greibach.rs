//! Greibach normal form.

use super::direct_recursion::Ending;
use super::{
    epsilon, greibach_corners, merge, ordering, prefer_textbook, simplify, stand_ins, substitute, useless,
};
use crate::Stage;
use crate::draft::{Draft, Outcome};

pub(super) fn convert(draft: &mut Draft) -> Outcome {
    useless::remove_if_any(draft)?;
    epsilon::remove_all(draft, epsilon::EmptySentence::Keep)?;
    useless::remove_if_any(draft)?;
    prefer_textbook(draft, 3, by_the_book, |draft| {
        greibach_corners::convert(draft)?;
        tidy(draft)?;
        merge::merge_equal(draft)
    })
}

/// Hopcroft and Ullman (1979): order the variables, substitute, remove left recursion, substitute back.
fn by_the_book(draft: &mut Draft) -> Outcome {
    if crate::Form::Simplified.first_breach(&draft.grammar()).is_some() {
        simplify(draft)?;
    }
    let order: Vec<_> = draft.heads().filter(|&head| !draft.rule(head).is_empty()).collect();
    let first_tail = draft.nonterminal_count();
    ordering::remove_in_order(draft, &order, Ending::WithoutEpsilon)?;
    draft.stage(Stage::SubstituteBack);
    for head in order.into_iter().rev().chain(draft.heads().skip(first_tail)) {
        while substitute::once(draft, head, |_| Some(0))? {}
    }
    tidy(draft)
}

fn tidy(draft: &mut Draft) -> Outcome {
    draft.stage(Stage::IsolateTerminals);
    stand_ins::introduce(draft, |position, _| position > 0)?;
    useless::remove_if_any(draft)
}
