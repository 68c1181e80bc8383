//! The textbook removal of indirect left recursion (Paull, 1968). Exponential at worst.

use super::direct_recursion::{self, Ending};
use super::substitute;
use crate::draft::{Alternative, Draft, Outcome};
use crate::{Nonterminal, Stage, Step};

/// Afterwards no alternative of a symbol in `order` starts with that symbol or an earlier one.
/// The symbols must be neither nullable nor on a cycle.
pub(super) fn remove_in_order(draft: &mut Draft, order: &[Nonterminal], ending: Ending) -> Outcome {
    draft.stage(Stage::OrderVariables);
    draft.record(Step::Order(order.to_vec()));
    for (position, &head) in order.iter().enumerate() {
        let mut is_announced = false;
        for &earlier in &order[..position] {
            let leads = |alternative: &Alternative| (alternative.corner() == Some(earlier)).then_some(0);
            if !is_announced && draft.rule(head).iter().any(|alternative| leads(alternative).is_some()) {
                is_announced = true;
                draft.stage(Stage::SubstituteEarlier(head));
            }
            substitute::once(draft, head, leads)?;
        }
        direct_recursion::remove(draft, head, ending)?;
    }
    Ok(())
}
