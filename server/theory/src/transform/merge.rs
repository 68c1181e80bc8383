//! Merging new symbols that have the same rule.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use crate::draft::{Body, Draft, Outcome};
use crate::{Nonterminal, Reason, Stage, Symbol};

/// One merge can make further rules equal. The gain after a few passes is small.
const MOST_PASSES: usize = 4;

/// Replaces each new symbol by the first symbol with the same set of bodies. Linear.
pub(super) fn merge_equal(draft: &mut Draft) -> Outcome {
    for pass in 0..MOST_PASSES {
        let twins = twins(draft);
        if twins.iter().all(Option::is_none) {
            break;
        }
        if pass == 0 {
            draft.stage(Stage::MergeEqual);
        }
        let twin_of = |symbol: &Symbol| twins[symbol.nonterminal()?];
        for head in draft.heads() {
            if twins[head].is_some() {
                draft.remove(head, |_| Some(Reason::Merged));
            } else if draft.rule(head).iter().any(|a| a.body.iter().any(|symbol| twin_of(symbol).is_some())) {
                let renamed =
                    |body: &Body| body.iter().map(|s| twin_of(s).map_or(*s, Symbol::from)).collect();
                let rule =
                    draft.rule(head).iter().map(|a| a.derive(renamed(&a.body), Reason::Merged)).collect();
                draft.set(head, rule, Reason::Merged)?;
            }
        }
    }
    Ok(())
}

fn twins(draft: &Draft) -> Vec<Option<Nonterminal>> {
    let bodies = |head| draft.rule(head).iter().map(|alternative| &alternative.body[..]);
    let mut firsts = FxHashMap::default();
    let twin = |head: Nonterminal| {
        if draft.is_root(head) || draft.rule(head).is_empty() {
            return None;
        }
        // A sum does not depend on the order, so that only likely twins are compared in full.
        let mixed = |body: &[Symbol]| FxBuildHasher.hash_one(FxBuildHasher.hash_one(body).swap_bytes());
        let first = *firsts.entry(bodies(head).map(mixed).fold(0, u64::wrapping_add)).or_insert(head);
        let is_same = || bodies(first).collect::<FxHashSet<_>>() == bodies(head).collect();
        (first != head && draft.is_new(head) && is_same()).then_some(first)
    };
    draft.heads().map(twin).collect()
}
