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

use std::cmp::min_by_key;

use rustc_hash::FxHashSet;

use super::corner_plan::{Opening, Plan, Rest};
use crate::draft::{Alternative, Body, Draft, Outcome};
use crate::{Grammar, Nonterminal, Reason, Role, Stage, Symbol, nonterminals_in};

/// The grammar must have nothing useless, and ε only for a start symbol that is in no body.
pub(super) fn convert(draft: &mut Draft) -> Outcome {
    draft.stage(Stage::LeftCorner);
    let grammar = draft.grammar();
    let kept = kept_symbols(&grammar);
    let plan = smaller_plan(draft, &grammar, &kept)?;
    let Size { productions, symbols } = size(&plan, &kept);
    draft.reserve(productions, symbols)?;
    let rests: Vec<_> =
        plan.rests.iter().map(|rest| draft.fresh(Role::After(rest.goal, rest.corner))).collect();
    write_old_symbols(draft, &plan, &kept, &rests)?;
    write_rests(draft, &plan, &rests)
}

/// The old symbols that keep a rule: the start symbols, and those in some γ.
fn kept_symbols(grammar: &Grammar) -> FxHashSet<Nonterminal> {
    let tails = grammar.productions().filter_map(|production| grammar.body(production).get(2..));
    tails.flat_map(nonterminals_in).chain(grammar.roots().iter().copied()).collect()
}

/// Leaves save much among levels of operators, but cost more where words belong to several classes.
fn smaller_plan<'a>(draft: &Draft, grammar: &'a Grammar, kept: &FxHashSet<Nonterminal>) -> Outcome<Plan<'a>> {
    match (Plan::new(draft, grammar, false), Plan::new(draft, grammar, true)) {
        (Ok(plain), Ok(with_leaves)) => {
            Ok(min_by_key(plain, with_leaves, |plan| size(plan, kept).productions))
        }
        (plain, with_leaves) => plain.or(with_leaves),
    }
}

/// The size of the result before equal rules are merged. The count of symbols is a lower bound.
struct Size {
    productions: u64,
    symbols: u64,
}

fn size(plan: &Plan, kept: &FxHashSet<Nonterminal>) -> Size {
    let mut productions: u64 = kept.iter().map(|&head| plan.openings(head.into()).len() as u64).sum();
    let mut symbols = 0;
    for Rest { goal, steps, .. } in &plan.rests {
        for &step in steps.iter() {
            let body = plan.grammar.body(step);
            let count = plan.openings(body[1]).len() as u64 * plan.endings(*goal, step).count() as u64;
            productions += count;
            symbols = count.saturating_mul(body.len() as u64 - 1).saturating_add(symbols);
        }
    }
    Size { productions, symbols }
}

/// `A → a A/a`
fn write_old_symbols(
    draft: &mut Draft,
    plan: &Plan,
    kept: &FxHashSet<Nonterminal>,
    rests: &[Nonterminal],
) -> Outcome {
    for head in plan.grammar.nonterminals() {
        let mut rule = Vec::new();
        if kept.contains(&head) {
            for opening in plan.openings(head.into()).iter() {
                rule.push(alternative(rests, opening, &[], None));
            }
        }
        rule.extend(draft.rule(head).iter().filter(|old| old.body.is_empty()).cloned());
        draft.set(head, rule, Reason::LeftCorner)?;
    }
    Ok(())
}

/// `A/X → a Y/a γ A/B`, for each step `B → X Y γ`
fn write_rests(draft: &mut Draft, plan: &Plan, rests: &[Nonterminal]) -> Outcome {
    for (Rest { goal, steps, .. }, &head) in plan.rests.iter().zip(rests) {
        let (mut rule, mut symbols) = (Vec::new(), 0);
        for &step in steps.iter() {
            let body = plan.grammar.body(step);
            for opening in plan.openings(body[1]).iter() {
                for ending in plan.endings(*goal, step) {
                    rule.push(alternative(rests, opening, &body[2..], ending));
                    symbols += opening.rests.len() as u64;
                }
            }
            // The count left these out.
            draft.reserve(0, symbols)?;
        }
        draft.set(head, rule, Reason::Written)?;
    }
    Ok(())
}

fn alternative(
    rests: &[Nonterminal],
    opening: &Opening,
    middle: &[Symbol],
    ending: Option<usize>,
) -> Alternative {
    let mut body = Body::from_slice(&[opening.terminal.into()]);
    body.extend(opening.rests.iter().map(|&rest| Symbol::from(rests[rest])));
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
