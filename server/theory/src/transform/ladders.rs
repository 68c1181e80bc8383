//! Dropping the unit productions of a *ladder*, which add nothing.
//!
//! "Up to four of `X`" is a rule for each count. If `X` is nullable, removing ε leaves a unit production from each
//! rule to the next. Replacing those would copy all lower rules into each, which is quadratic in the count. But
//! `A → B` is not needed where `A` has each body of `B` already, or has `γ B` for a body `γ C` with `B → C`.
//!
//! ```text
//! A → x B | B | x   │   A → x B | x
//! B → x C | C | x   │   B → x C | x
//! C → x D | D | x   │   C → x D | x
//! D → x E | E | x   │   D → x E | x
//! E → x             │   E → x
//! ```
//!
//! They can all go at once, by induction on the length of a sentence: the `B` of `γ B` derives a shorter one.
//!
//! Cost: about linear. The method is cfgls's own.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::draft::{Body, Draft, Outcome};
use crate::graph::Graph;
use crate::{Derivable, Grammar, Nonterminal, Reason, Stage, Symbol, unit_target};

/// A lower ladder may be part of an exercise, and goes the textbook's way.
const LOWEST_LADDER: usize = 4;

/// Each needless unit production, with the number of those that lead down from its head through it.
type Rungs = FxHashMap<(Nonterminal, Nonterminal), usize>;

pub(super) fn drop_rungs(draft: &mut Draft, grammar: &Grammar) -> Outcome<bool> {
    // With weights, each derivation counts.
    let rungs = if draft.is_weighted() { Rungs::default() } else { find_rungs(grammar) };
    if rungs.values().all(|&height| height < LOWEST_LADDER) {
        return Ok(false);
    }
    draft.stage(Stage::RemoveUnits);
    for head in grammar.nonterminals() {
        let is_a_rung = |body: &[Symbol]| unit_target(body).is_some_and(|to| rungs.contains_key(&(head, to)));
        if grammar.bodies_of(head).any(is_a_rung) {
            let kept = draft.rule(head).iter().filter(|it| !is_a_rung(&it.body)).cloned().collect();
            // Like `A → A`, it adds nothing.
            draft.set(head, kept, Reason::SelfLoop)?;
        }
    }
    Ok(true)
}

fn find_rungs(grammar: &Grammar) -> Rungs {
    let (units, nullable) = (Graph::of_units(grammar), Derivable::nullable(grammar));
    let is_in_a_unit = |&head: &Nonterminal| !units.successors(head).is_empty();
    let heads = grammar.nonterminals().filter(is_in_a_unit);
    let written: FxHashSet<(Nonterminal, &[Symbol])> =
        heads.flat_map(|head| grammar.bodies_of(head).map(move |body| (head, body))).collect();

    let (components, mut rungs) = (units.components(), Rungs::default());
    // The targets of unit productions come before their heads.
    for &upper in components.iter().flatten() {
        for &lower in units.successors(upper) {
            let rung_below = |body: &[Symbol]| rungs.get(&(lower, unit_target(body)?)).copied();
            let is_widened = |body: &[Symbol]| {
                let Some((&last, front)) = body.split_last() else { return false };
                let widened: Body = front.iter().copied().chain([lower.into()]).collect();
                front.iter().any(|&symbol| !nullable.has_symbol(symbol))
                    && written.contains(&(lower, &[last]))
                    && written.contains(&(upper, &widened))
            };
            let is_covered =
                |body| written.contains(&(upper, body)) || rung_below(body).is_some() || is_widened(body);
            let is_on_a_cycle = components.of(upper) == components.of(lower);
            if !is_on_a_cycle && grammar.is_defined(lower) && grammar.bodies_of(lower).all(is_covered) {
                let height = 1 + grammar.bodies_of(lower).filter_map(rung_below).max().unwrap_or(0);
                rungs.insert((upper, lower), height);
            }
        }
    }
    rungs
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;
    use crate::worked_example::Example;
    use crate::{Cancel, GrammarBuilder, Options, Terminal, compare};

    /// A ladder over two random operands, with a production here and there left out or added.
    fn damaged_ladder(random: &mut Rng) -> Grammar {
        const RULES: usize = 9;
        let any_symbol = |random: &mut Rng| match random.bool() {
            true => Symbol::from(Terminal::new(random.usize(..2))),
            false => Nonterminal::new(random.usize(..RULES)).into(),
        };
        let operands = [vec![any_symbol(random)], vec![any_symbol(random), Terminal::new(0).into()]];
        let mut builder = GrammarBuilder::with_capacity(0, 0);
        for rung in 0..RULES {
            let next = Vec::from_iter((rung + 1 < RULES).then(|| Symbol::from(Nonterminal::new(rung + 1))));
            let mut bodies = operands.to_vec();
            if !next.is_empty() {
                bodies.extend(operands.iter().map(|operand| [&operand[..], &next].concat()));
                bodies.push(next);
            }
            if random.usize(..8) == 0 {
                bodies.swap_remove(random.usize(..bodies.len()));
            }
            if random.usize(..8) == 0 {
                bodies.push((0..random.usize(..3)).map(|_| any_symbol(random)).collect());
            }
            for body in bodies {
                builder.push(Nonterminal::new(rung), body);
            }
        }
        builder.finish(Nonterminal::new(0), RULES, 2)
    }

    #[test]
    fn the_language_stays() {
        let (mut random, mut changed) = (Rng::with_seed(1), 0);
        for _ in 0..600 {
            let before = damaged_ladder(&mut random);
            let mut draft = Draft::new(&before, &Options::default());
            if drop_rungs(&mut draft, &before).unwrap() {
                changed += 1;
                let comparison =
                    compare([&before, &draft.grammar()], 7, &Cancel::default(), &|_| {}).unwrap();
                assert_eq!(comparison.difference, None, "{before:?}");
            }
        }
        assert!(changed > 150, "{changed}");
    }

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("ladders.rs"));
        example.assert_rules_after(|draft| drop_rungs(draft, &draft.grammar()).map(drop));
    }
}
