//! A polynomial construction of Greibach normal form, from the left-corner transform.
//!
//! `A/X` derives what is left of an `A` once its left corner `X` has been read. Then `A → a A/a` for each
//! terminal `a` that can begin `A`. Each `B → X Y γ` gives `A/X → Y γ A/B`, in which `Y` is replaced by each of
//! its own `a Y/a`, so that the body starts with a terminal. Where `B` may be all of `A`, `A/B` may be left out.
//!
//! ```text
//! S → S A | b   │   S → b | b S/S
//! A → a         │   S/S → a | a S/S
//! ```
//!
//! Here `S/b` and `S/S` go on alike, so they are one symbol. `corner_plan.rs` finds which are needed, and the
//! productions are counted before any is built. The caller replaces the terminals in γ.
//!
//! Cost: cubic at worst. Source: Rosenkrantz and Lewis (1970).

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use super::corner_plan::{Opening, Plan, Rest};
use crate::draft::{Alternative, Body, Draft, Outcome};
use crate::rewrite::MOST_SYMBOLS;
use crate::{Declined, Nonterminal, Reason, Role, Stage, Symbol, nonterminals_in};

/// Counting goes on well past the limit of a result, so that a refusal gives a truer figure.
const MOST_COUNTED: u64 = 10 * MOST_SYMBOLS as u64;

/// The grammar must have nothing useless, and ε only for a start symbol that is in no body.
pub(super) fn convert(draft: &mut Draft) -> Outcome {
    draft.stage(Stage::LeftCorner);
    let grammar = draft.grammar();
    let mut plan = Plan::new(&grammar);
    let kept = plan_and_count(draft, &mut plan)?;
    let rests: Vec<_> =
        plan.rests.iter().map(|rest| draft.fresh(Role::After(rest.goal, rest.corner))).collect();
    write_old_symbols(draft, &mut plan, &kept, &rests)?;
    write_rests(draft, &mut plan, &rests)
}

/// Plans all that the start symbols lead to, and refuses if it is too much. Returns the old symbols that keep
/// a rule: the start symbols, and those in some γ.
fn plan_and_count(draft: &Draft, plan: &mut Plan) -> Outcome<FxHashSet<Nonterminal>> {
    let grammar = plan.grammar;
    let (mut productions, mut symbols) = (0u64, 0u64);
    let mut kept = FxHashSet::from_iter(grammar.roots().iter().copied());
    let mut uncounted = VecDeque::from_iter(grammar.roots().iter().copied());
    let mut counted_rests = 0;
    loop {
        if let Some(head) = uncounted.pop_front() {
            productions += plan.openings(head.into()).len() as u64;
        } else if let Some(Rest { goal, steps, .. }) = plan.rests.get(counted_rests).cloned() {
            counted_rests += 1;
            for &step in steps.iter() {
                let body = grammar.body(step);
                let count = plan.openings(body[1]).len() as u64 * plan.endings(goal, step).count() as u64;
                productions += count;
                symbols += count * (body.len() as u64 - 1);
                uncounted.extend(nonterminals_in(&body[2..]).filter(|&symbol| kept.insert(symbol)));
            }
        } else {
            draft.reserve(productions, symbols)?;
            return Ok(kept);
        }
        if productions > MOST_COUNTED || plan.work > MOST_SYMBOLS {
            draft.reserve(productions, symbols)?;
            return Err(Declined::TooManySymbols(plan.work as u64));
        }
        draft.check_limits()?;
    }
}

/// `A → a A/a`
fn write_old_symbols(
    draft: &mut Draft,
    plan: &mut Plan,
    kept: &FxHashSet<Nonterminal>,
    rests: &[Nonterminal],
) -> Outcome {
    for head in plan.grammar.nonterminals() {
        let mut rule = Vec::new();
        if kept.contains(&head) {
            for &opening in plan.openings(head.into()).iter() {
                rule.push(alternative(rests, opening, &[], None));
            }
        }
        rule.extend(draft.rule(head).iter().filter(|old| old.body.is_empty()).cloned());
        draft.set(head, rule, Reason::LeftCorner)?;
    }
    Ok(())
}

/// `A/X → a Y/a γ A/B`, for each step `B → X Y γ`
fn write_rests(draft: &mut Draft, plan: &mut Plan, rests: &[Nonterminal]) -> Outcome {
    for (index, &head) in rests.iter().enumerate() {
        let Rest { goal, steps, .. } = plan.rests[index].clone();
        let mut rule = Vec::new();
        for &step in steps.iter() {
            let body = plan.grammar.body(step);
            for &opening in plan.openings(body[1]).iter() {
                for ending in plan.endings(goal, step) {
                    rule.push(alternative(rests, opening, &body[2..], ending));
                }
            }
        }
        draft.set(head, rule, Reason::Written)?;
    }
    Ok(())
}

fn alternative(
    rests: &[Nonterminal],
    opening: Opening,
    middle: &[Symbol],
    ending: Option<usize>,
) -> Alternative {
    let (terminal, after_terminal) = opening;
    let mut body = Body::from_slice(&[terminal.into()]);
    if let Some(rest) = after_terminal {
        body.push(rests[rest].into());
    }
    body.extend_from_slice(middle);
    if let Some(rest) = ending {
        body.push(rests[rest].into());
    }
    Alternative::new(body, Reason::LeftCorner)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("greibach_corners.rs"));
        example.assert_rules_after(convert);
    }
}
