//! The left-corner transform on one set of mutually left-recursive symbols (after Moore, 2000).
//!
//! `A/X` derives what is left of an `A` once its left corner `X` has been read:
//! `A → β A/B` for `B → β` that leaves the set, `A/X → γ A/B` for `B → X γ`, and `A/A → ε`.
//! Only members that are used other than as a left corner need their own copy. Beyond Moore, the γ of
//! each pair (B, X) are grouped like the β, so that each copy costs one production a pair.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use smallvec::smallvec;

use super::left_factor::factor_rule;
use super::trie::Helpers;
use crate::draft::{Alternative, Body, Draft, Outcome, joined};
use crate::{Grammar, Nonterminal, Reason, Role, Stage, Symbol};

/// A larger group is left-factored, since it is written anew anyway.
const LARGEST_UNFACTORED: usize = 8;

/// `grammar` shows how the members are used. They must be neither nullable nor on a cycle.
pub(super) fn transform(draft: &mut Draft, grammar: &Grammar, members: &[Nonterminal]) -> Outcome {
    draft.stage(Stage::LeftCorner);
    let position: FxHashMap<_, _> = members.iter().enumerate().map(|(i, &member)| (member, i)).collect();
    let is_needed = |&member: &Nonterminal| {
        let is_inner =
            |&p| position.contains_key(&grammar.head(p)) && !grammar.body(p)[1..].contains(&member.into());
        draft.is_root(member) || !grammar.uses_of(member).iter().all(is_inner)
    };
    let mut goals: Vec<_> = members.iter().copied().filter(is_needed).collect();
    if goals.is_empty() {
        goals.push(members[0]);
    }

    // By the corner that has been read (`None` at the outset) and the head that it leads to.
    let mut moves: BTreeMap<(Option<usize>, usize), Vec<Alternative>> = BTreeMap::new();
    for (head, &member) in members.iter().enumerate() {
        for alternative in draft.rule(member) {
            let corner = alternative.corner().and_then(|corner| position.get(&corner).copied());
            let rest = Body::from_slice(&alternative.body[usize::from(corner.is_some())..]);
            moves.entry((corner, head)).or_default().push(alternative.derive(rest, Reason::LeftCorner));
        }
    }
    let mut helpers = Helpers::default();
    for (&(corner, head), rests) in &mut moves {
        let size: usize = rests.iter().map(|rest| rest.body.len()).sum();
        if size + 1 + 2 * goals.len() < (size + rests.len()) * goals.len() {
            let role = if corner.is_some() { Role::Rest(members[head]) } else { Role::Base(members[head]) };
            let is_large = rests.len() > LARGEST_UNFACTORED;
            let group = draft.define(role, std::mem::take(rests))?;
            if is_large {
                factor_rule(draft, group, &mut helpers)?;
            }
            rests.push(Alternative::new(smallvec![group.into()], Reason::LeftCorner));
        }
    }
    draft.reserve(goals.len() as u64 * moves.values().map(|rests| rests.len() as u64).sum::<u64>(), 0)?;

    members.iter().for_each(|&member| draft.remove(member, |_| Some(Reason::LeftRecursive)));
    for goal in goals {
        let after: Vec<_> =
            members.iter().map(|&corner| draft.fresh(Role::After(goal, corner.into()))).collect();
        let (mut opening, mut rules) = (Vec::new(), vec![Vec::new(); members.len()]);
        for (&(corner, head), rests) in &moves {
            let next = [Symbol::from(after[head])];
            let rule = corner.map_or(&mut opening, |corner| &mut rules[corner]);
            rule.extend(
                rests.iter().map(|rest| rest.derive(joined(&[&rest.body, &next]), Reason::LeftCorner)),
            );
        }
        rules[position[&goal]].push(Alternative::new(smallvec![], Reason::LeftCorner));
        draft.set(goal, opening, Reason::LeftRecursive)?;
        after.into_iter().zip(rules).try_for_each(|(head, rule)| draft.set(head, rule, Reason::Written))?;
    }
    Ok(())
}
