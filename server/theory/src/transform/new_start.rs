//! A start symbol that occurs in no body.

use smallvec::smallvec;

use crate::draft::{Alternative, Draft, Outcome};
use crate::{Reason, Role};

pub(crate) fn add(draft: &mut Draft) -> Outcome {
    let old = draft.start;
    draft.start =
        draft.define(Role::Start(old), vec![Alternative::new(smallvec![old.into()], Reason::NewStart)])?;
    Ok(())
}
