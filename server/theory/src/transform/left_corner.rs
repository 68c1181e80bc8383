//! The left-corner transform on one set of mutually left-recursive symbols, its *members*.
//!
//! A derivation from a member `A` goes down through first symbols (its *corners*) until a body leaves the set. The
//! transform reads that body first, and then climbs back. `A/X` derives what is left of an `A` once an `X` has been read:
//!
//! - `A → β A/B`, for each `B → β` that does not start with a member;
//! - `A/X → γ A/B`, for each `B → X γ` that does;
//! - `A/A → ε`.
//!
//! ```text
//! S → A a | b   │   S → b S/S | d S/A
//! A → S c | d   │   S/S → c S/A | ε
//!               │   S/A → a S/S
//! ```
//!
//! Only the *goals* need these rules: the members that are start symbols, or are used other than as a corner within
//! the set. The other members lose their rules.
//!
//! Cost: the size of the set's rules, for each goal. Source: Moore (2000), who groups the β of each `B` into one
//! symbol. Here the γ of each pair (B, X) may be grouped too, and either only where that is smaller.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use smallvec::smallvec;

use super::left_factor::factor_rule;
use super::trie::Helpers;
use crate::draft::{Alternative, Body, Draft, Outcome, joined};
use crate::{Grammar, Nonterminal, Production, Reason, Role, Stage};

/// A group of more bodies is left-factored. In a smaller one, the new symbols would cost more than they save.
const LARGEST_UNFACTORED: usize = 8;

/// The position of each member in the set.
type Positions = FxHashMap<Nonterminal, usize>;

/// One step of the climb, between members by their positions.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Move {
    /// The `X` that has been read, or `None` at the outset.
    from: Option<usize>,
    /// The head `B` that has been read afterwards.
    to: usize,
}

/// For each move, the β or γ that make it.
type Moves = BTreeMap<Move, Vec<Alternative>>;

/// `grammar` shows how the members are used. They must be neither nullable nor on a cycle (A ⇒⁺ A).
pub(super) fn transform(draft: &mut Draft, grammar: &Grammar, members: &[Nonterminal]) -> Outcome {
    draft.stage(Stage::LeftCorner);
    let positions: Positions = members.iter().enumerate().map(|(i, &member)| (member, i)).collect();
    let goals = goals(draft, grammar, members, &positions);
    let mut moves = moves(draft, members, &positions);
    group_where_smaller(draft, members, &mut moves, goals.len())?;

    let productions_for_each_goal: usize = moves.values().map(Vec::len).sum();
    draft.reserve(goals.len() as u64 * productions_for_each_goal as u64, 0)?;
    for &member in members {
        draft.remove(member, |_| Some(Reason::LeftRecursive));
    }
    for goal in goals {
        write_goal(draft, members, positions[&goal], &moves)?;
    }
    Ok(())
}

fn goals(
    draft: &Draft,
    grammar: &Grammar,
    members: &[Nonterminal],
    positions: &Positions,
) -> Vec<Nonterminal> {
    let is_goal = |&member: &Nonterminal| {
        let is_only_a_corner = |&user: &Production| {
            positions.contains_key(&grammar.head(user)) && !grammar.body(user)[1..].contains(&member.into())
        };
        draft.is_root(member) || !grammar.uses_of(member).iter().all(is_only_a_corner)
    };
    let goals: Vec<_> = members.iter().copied().filter(is_goal).collect();
    // A set that nothing uses is not this transformation's to remove.
    if goals.is_empty() { vec![members[0]] } else { goals }
}

fn moves(draft: &Draft, members: &[Nonterminal], positions: &Positions) -> Moves {
    let mut moves = Moves::new();
    for (to, &member) in members.iter().enumerate() {
        for alternative in draft.rule(member) {
            let from = alternative.corner().and_then(|corner| positions.get(&corner).copied());
            let rest = if from.is_some() { &alternative.body[1..] } else { &alternative.body[..] };
            let rest = alternative.derive(Body::from_slice(rest), Reason::LeftCorner);
            moves.entry(Move { from, to }).or_default().push(rest);
        }
    }
    moves
}

/// Gives the bodies of a move a symbol of their own, where that is smaller than a copy of them for each goal.
fn group_where_smaller(
    draft: &mut Draft,
    members: &[Nonterminal],
    moves: &mut Moves,
    goals: usize,
) -> Outcome {
    let mut helpers = Helpers::default();
    for (&Move { from, to }, rests) in moves {
        let symbols: usize = rests.iter().map(|rest| rest.body.len()).sum();
        // Sizes are Moore's, which count a head once for its whole rule. Grouped, there is one rule, and each
        // goal has the pair `group A/B`. Copied, each goal has every body with `A/B` after it.
        let grouped = (1 + symbols) + 2 * goals;
        let copied = (symbols + rests.len()) * goals;
        if grouped >= copied {
            continue;
        }
        let role = if from.is_some() { Role::Rest(members[to]) } else { Role::Base(members[to]) };
        let is_large = rests.len() > LARGEST_UNFACTORED;
        let group = draft.define(role, std::mem::take(rests))?;
        if is_large {
            factor_rule(draft, group, &mut helpers)?;
        }
        rests.push(Alternative::new(smallvec![group.into()], Reason::LeftCorner));
    }
    Ok(())
}

fn write_goal(draft: &mut Draft, members: &[Nonterminal], position: usize, moves: &Moves) -> Outcome {
    let goal = members[position];
    // `A/X` for each member `X`, where `A` is the goal.
    let after: Vec<_> = members.iter().map(|&corner| draft.fresh(Role::After(goal, corner.into()))).collect();
    let (mut goal_rule, mut after_rules) = (Vec::new(), vec![Vec::new(); members.len()]);
    for (&Move { from, to }, rests) in moves {
        let rule = match from {
            None => &mut goal_rule,
            Some(corner) => &mut after_rules[corner],
        };
        for rest in rests {
            rule.push(rest.derive(joined(&[&rest.body, &[after[to].into()]]), Reason::LeftCorner));
        }
    }
    after_rules[position].push(Alternative::new(smallvec![], Reason::LeftCorner));
    draft.set(goal, goal_rule, Reason::LeftRecursive)?;
    for (head, rule) in after.into_iter().zip(after_rules) {
        draft.set(head, rule, Reason::Written)?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("left_corner.rs"));
        let (grammar, members) = (example.grammar.clone(), ["S", "A"].map(|name| example.nonterminal(name)));
        example.assert_rules_after(|draft| transform(draft, &grammar, &members));
    }
}
