//! Making left recursion plain: through first symbols only, with no nullable member and no cycle.
//!
//! `S → N S x` is left-recursive if `N` is nullable. It is taken apart into the case where `N` derives
//! something, written `N⁺` (see `non_empty.rs`), and the case where it does not. Rules outside the recursion
//! keep their ε. Then each cycle is merged into one of its symbols.
//!
//! ```text
//! S → N S x | y   │   S → N⁺ S x | S x | y
//! N → n | ε       │   N → n | ε
//!                 │   N⁺ → n
//! ```
//!
//! Cost: quadratic in the length of a body. Source: these are the conditions that Moore (2000) assumes.

use rustc_hash::FxHashSet;
use smallvec::smallvec;

use super::non_empty::NonEmpty;
use crate::analysis::leading;
use crate::draft::{Alternative, Draft, Outcome};
use crate::graph::Graph;
use crate::{Derivable, Grammar, Nonterminal, Reason, Recursion, Stage, Symbol, unit_target};

pub(super) fn expose(draft: &mut Draft) -> Outcome {
    let grammar = draft.grammar();
    let nullable = Derivable::nullable(&grammar);
    let facts = Facts::new(&grammar, &nullable);
    let mut non_empty = NonEmpty::new(&grammar, &nullable);

    let hidden: Vec<_> = facts.left.recursive_sets().filter(|members| facts.is_hidden(members)).collect();
    if !hidden.is_empty() {
        draft.stage(Stage::ExposeRecursion);
    }
    for &member in hidden.into_iter().flatten() {
        expose_rule(draft, member, &facts, &mut non_empty)?;
    }
    non_empty.define_pending(draft)?;

    if !facts.on_cycle.is_empty() {
        draft.stage(Stage::BreakCycles);
        reduce_cycles_to_units(draft, &mut non_empty)?;
        collapse_unit_cycles(draft)?;
    }
    draft.prune()
}

/// What holds of the grammar before any change.
struct Facts<'a> {
    grammar: &'a Grammar,
    nullable: &'a Derivable,
    left: Recursion,
    on_cycle: FxHashSet<Nonterminal>,
}

impl<'a> Facts<'a> {
    fn new(grammar: &'a Grammar, nullable: &'a Derivable) -> Self {
        let on_cycle = Recursion::cycles(grammar, nullable).recursive_sets().flatten().copied().collect();
        Self { grammar, nullable, left: Recursion::left(grammar, nullable), on_cycle }
    }

    /// Whether ε plays a part in the recursion of these symbols.
    fn is_hidden(&self, members: &[Nonterminal]) -> bool {
        members.iter().any(|&member| {
            let recurses_later =
                self.grammar.bodies_of(member).any(|body| self.recursive_prefix(member, body) > 1);
            let is_only_direct = members.len() == 1 && !self.on_cycle.contains(&member);
            recurses_later || (self.nullable.contains(member) && !is_only_direct)
        })
    }

    /// The length of `body` up to and including the last symbol that can stand first and leads back to `head`.
    fn recursive_prefix(&self, head: Nonterminal, body: &[Symbol]) -> usize {
        let leads_back =
            |symbol: &Symbol| symbol.nonterminal().is_some_and(|symbol| self.left.together(head, symbol));
        leading(body, self.nullable).iter().rposition(leads_back).map_or(0, |position| position + 1)
    }
}

/// A nullable member becomes `A → A⁺ | ε`, which moves its recursion to `A⁺`.
fn expose_rule(draft: &mut Draft, head: Nonterminal, facts: &Facts, non_empty: &mut NonEmpty) -> Outcome {
    let mut rule = Vec::new();
    if facts.nullable.contains(head) {
        rule.push(Alternative::new(smallvec![non_empty.symbol_for(draft, head)], Reason::NonEmpty));
        rule.push(Alternative::new(smallvec![], Reason::NonEmpty));
    } else {
        for alternative in draft.rule(head).to_vec() {
            let positions = 0..facts.recursive_prefix(head, &alternative.body);
            non_empty.add_cases(draft, &alternative, positions, &mut rule)?;
        }
    }
    draft.set(head, rule, Reason::NonEmpty)
}

/// `A → B β` on a cycle, with β nullable, becomes `A → B` and the cases where β derives something.
fn reduce_cycles_to_units(draft: &mut Draft, non_empty: &mut NonEmpty) -> Outcome {
    let grammar = draft.grammar();
    let cycles = Recursion::cycles(&grammar, &Derivable::nullable(&grammar));
    for &head in cycles.recursive_sets().flatten() {
        let mut rule = Vec::new();
        for (alternative, &production) in draft.rule(head).to_vec().iter().zip(grammar.productions_of(head)) {
            if cycles.next_symbol(production).is_some() {
                non_empty.add_cases(draft, alternative, 1..alternative.body.len(), &mut rule)?;
            } else {
                rule.push(alternative.clone());
            }
        }
        draft.set(head, rule, Reason::Cycle)?;
    }
    non_empty.define_pending(draft)
}

/// The members of a cycle have one language, so the first takes all their alternatives.
fn collapse_unit_cycles(draft: &mut Draft) -> Outcome {
    let components = Graph::of_units(&draft.grammar()).components();
    for members in components.iter().filter(|members| members.len() > 1) {
        let (first, others) = (members[0], &members[1..]);
        let mut rule = Vec::new();
        for alternative in members.iter().flat_map(|&member| draft.rule(member)) {
            let target = unit_target(&alternative.body);
            let stays_in_cycle = target.is_some_and(|target| components.of(target) == components.of(first));
            if !stays_in_cycle {
                rule.push(alternative.derive(alternative.body.clone(), Reason::Cycle));
            }
        }
        draft.set(first, rule, Reason::Cycle)?;
        for &member in others {
            let unit = Alternative::new(smallvec![first.into()], Reason::Cycle);
            draft.set(member, vec![unit], Reason::Cycle)?;
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("hidden_recursion.rs"));
        example.assert_rules_after(expose);
    }
}
