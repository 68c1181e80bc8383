//! Choosing between the textbook's method and one that scales.
//!
//! A student wants the answer that the book gets, but several textbook methods are exponential. So an exercise
//! gets both methods, and the textbook's answer is kept unless it is much larger. Here the textbook's way of
//! splitting wins, although grouping the bodies by their first symbol would give one production less.
//!
//! ```text
//! S → A A B | A B B   │   S → A S₁ | A S₂
//! A → a               │   A → a
//! B → b               │   B → b
//!                     │   S₁ → A B
//!                     │   S₂ → B B
//! ```
//!
//! Cost: the scalable method's, as the textbook's is broken off early. The limits are cfgls's own.

use crate::draft::{Draft, Outcome};

/// Up to this size a grammar is taken for an exercise: some 40 productions, or a page.
const EXERCISE_SIZE: usize = 150;
/// No answer of so many productions would be kept, so the textbook's method is broken off here.
const MOST_TEXTBOOK_PRODUCTIONS: usize = 20 * EXERCISE_SIZE;

/// The textbook's answer is kept if it is at most `slack` times as large as the other, or is itself no larger
/// than an exercise.
pub(super) fn prefer_textbook(
    draft: &mut Draft,
    slack: usize,
    textbook: impl FnOnce(&mut Draft) -> Outcome,
    scalable: impl FnOnce(&mut Draft) -> Outcome,
) -> Outcome {
    if draft.size() > EXERCISE_SIZE {
        return scalable(draft);
    }
    let by_the_book = draft.attempt(MOST_TEXTBOOK_PRODUCTIONS, textbook);
    scalable(draft)?;
    if let Some(answer) = by_the_book
        && answer.size() <= EXERCISE_SIZE.max(slack * draft.size())
    {
        *draft = answer;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::transform::split::{Grouping, split_all};
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("textbook.rs"));
        let split = |grouping| move |draft: &mut Draft| split_all(draft, grouping);
        example.assert_rules_after(|draft| {
            prefer_textbook(draft, 1, split(Grouping::None), split(Grouping::ByFirst))
        });
    }
}
