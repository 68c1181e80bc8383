//! A start symbol that occurs in no body.
//!
//! Such a symbol can keep the empty sentence without making any body nullable.
//!
//! ```text
//! S → a S | ε   │   S₀ → S
//!               │   S → a S | ε
//! ```
//!
//! Cost: constant. Source: Sipser (2012), the first step of theorem 2.9.

use smallvec::smallvec;

use crate::draft::{Alternative, Draft, Outcome};
use crate::{Derivable, Grammar, Nonterminal, Reason, Role, Usefulness};

/// Puts a new symbol in the place of the root `old`.
pub(crate) fn add(draft: &mut Draft, old: Nonterminal) -> Outcome {
    let new =
        draft.define(Role::Start(old), vec![Alternative::new(smallvec![old.into()], Reason::NewStart)])?;
    for root in draft.roots.iter_mut().filter(|root| **root == old) {
        *root = new;
    }
    Ok(())
}

/// Whether a nullable start symbol is in some body, but in none that takes part in a sentence.
pub(super) fn only_useless_rules_call_for_one(grammar: &Grammar) -> bool {
    let mut used = grammar.roots().iter().copied().filter(|&root| grammar.is_used(root)).peekable();
    if used.peek().is_none() {
        return false;
    }
    let (nullable, usefulness) = (Derivable::nullable(grammar), Usefulness::new(grammar));
    used.any(|root| {
        nullable.contains(root) && grammar.uses_of(root).iter().all(|&user| !usefulness.keeps(grammar, user))
    })
}

/// Gives a new start symbol's rule back to the old one, where that has ended up in no rule at all.
pub(super) fn take_back_if_needless(draft: &mut Draft, old_roots: &[Nonterminal]) -> Outcome {
    for (position, &old) in old_roots.iter().enumerate() {
        let new = draft.roots[position];
        if new != old && draft.rule(old).is_empty() && !draft.is_used(old) {
            let moved =
                draft.rule(new).iter().map(|old| old.derive(old.body.clone(), Reason::Replaced)).collect();
            draft.remove(new, |_| Some(Reason::Replaced));
            draft.set(old, moved, Reason::Replaced)?;
            draft.roots[position] = old;
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("new_start.rs"));
        let start = example.grammar.start();
        example.assert_rules_after(|draft| add(draft, start));
    }
}
