//! Merging new symbols that have the same rule, as the states of a finite automaton are merged.
//!
//! Start with all nonterminals in one class. In each round, write every rule with classes in the place of its
//! nonterminals, and split a class whose members then have different sets of bodies. Once no class splits, its members
//! are *equivalent*: they derive the same sentences. A new symbol is replaced by the first member of its class, and the
//! user's own symbols are not. Here `U` and `V` are equivalent, and so are `T` and the `S₁ → b U` that splitting makes.
//! `U` is then left unreachable.
//!
//! ```text
//! S → a b U | T   │   S → a T | T
//! T → b V         │   T → b V
//! U → u | U U     │   V → u | V V
//! V → u | V V     │
//! ```
//!
//! Cost: linear for each round. Source: the partition refinement of Moore (1956).

use rustc_hash::FxHashMap;

use super::useless;
use crate::draft::{Alternative, Body, Draft, Outcome};
use crate::{Nonterminal, Reason, Stage, Symbol};

/// A real grammar needs a dozen or two, but a body of n equal symbols needs n. Past this, nothing is merged.
const MOST_ROUNDS: usize = 64;

pub(super) fn merge_equal(draft: &mut Draft) -> Outcome {
    // A start symbol may have to stay out of all bodies.
    let all = draft.heads().filter(|&head| !draft.is_root(head) && !draft.rule(head).is_empty());
    let Some(representative) = representatives(draft, vec![all.collect()])? else { return Ok(()) };
    let replacement = |head| if draft.is_new(head) { representative[head] } else { head };
    let replacements: Vec<_> = draft.heads().map(replacement).collect();
    if draft.heads().all(|head| replacements[head] == head) {
        return Ok(());
    }
    draft.stage(Stage::MergeEqual);
    replace_symbols(draft, &replacements)?;
    useless::remove_if_any(draft)
}

/// Puts each symbol's replacement in its place, and removes the rules of those that are replaced.
pub(crate) fn replace_symbols(draft: &mut Draft, replacements: &[Nonterminal]) -> Outcome {
    for head in draft.heads() {
        if replacements[head.index()] == head {
            use_representatives(draft, head, replacements)?;
        } else {
            draft.remove(head, |_| Some(Reason::Merged));
        }
    }
    Ok(())
}

/// For each symbol, the first member of its class once `classes` are refined. It stands for the class.
pub(crate) fn representatives(
    draft: &Draft,
    mut classes: Vec<Vec<Nonterminal>>,
) -> Outcome<Option<Vec<Nonterminal>>> {
    let mut class_of: Vec<_> = draft.heads().collect();
    for _ in 0..MOST_ROUNDS {
        for class in &classes {
            for &member in class {
                class_of[member] = class[0];
            }
        }
        // A class of one cannot split.
        classes.retain(|class| class.len() > 1);
        let parts: Vec<_> = classes.iter().flat_map(|class| split(draft, class, &class_of)).collect();
        if parts.len() == classes.len() {
            return Ok(Some(class_of));
        }
        classes = parts;
        draft.check_limits()?;
    }
    Ok(None)
}

/// Each part keeps the order of `class`.
fn split(draft: &Draft, class: &[Nonterminal], class_of: &[Nonterminal]) -> Vec<Vec<Nonterminal>> {
    let weight = |old: &Alternative| if draft.is_weighted() { old.weight.to_bits() } else { 0 };
    let mut parts: FxHashMap<Vec<(Body, u64)>, Vec<Nonterminal>> = FxHashMap::default();
    for &member in class {
        let mut bodies: Vec<_> =
            draft.rule(member).iter().map(|old| (renamed(old, class_of), weight(old))).collect();
        bodies.sort_unstable();
        if !draft.is_weighted() {
            bodies.dedup();
        }
        parts.entry(bodies).or_default().push(member);
    }
    parts.into_values().collect()
}

fn renamed(alternative: &Alternative, names: &[Nonterminal]) -> Body {
    let rename = |&symbol: &Symbol| symbol.nonterminal().map_or(symbol, |old| names[old.index()].into());
    alternative.body.iter().map(rename).collect()
}

fn use_representatives(draft: &mut Draft, head: Nonterminal, replacements: &[Nonterminal]) -> Outcome {
    if draft.rule(head).iter().all(|old| renamed(old, replacements) == old.body) {
        return Ok(());
    }
    let rule = draft.rule(head).iter().map(|old| old.derive(renamed(old, replacements), Reason::Merged));
    draft.set(head, rule.collect(), Reason::Merged)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::transform::split::{Grouping, split_all};
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("merge.rs"));
        example.assert_rules_after(|draft| {
            split_all(draft, Grouping::None)?;
            merge_equal(draft)
        });
    }
}
