//! Flattening a list that may be empty.
//!
//! `A → A A | ε | α` derives any number of α, in endless ways. `A → α A | ε` derives each in one. A list that cannot
//! be empty is an operator without a sign, which `levels.rs` mends.
//!
//! ```text
//! S → S S | ( S ) | ε   │   S → ( S ) S | ε
//! ```
//!
//! Cost: linear in the rule.

use super::{Mender, Move};
use crate::draft::{Outcome, joined};
use crate::{Nonterminal, Reason, Symbol};

pub(super) fn flatten(mender: &mut Mender, head: Nonterminal) -> Outcome {
    let (rule, twice) = (mender.draft.rule(head), [Symbol::from(head); 2]);
    if !rule.iter().any(|it| it.body[..] == twice) || !rule.iter().any(|it| it.body.is_empty()) {
        return Ok(());
    }
    let mut flat = Vec::new();
    for alternative in rule.iter().filter(|it| it.body[..] != twice) {
        // A body that ends in the list has room for the rest of it already.
        if alternative.body.last().is_none_or(|&last| last == head.into()) {
            flat.push(alternative.clone());
        } else {
            flat.push(alternative.derive(joined(&[&alternative.body, &[head.into()]]), Reason::Repetition));
        }
    }
    mender.draft.set(head, flat, Reason::Replaced)?;
    mender.made(Move::FlattenList(head));
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::mending::testing::assert_example;

    #[test]
    fn worked_example() {
        assert_example(include_str!("lists.rs"), |mender| flatten(mender, Nonterminal::new(0)));
    }
}
