//! Simplifying: no ε-production, no unit production and nothing useless.
//!
//! Removing ε can make unit productions, and removing those can make symbols useless. No step makes work for
//! an earlier one, hence this order. Below, leaving out `B` makes `S → A`, which is then replaced.
//!
//! ```text
//! S → A B     │   S → A B | a
//! A → a       │   A → a
//! B → b | ε   │   B → b
//! C → c       │
//! ```
//!
//! Cost: quadratic at worst, for the unit productions. Source: Hopcroft, Motwani and Ullman (2006), theorem 7.14.

use super::epsilon::{self, EmptySentence};
use super::{new_start, units, useless};
use crate::book::Book;
use crate::draft::{Draft, Outcome};

pub(super) fn simplify(draft: &mut Draft) -> Outcome {
    if draft.book == Book::Hopcroft {
        useless::remove_if_any(draft)?;
    } else if new_start::only_useless_rules_call_for_one(&draft.grammar()) {
        useless::remove(draft)?;
    }
    epsilon::remove_all(draft, EmptySentence::Keep)?;
    units::remove_where_reachable(draft)?;
    useless::remove(draft)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("simplify.rs"));
        example.assert_rules_after(simplify);
    }
}
