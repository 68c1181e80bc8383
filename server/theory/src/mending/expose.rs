//! Substituting the symbols that hide an operator or a dangling ending.
//!
//! An operator may have a rule of its own, its sign may be a nonterminal, and an `else` may be in another rule.
//! The other moves see only what stands in one rule.
//!
//! ```text
//! E → B | n   │   E → E + E | E * E | n
//! B → E O E   │
//! O → + | *   │
//! ```
//!
//! Cost: linear in the grammar, for each rule that changes.

use super::levels::compete;
use super::{Mender, Move, Order, Shape, ending_in};
use crate::draft::{Outcome, joined};
use crate::transform::substitute;
use crate::{Grammar, Nonterminal, Symbol, unit_target};

/// How many rules deep an operator is looked for.
const DEEPEST: usize = 3;
/// So many unit productions of a rule, and bodies of each, are compared.
const MOST_SIBLINGS: usize = 30;

pub(super) fn expose_operators(mender: &mut Mender, head: Nonterminal, order: Order) -> Outcome {
    let grammar = mender.grammar.clone();
    let mut hiding = Vec::new();
    find_hiding(&grammar, head, head, DEEPEST, &mut hiding);
    if !compete(head, hiding.iter().chain([&head]).flat_map(|&it| grammar.bodies_of(it))) {
        return Ok(());
    }
    for _ in 0..DEEPEST {
        let is_hiding = |body: &[Symbol]| unit_target(body).is_some_and(|it| hiding.contains(&it));
        substitute::once(&mut mender.draft, head, |it| is_hiding(&it.body).then_some(0))?;
    }
    substitute::once(&mut mender.draft, head, |it| mixed_signs(&grammar, head, &it.body, order))?;
    mender.made(Move::Expose(head));
    Ok(())
}

/// Collects the symbols that unit productions lead through, from `symbol` to an operator of `head`.
fn find_hiding(
    grammar: &Grammar,
    head: Nonterminal,
    symbol: Nonterminal,
    depth: usize,
    found: &mut Vec<Nonterminal>,
) {
    if depth == 0 {
        return;
    }
    for target in grammar.bodies_of(symbol).filter_map(unit_target) {
        if target == head || found.contains(&target) {
            continue;
        }
        let known = found.len();
        find_hiding(grammar, head, target, depth - 1, found);
        if found.len() > known || grammar.bodies_of(target).any(|body| Shape::of(head, body).is_some()) {
            found.push(target);
        }
    }
}

/// The position of the operator's sign, if that is a nonterminal for signs of several levels.
fn mixed_signs(grammar: &Grammar, head: Nonterminal, body: &[Symbol], order: Order) -> Option<usize> {
    let position = usize::from(Shape::of(head, body)?.has_left_operand());
    let signs = grammar.bodies_of(body[position].nonterminal()?);
    if !signs.clone().all(|sign| !sign.is_empty() && sign.iter().all(|it| it.terminal().is_some())) {
        return None;
    }
    let operators: Vec<_> =
        signs.map(|sign| joined(&[&body[..position], sign, &body[position + 1..]]).to_vec()).collect();
    let levels = order(head, &operators);
    levels.iter().any(|&level| level != levels[0]).then_some(position)
}

/// In `A → B | C`, where `B → α S` and `C → α S β`, and `S` can end in `A`.
pub(super) fn expose_siblings(mender: &mut Mender, head: Nonterminal) -> Outcome {
    let grammar = mender.grammar.clone();
    let targets: Vec<_> = grammar.bodies_of(head).filter_map(unit_target).take(MOST_SIBLINGS).collect();
    let bodies = || {
        targets.iter().flat_map(|&it| grammar.bodies_of(it).take(MOST_SIBLINGS).map(move |body| (it, body)))
    };
    let mut hiding = Vec::new();
    for (one, short) in bodies() {
        let [_, .., Symbol::Nonterminal(inner)] = *short else { continue };
        for (other, long) in bodies() {
            if one != other
                && long.len() > short.len()
                && long.starts_with(short)
                && ending_in(&grammar, [head])[inner]
            {
                hiding.extend([one, other]);
            }
        }
    }
    let is_hiding = |body: &[Symbol]| unit_target(body).is_some_and(|it| hiding.contains(&it));
    if substitute::once(&mut mender.draft, head, |it| is_hiding(&it.body).then_some(0))? {
        mender.made(Move::Expose(head));
    }
    Ok(())
}

/// In `A → α S B`, where `S` can end in `A`, and `B → ε | β`.
pub(super) fn expose_endings(mender: &mut Mender, head: Nonterminal) -> Outcome {
    let grammar = mender.grammar.clone();
    let optional_ending = |body: &[Symbol]| {
        let [_, .., Symbol::Nonterminal(inner), Symbol::Nonterminal(last)] = *body else { return None };
        let is_an_ending = |body: &[Symbol]| body.first().is_none_or(|first| first.terminal().is_some());
        let is_optional = last != head && grammar.bodies_of(last).any(<[Symbol]>::is_empty);
        let dangles =
            is_optional && grammar.bodies_of(last).all(is_an_ending) && ending_in(&grammar, [head])[inner];
        dangles.then_some(body.len() - 1)
    };
    if substitute::once(&mut mender.draft, head, |it| optional_ending(&it.body))? {
        mender.made(Move::Expose(head));
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::mending::testing::{as_written, assert_example};

    #[test]
    fn worked_example() {
        assert_example(include_str!("expose.rs"), |mender| {
            expose_operators(mender, Nonterminal::new(0), &as_written)
        });
    }
}
