//! Whether one grammar is what a transformation makes of the other, but for names.
//!
//! Cost: that of the transformations whose form just one of the two has.

use super::same_shape;
use crate::{Cancel, Form, Grammar, Options, transform};

/// A result that is much larger than the other grammar cannot be it, so the transformation is stopped.
const POLLS_A_SYMBOL: usize = 20;

pub(super) fn holds([one, other]: [&Grammar; 2], cancel: &Cancel) -> bool {
    let leads_to = |from: &Grammar, to: &Grammar, form: Form| {
        if !form.holds_for(to) || form.holds_for(from) || cancel.is_cancelled() {
            return false;
        }
        let most_polls = (POLLS_A_SYMBOL * (from.size() + to.size())).try_into().unwrap_or(u32::MAX);
        let options = Options { cancel: Cancel::after_polls(most_polls), ..Options::default() };
        transform(from, form, &options)
            .is_ok_and(|result| same_shape::starts_are_alike([&result.grammar, to], cancel))
    };
    Form::ALL.into_iter().any(|form| leads_to(one, other, form) || leads_to(other, one, form))
}
