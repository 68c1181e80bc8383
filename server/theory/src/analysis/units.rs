//! Unit pairs: (A, B) where A ⇒⁺ B by unit productions alone.
//!
//! They are what a breadth-first search from `A` along unit productions finds. From `S`:
//!
//! ```text
//! S → A | s   │   A, by S → A
//! A → B | S   │   B, by A → B
//! B → b       │
//! ```
//!
//! Cost: linear for one symbol. Source: Hopcroft, Motwani and Ullman (2006), section 7.1.4.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use crate::{Grammar, Nonterminal, Production, unit_target};

/// The other symbols that `from` reaches by unit productions, nearest first, each with the last
/// production on the way.
pub fn unit_reach(grammar: &Grammar, from: Nonterminal) -> Vec<(Nonterminal, Production)> {
    let mut seen = FxHashSet::from_iter([from]);
    let mut queue = VecDeque::from([from]);
    let mut reached = Vec::new();
    while let Some(head) = queue.pop_front() {
        for &production in grammar.productions_of(head) {
            if let Some(target) = unit_target(grammar.body(production))
                && seen.insert(target)
            {
                reached.push((target, production));
                queue.push_back(target);
            }
        }
    }
    reached
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("units.rs"));
        let reached = unit_reach(&example.grammar, example.grammar.start());
        example.assert_result(
            reached
                .into_iter()
                .map(|(symbol, by)| format!("{}, by {}", example.name(symbol), example.production(by))),
        );
    }
}
