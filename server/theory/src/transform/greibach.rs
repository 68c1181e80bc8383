//! Greibach normal form: every body is one terminal, and then nonterminals only.
//!
//! Number the nonterminals, and remove left recursion so that each body starts with a terminal or a later
//! nonterminal. The last one's bodies then start with terminals. Going backwards, substitute the first symbol of
//! every other body, and at last do the same for the symbols that the left recursion brought in.
//!
//! ```text
//! S → S a | A b   │   S → c Xb | c Xb S'
//! A → c           │   S' → a | a S'
//!                 │   Xb → b
//! ```
//!
//! Cost: exponential, so a real grammar gets `greibach_corners.rs`. Source: Hopcroft and Ullman (1979), theorem 4.6.

use super::direct_recursion::Ending;
use super::epsilon::{self, EmptySentence};
use super::simplify::simplify;
use super::textbook::prefer_textbook;
use super::{greibach_corners, merge, ordering, stand_ins, substitute, useless};
use crate::draft::{Draft, Outcome};
use crate::{Form, Stage};

/// The textbook's answer is kept unless it is more than this many times as large.
const TEXTBOOK_SLACK: usize = 4;

pub(super) fn convert(draft: &mut Draft) -> Outcome {
    useless::remove_if_any(draft)?;
    epsilon::remove_all(draft, EmptySentence::Keep)?;
    useless::remove_if_any(draft)?;
    prefer_textbook(draft, TEXTBOOK_SLACK, by_the_book, by_left_corners)
}

fn by_the_book(draft: &mut Draft) -> Outcome {
    if !Form::Simplified.holds_for(&draft.grammar()) {
        simplify(draft)?;
    }
    let order: Vec<_> = draft.heads().filter(|&head| !draft.rule(head).is_empty()).collect();
    let first_tail = draft.nonterminal_count();
    ordering::remove_in_order(draft, &order, Ending::WithoutEpsilon)?;

    draft.stage(Stage::SubstituteBack);
    let tails = draft.heads().skip(first_tail);
    for head in order.into_iter().rev().chain(tails) {
        while draft.rule(head).iter().any(|alternative| alternative.corner().is_some()) {
            substitute::once(draft, head, |_| Some(0))?;
        }
    }
    replace_later_terminals(draft)
}

fn by_left_corners(draft: &mut Draft) -> Outcome {
    greibach_corners::convert(draft)?;
    replace_later_terminals(draft)?;
    merge::merge_equal(draft)
}

fn replace_later_terminals(draft: &mut Draft) -> Outcome {
    draft.stage(Stage::IsolateTerminals);
    stand_ins::introduce(draft, |position, _| position > 0)?;
    useless::remove_if_any(draft)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("greibach.rs"));
        example.assert_rules_after(convert);
    }
}
