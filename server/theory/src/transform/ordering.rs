//! The textbook removal of indirect left recursion.
//!
//! Take the symbols in order. In the rule of each, substitute every earlier symbol that starts a body, and then
//! remove the direct left recursion. Afterwards a body can start only with a later symbol, so no path leads back.
//!
//! ```text
//! S → A a | b   │   S → A a | b
//! A → S c | d   │   A → b c A' | d A'
//!               │   A' → a c A' | ε
//! ```
//!
//! Cost: exponential at worst. Source: Paull (1968), as in Aho, Lam, Sethi and Ullman (2006), algorithm 4.19.

use super::direct_recursion::{self, Ending};
use super::substitute;
use crate::draft::{Alternative, Draft, Outcome};
use crate::{Nonterminal, Stage, Step};

/// The symbols must be neither nullable nor on a cycle.
pub(super) fn remove_in_order(draft: &mut Draft, order: &[Nonterminal], ending: Ending) -> Outcome {
    draft.stage(Stage::OrderVariables);
    draft.record(Step::Order(order.to_vec()));
    for (position, &head) in order.iter().enumerate() {
        substitute_earlier(draft, head, &order[..position])?;
        direct_recursion::remove(draft, head, ending)?;
    }
    Ok(())
}

fn substitute_earlier(draft: &mut Draft, head: Nonterminal, earlier: &[Nonterminal]) -> Outcome {
    let mut corners = draft.rule(head).iter().filter_map(Alternative::corner);
    if !corners.any(|corner| earlier.contains(&corner)) {
        return Ok(());
    }
    draft.stage(Stage::SubstituteEarlier(head));
    for &symbol in earlier {
        substitute::once(draft, head, |old| if old.corner() == Some(symbol) { Some(0) } else { None })?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("ordering.rs"));
        let order = ["S", "A"].map(|name| example.nonterminal(name));
        example.assert_rules_after(|draft| remove_in_order(draft, &order, Ending::WithEpsilon));
    }
}
