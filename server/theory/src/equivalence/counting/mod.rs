//! Proving that a grammar derives just the words in which the letters have a certain balance.
//!
//! Give each letter a weight, such as +1 for `a` and −1 for `b`. The *hull* of a nonterminal has the weights that its
//! sentences can have, and how low and high their prefixes can go. It is *full* if the symbol derives each word that
//! fits the hull, which is shown by induction on the length. Two full start symbols with one hull derive the same.
//!
//! ```text
//! S → a S b | b S a | S S | ε   │   equal
//! T → a T b T | b T a T | ε     │
//! ```
//!
//! Cost: bounded by a budget. Source: it is the textbook's argument that a walk from +1 to −1 passes 0, as in Sipser
//! (2013), problem 2.21, carried out by an automaton.

mod hull;
mod of_a_set;
mod walks;

pub(crate) use self::hull::{Hull, REACH};
pub(crate) use self::of_a_set::as_counts;
use super::Outcome;
use crate::effort::Effort;
use crate::{Grammar, Nonterminal, Symbol, Terminal, nonterminals_in};

const MOST_LETTERS: usize = 4;
const HEAVIEST: i64 = 3;
/// For the bodies of one head, once the symbols that are not full have been substituted.
const MOST_BODIES: usize = 200;
const MOST_SUBSTITUTIONS: usize = 4;

/// The letters in use, with their weights.
pub(crate) type Weights = [(Terminal, i64)];

/// Both grammars are proper.
pub(super) fn decide(grammars: [&Grammar; 2], effort: &Effort) -> Option<Outcome> {
    let letters = letters_of(grammars[0]);
    if letters != letters_of(grammars[1]) || letters.len() > MOST_LETTERS {
        return None;
    }
    for weights in weights_to_try(&letters) {
        let Some(hull) = full_hull(grammars[0], &weights, effort)? else { continue };
        if full_hull(grammars[1], &weights, effort)? == Some(hull) {
            return Some(Outcome::Equal);
        }
    }
    None
}

pub(crate) fn letters_of(grammar: &Grammar) -> Vec<Terminal> {
    let mut letters: Vec<_> =
        grammar.productions().flat_map(|it| grammar.body(it)).filter_map(|it| it.terminal()).collect();
    letters.sort_unstable();
    letters.dedup();
    letters
}

/// The light ones first. With all weights of one sign, the language would be regular.
fn weights_to_try(letters: &[Terminal]) -> Vec<Vec<(Terminal, i64)>> {
    let mut all = vec![Vec::new()];
    for &letter in letters {
        let extended = |known: &Vec<_>| {
            (-HEAVIEST..=HEAVIEST)
                .map(|weight| [&known[..], &[(letter, weight)]].concat())
                .collect::<Vec<_>>()
        };
        all = all.iter().flat_map(extended).collect();
    }
    all.retain(|weights| {
        let first = weights.iter().map(|&(_, weight)| weight).find(|&weight| weight != 0);
        let has_a_divisor =
            (2..=HEAVIEST).any(|divisor| weights.iter().all(|(_, weight)| weight % divisor == 0));
        first > Some(0) && weights.iter().any(|&(_, weight)| weight < 0) && !has_a_divisor
    });
    all.sort_by_key(|weights| weights.iter().map(|(_, weight)| weight.abs()).sum::<i64>());
    all
}

/// The hull of a proper grammar's start symbol, if that is shown to be full. The outer `None` is for a spent effort.
pub(crate) fn full_hull(grammar: &Grammar, weights: &Weights, effort: &Effort) -> Option<Option<Hull>> {
    let hulls = hull::hulls(grammar, weights, effort)?;
    // A walk is followed from its start, so the mirror image may be the one that can be shown.
    let mirrored = mirror_image(grammar);
    let is_shown = start_is_full(grammar, weights, &hulls, effort)?
        || (hulls[grammar.start()].has_free_prefixes() && {
            let mirrored_hulls = hull::hulls(&mirrored, weights, effort)?;
            mirrored_hulls[grammar.start()] == hulls[grammar.start()]
                && start_is_full(&mirrored, weights, &mirrored_hulls, effort)?
        });
    Some(is_shown.then_some(hulls[grammar.start()]))
}

/// Assumes all to be full, and gives that up for each whose bodies do not then cover its hull. The last round assumes
/// nothing that it does not show, and is the proof.
fn start_is_full(grammar: &Grammar, weights: &Weights, hulls: &[Hull], effort: &Effort) -> Option<bool> {
    let mut is_full = vec![true; grammar.nonterminal_count()];
    loop {
        let before = is_full.clone();
        for head in grammar.nonterminals().filter(|&head| before[head]) {
            let bodies = bodies_of_full_symbols(grammar, head, &is_full);
            is_full[head] = walks::cover(&bodies, hulls[head.index()], weights, hulls, effort)?;
            if !is_full[grammar.start()] {
                return Some(false);
            }
        }
        if is_full == before {
            return Some(true);
        }
    }
}

/// Some forms that `head` derives, in which each nonterminal is full.
fn bodies_of_full_symbols(grammar: &Grammar, head: Nonterminal, is_full: &[bool]) -> Vec<Vec<Symbol>> {
    let is_partial = |symbol: &Symbol| symbol.nonterminal().is_some_and(|it| !is_full[it.index()]);
    let mut bodies: Vec<Vec<Symbol>> = grammar.bodies_of(head).map(<[Symbol]>::to_vec).collect();
    for _ in 0..MOST_SUBSTITUTIONS {
        let substituted = |body: &Vec<Symbol>| match body
            .iter()
            .position(is_partial)
            .and_then(|at| Some((at, body[at].nonterminal()?)))
        {
            Some((at, symbol)) => grammar
                .bodies_of(symbol)
                .map(|inner| [&body[..at], inner, &body[at + 1..]].concat())
                .collect(),
            None => vec![body.clone()],
        };
        bodies = bodies.iter().flat_map(substituted).collect();
        bodies.sort_by_key(Vec::len);
        bodies.truncate(MOST_BODIES);
    }
    bodies.retain(|body| nonterminals_in(body).all(|symbol| is_full[symbol.index()]));
    bodies
}

fn mirror_image(grammar: &Grammar) -> Grammar {
    let mut builder = crate::GrammarBuilder::with_capacity(grammar.production_count(), grammar.size());
    for production in grammar.productions() {
        builder.push(grammar.head(production), grammar.body(production).iter().rev().copied());
    }
    builder.finish(grammar.start(), grammar.nonterminal_count(), grammar.terminal_count())
}

#[cfg(test)]
mod tests {
    #[test]
    fn worked_example() {
        crate::equivalence::check_example(include_str!("mod.rs"), super::decide);
    }
}
