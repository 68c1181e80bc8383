//! Removing unit productions.
//!
//! `A → B` is replaced by the other bodies of `B`, and of all that `B` reaches by unit productions in turn.
//! `unit_closures.rs` finds those bodies.
//!
//! ```text
//! S → A a | B   │   S → A a | b b | a
//! B → A | b b   │   B → a | b b
//! A → a | B     │   A → a | b b
//! ```
//!
//! Cost: quadratic at worst, as the result is. Source: Hopcroft, Motwani and Ullman (2006), section 7.1.4.

use super::ladders::drop_rungs;
use super::unit_closures::Closures;
use super::weighted_units::without_units;
use crate::draft::{Body, Draft, Outcome};
use crate::graph::Graph;
use crate::{
    Grammar, Nonterminal, Reason, Stage, Step, Usefulness, nonterminals_in, unit_reach, unit_target,
};

/// Up to this many nonterminals the steps list every unit pair and every rule's replacement.
const MOST_SHOWN: usize = 200;

pub(crate) fn remove(draft: &mut Draft) -> Outcome {
    let grammar = without_ladders(draft)?;
    replace_units(draft, &grammar, &vec![true; grammar.nonterminal_count()])
}

/// Skips the heads that are about to become unreachable, whose rules can be quadratic in all.
/// The caller removes useless symbols next.
pub(super) fn remove_where_reachable(draft: &mut Draft) -> Outcome {
    if shows_every_step(draft) {
        return remove(draft);
    }
    let grammar = without_ladders(draft)?;
    replace_units(draft, &grammar, &used_outside_units(&grammar))
}

fn without_ladders(draft: &mut Draft) -> Outcome<Grammar> {
    let grammar = draft.grammar();
    Ok(if drop_rungs(draft, &grammar)? { draft.grammar() } else { grammar })
}

fn replace_units(draft: &mut Draft, grammar: &Grammar, is_needed: &[bool]) -> Outcome {
    let units = Graph::of_units(grammar);
    let mut heads: Vec<_> =
        grammar.nonterminals().filter(|&head| !units.successors(head).is_empty()).collect();
    if heads.is_empty() {
        return Ok(());
    }
    draft.stage(Stage::RemoveUnits);
    if shows_every_step(draft) {
        record_unit_pairs(draft, grammar, &heads);
    }
    heads.retain(|head| is_needed[head.index()]);
    if draft.is_weighted() {
        let mut rules = without_units(draft, &heads)?;
        for head in heads {
            draft.set(head, std::mem::take(&mut rules[head]), Reason::Unit)?;
        }
        return draft.prune();
    }
    let closures = Closures::new(draft, grammar, &units, &heads)?;
    let mut last_given_to = vec![None; grammar.production_count()];
    for head in heads {
        replace_in_rule(draft, grammar, head, &closures, &mut last_given_to)?;
    }
    draft.prune()
}

/// `last_given_to` has, for each body, the last head that got it. So no head gets a body that it has.
fn replace_in_rule(
    draft: &mut Draft,
    grammar: &Grammar,
    head: Nonterminal,
    closures: &Closures,
    last_given_to: &mut [Option<Nonterminal>],
) -> Outcome {
    for own in grammar.productions_of(head).iter().filter_map(|&own| closures.representative(own)) {
        last_given_to[own.index()] = Some(head);
    }
    let mut rule = Vec::new();
    for alternative in draft.rule(head) {
        let Some(target) = unit_target(&alternative.body) else {
            rule.push(alternative.clone());
            continue;
        };
        for &source in closures.of(target) {
            let given_to = &mut last_given_to[closures.representative(source).unwrap_or(source).index()];
            if *given_to != Some(head) {
                *given_to = Some(head);
                let body = Body::from_slice(grammar.body(source));
                rule.push(alternative.derive(body, Reason::ThroughUnit(grammar.head(source))));
            }
        }
    }
    draft.set(head, rule, Reason::Unit)
}

/// For each nonterminal, whether it is a start symbol or is in a longer body of a useful production.
fn used_outside_units(grammar: &Grammar) -> Vec<bool> {
    let usefulness = Usefulness::new(grammar);
    let mut is_used = vec![false; grammar.nonterminal_count()];
    for &root in grammar.roots() {
        is_used[root] = true;
    }
    for production in grammar.productions() {
        let body = grammar.body(production);
        if body.len() > 1 && usefulness.keeps(grammar, production) {
            for symbol in nonterminals_in(body) {
                is_used[symbol] = true;
            }
        }
    }
    is_used
}

fn shows_every_step(draft: &Draft) -> bool {
    draft.records_steps() && draft.nonterminal_count() <= MOST_SHOWN
}

fn record_unit_pairs(draft: &mut Draft, grammar: &Grammar, heads: &[Nonterminal]) {
    for &from in heads {
        let to = unit_reach(grammar, from).into_iter().map(|(symbol, _)| symbol).collect();
        draft.record(Step::UnitPairs { from, to });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("units.rs"));
        example.assert_rules_after(remove);
    }
}
