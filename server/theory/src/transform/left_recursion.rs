//! Removing all left recursion.

use super::direct_recursion::{self, Ending};
use super::{hidden_recursion, left_corner, ordering, prefer_textbook};
use crate::draft::{Draft, Outcome};
use crate::{Derivable, Nonterminal, Recursion};

pub(super) fn remove(draft: &mut Draft) -> Outcome {
    hidden_recursion::expose(draft)?;
    let grammar = draft.grammar();
    let recursion = Recursion::left(&grammar, &Derivable::nullable(&grammar));
    let (mut direct, mut indirect): (Vec<&[Nonterminal]>, Vec<_>) =
        recursion.knots().partition(|knot| knot.len() == 1);
    direct.sort_unstable();
    indirect.sort_unstable();
    direct.iter().try_for_each(|knot| direct_recursion::remove(draft, knot[0], Ending::WithEpsilon))?;
    prefer_textbook(
        draft,
        2,
        |draft| {
            indirect.iter().try_for_each(|knot| ordering::remove_in_order(draft, knot, Ending::WithEpsilon))
        },
        |draft| indirect.iter().try_for_each(|knot| left_corner::transform(draft, &grammar, knot)),
    )
}
