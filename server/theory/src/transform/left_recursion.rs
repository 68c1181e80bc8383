//! Removing all left recursion: direct, indirect, and behind nullable symbols.
//!
//! Each set of mutually left-recursive symbols is dealt with alone, so other rules stay as they are. An exercise
//! gets the textbook's `ordering.rs`, and a real grammar `left_corner.rs`.
//!
//! ```text
//! S → A a | b         │   S → A a | b
//! A → A c | S d | ε   │   A → b d A' | A'
//!                     │   A' → c A' | a d A' | ε
//! ```
//!
//! Cost: quadratic at worst. Sources: Aho, Lam, Sethi and Ullman (2006), example 4.20; Moore (2000).

use super::direct_recursion::{self, Ending};
use super::textbook::prefer_textbook;
use super::{epsilon, hidden_recursion, left_corner, ordering, units};
use crate::analysis::leading;
use crate::draft::{Draft, Outcome};
use crate::{Derivable, Form, Grammar, Nonterminal, Recursion, nonterminals_in};

/// The textbook's answer is kept unless it is more than this many times as large.
const TEXTBOOK_SLACK: usize = 3;

pub(crate) fn remove(draft: &mut Draft) -> Outcome {
    prefer_textbook(draft, TEXTBOOK_SLACK, by_the_book, by_left_corners)
}

/// The ordering method is sure to work only without ε and cycles, but often works with them. So each
/// preparation is tried in turn, from the one that changes least.
fn by_the_book(draft: &mut Draft) -> Outcome {
    let preparations: [fn(&mut Draft) -> Outcome; 3] =
        [|_| Ok(()), remove_hiding_epsilon, remove_epsilon_and_cycles];
    for prepare in preparations {
        let mut attempt = draft.clone();
        prepare(&mut attempt)?;
        for members in recursive_sets(&attempt.grammar()) {
            order_and_substitute(&mut attempt, &members)?;
        }
        attempt.prune()?;
        if Form::NoLeftRecursion.holds_for(&attempt.grammar()) {
            *draft = attempt;
            return Ok(());
        }
    }
    by_left_corners(draft)
}

fn order_and_substitute(draft: &mut Draft, members: &[Nonterminal]) -> Outcome {
    match *members {
        [only] => direct_recursion::remove(draft, only, Ending::WithEpsilon),
        _ => ordering::remove_in_order(draft, members, Ending::WithEpsilon),
    }
}

/// Makes `N` non-nullable in `A → N A x` and in `A → A N`.
fn remove_hiding_epsilon(draft: &mut Draft) -> Outcome {
    let grammar = draft.grammar();
    let nullable = Derivable::nullable(&grammar);
    let (left, cycles) = (Recursion::left(&grammar, &nullable), Recursion::cycles(&grammar, &nullable));
    let mut hiding = Vec::new();
    for production in left.productions() {
        let (head, body) = (grammar.head(production), grammar.body(production));
        let is_on_cycle = cycles.next_symbol(production).is_some();
        let suspects = if is_on_cycle { body } else { leading(body, &nullable) };
        hiding.extend(nonterminals_in(suspects).filter(|&symbol| !left.together(head, symbol)));
    }
    epsilon::remove_from(draft, hiding)
}

fn remove_epsilon_and_cycles(draft: &mut Draft) -> Outcome {
    epsilon::remove_all(draft, epsilon::EmptySentence::Keep)?;
    let grammar = draft.grammar();
    let has_cycle =
        Recursion::cycles(&grammar, &Derivable::nullable(&grammar)).productions().next().is_some();
    if has_cycle { units::remove(draft) } else { Ok(()) }
}

fn by_left_corners(draft: &mut Draft) -> Outcome {
    hidden_recursion::expose(draft)?;
    let grammar = draft.grammar();
    let (direct, indirect): (Vec<_>, Vec<_>) =
        recursive_sets(&grammar).into_iter().partition(|members| members.len() == 1);
    for members in direct {
        direct_recursion::remove(draft, members[0], Ending::WithEpsilon)?;
    }
    for members in indirect {
        left_corner::transform(draft, &grammar, &members)?;
    }
    Ok(())
}

/// The sets of mutually left-recursive symbols, in the order of their rules.
fn recursive_sets(grammar: &Grammar) -> Vec<Vec<Nonterminal>> {
    let recursion = Recursion::left(grammar, &Derivable::nullable(grammar));
    let mut sets: Vec<_> = recursion.recursive_sets().map(<[Nonterminal]>::to_vec).collect();
    sets.sort_unstable();
    sets
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("left_recursion.rs"));
        example.assert_rules_after(remove);
    }
}
