//! Whether two grammars are the same but for names.
//!
//! Put the nonterminals of both into one class. Then split each class by the bodies of its members, in which a
//! nonterminal counts as its class, until no class splits. The members of a class then derive the same, by
//! induction on the height of trees. Below, `S` and `T` end up in one class, and so do `A`, `B` and `C`.
//!
//! ```text
//! S → A A | x       │   S T
//! A → a S           │   A B C
//! T → x | B C       │
//! B → a T           │
//! C → a S           │
//! ```
//!
//! Cost: linear for each round, and there are at most as many as symbols. Source: it is Moore's minimisation of
//! automata (1956), and a bisimulation in the sense of Park (1981).

use rustc_hash::FxHashMap;

use crate::{Cancel, Form, Grammar, Nonterminal, Options, Symbol, transform};

/// The limit on the symbols of bodies that are looked at, over all rounds.
const MOST_STEPS: usize = 30_000_000;

pub(super) fn holds(grammars: [&Grammar; 2], cancel: &Cancel) -> bool {
    let options = Options { cancel: cancel.clone(), ..Options::default() };
    let simplified = |grammar: &Grammar| {
        transform(&grammar.clone().with_roots(&[grammar.start()]), Form::Simplified, &options)
    };
    starts_are_alike(grammars, cancel)
        || matches!(grammars.map(simplified), [Ok(one), Ok(other)] if starts_are_alike([&one.grammar, &other.grammar], cancel))
}

pub(super) fn starts_are_alike(grammars: [&Grammar; 2], cancel: &Cancel) -> bool {
    stable_classes(grammars, cancel).is_some()
}

/// The class of each nonterminal of each grammar. None once the start symbols are apart, or if it takes too long.
fn stable_classes(grammars: [&Grammar; 2], cancel: &Cancel) -> Option<[Vec<usize>; 2]> {
    let mut classes = grammars.map(|grammar| vec![0; grammar.nonterminal_count()]);
    let mut count = 1;
    for _ in 0..MOST_STEPS / (grammars[0].size() + grammars[1].size() + 1) {
        let mut numbers = FxHashMap::default();
        for (grammar, classes) in grammars.iter().zip(&mut classes) {
            let class_of = |head| {
                let fresh = numbers.len();
                *numbers.entry((classes[head], bodies_by_class(grammar, classes, head))).or_insert(fresh)
            };
            *classes = grammar.nonterminals().map(class_of).collect();
        }
        if classes[0][grammars[0].start()] != classes[1][grammars[1].start()] || cancel.is_cancelled() {
            return None;
        }
        if numbers.len() == count {
            return Some(classes);
        }
        count = numbers.len();
    }
    None
}

fn bodies_by_class(grammar: &Grammar, classes: &[usize], head: Nonterminal) -> Vec<Vec<Symbol>> {
    let by_class = |&symbol: &Symbol| {
        symbol.nonterminal().map_or(symbol, |used| Nonterminal::new(classes[used.index()]).into())
    };
    let mut bodies: Vec<Vec<_>> =
        grammar.bodies_of(head).map(|body| body.iter().map(by_class).collect()).collect();
    bodies.sort_unstable();
    bodies.dedup();
    bodies
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("same_shape.rs"));
        let second = example.grammar.clone().with_roots(&[example.nonterminal("T")]);
        let [classes, _] = stable_classes([&example.grammar, &second], &Cancel::default()).unwrap();
        example
            .assert_result((0..2).map(|class| {
                example.names(second.nonterminals().filter(|&symbol| classes[symbol] == class))
            }));
    }
}
