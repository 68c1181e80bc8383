//! A start symbol that occurs in no body.

use smallvec::smallvec;

use crate::draft::{Alternative, Draft, Outcome};
use crate::{Nonterminal, Reason, Role};

/// Puts a new symbol in the place of the root `old`.
pub(crate) fn add(draft: &mut Draft, old: Nonterminal) -> Outcome {
    let new =
        draft.define(Role::Start(old), vec![Alternative::new(smallvec![old.into()], Reason::NewStart)])?;
    for root in draft.roots.iter_mut().filter(|root| **root == old) {
        *root = new;
    }
    Ok(())
}
