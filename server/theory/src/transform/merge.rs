//! Merging new symbols that have the same rule.
//!
//! Two symbols with the same set of bodies are *twins*, and derive the same. A new symbol is replaced by its
//! first twin; the user's own symbols stay. Here splitting makes `S₁ → b c`, which is then merged into `T`:
//!
//! ```text
//! S → a b c | T   │   S → a T | T
//! T → b c         │   T → b c
//! ```
//!
//! Cost: linear, with a hash of each rule. Source: it is the sharing of equal subtrees, known as hash-consing.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use crate::draft::{Alternative, Draft, Outcome};
use crate::{Nonterminal, Reason, Stage, Symbol};

/// One merge can make further rules equal. The gain after a few passes is small.
const MOST_PASSES: usize = 4;

pub(super) fn merge_equal(draft: &mut Draft) -> Outcome {
    for pass in 0..MOST_PASSES {
        let twins = twins(draft);
        if twins.iter().all(Option::is_none) {
            break;
        }
        if pass == 0 {
            draft.stage(Stage::MergeEqual);
        }
        for head in draft.heads() {
            if twins[head].is_some() {
                draft.remove(head, |_| Some(Reason::Merged));
            } else {
                use_twins(draft, head, &twins)?;
            }
        }
    }
    Ok(())
}

/// For each new symbol, the first symbol with the same set of bodies, if that is another.
fn twins(draft: &Draft) -> Vec<Option<Nonterminal>> {
    let bodies = |head| draft.rule(head).iter().map(|old| &old.body[..]).collect::<FxHashSet<_>>();
    let mut first_with_hash = FxHashMap::default();
    let mut twins = vec![None; draft.nonterminal_count()];
    for head in draft.heads().filter(|&head| !draft.is_root(head) && !draft.rule(head).is_empty()) {
        let first = *first_with_hash.entry(hash_in_any_order(draft.rule(head))).or_insert(head);
        if first != head && draft.is_new(head) && bodies(first) == bodies(head) {
            twins[head] = Some(first);
        }
    }
    twins
}

/// A sum does not depend on the order. Each hash is mixed again, or sums of like bodies would collide.
fn hash_in_any_order(rule: &[Alternative]) -> u64 {
    let mixed = |body: &[Symbol]| FxBuildHasher.hash_one(FxBuildHasher.hash_one(body).swap_bytes());
    rule.iter().map(|alternative| mixed(&alternative.body)).fold(0, u64::wrapping_add)
}

fn use_twins(draft: &mut Draft, head: Nonterminal, twins: &[Option<Nonterminal>]) -> Outcome {
    let twin_of = |symbol: &Symbol| twins[symbol.nonterminal()?.index()];
    let mut symbols = draft.rule(head).iter().flat_map(|alternative| &alternative.body);
    if symbols.all(|symbol| twin_of(symbol).is_none()) {
        return Ok(());
    }
    let mut rule = Vec::new();
    for alternative in draft.rule(head) {
        let body = alternative.body.iter().map(|symbol| twin_of(symbol).map_or(*symbol, Symbol::from));
        rule.push(alternative.derive(body.collect(), Reason::Merged));
    }
    draft.set(head, rule, Reason::Merged)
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
