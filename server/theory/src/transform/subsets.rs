//! Sharing among new symbols, where one has all the bodies of another.
//!
//! If the bodies of `A` include all those of `B`, the unit production `A → B` can stand for them. Left factoring and
//! splitting make many such pairs out of a treebank's rules. Here factoring makes `S₁ → c | d | e` and `T₁ → c | d`:
//!
//! ```text
//! S → a c | a d | a e | T   │   S → a S₁ | T
//! T → b c | b d             │   T → b T₁
//!                           │   S₁ → e | T₁
//!                           │   T₁ → c | d
//! ```
//!
//! Cost: about linear. Each rule is filed under its rarest body, and only a rule that has that body looks at it.
//! The method is cfgls's own, and greedy: the largest subset is taken first.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::smallvec;

use crate::draft::{Alternative, Draft, Outcome};
use crate::{Nonterminal, Reason, Symbol};

/// No more rules are filed under one body, which bounds the work on each body.
const MOST_FILED: usize = 16;

/// The draft must have no weights, since bodies are compared without them.
pub(super) fn share_subsets(draft: &mut Draft, reason: Reason) -> Outcome {
    // A lone body is no larger than the unit production.
    let is_candidate =
        |&head: &Nonterminal| draft.is_new(head) && !draft.is_root(head) && draft.rule(head).len() > 1;
    let candidates: Vec<_> = draft.heads().filter(is_candidate).collect();
    let filed = file_by_rarest_body(draft, &candidates);
    let mut shortened = Vec::new();
    for &head in &candidates {
        if let Some(rule) = with_subsets_replaced(draft, head, &filed, reason) {
            shortened.push((head, rule));
        }
    }
    for (head, rule) in shortened {
        draft.set(head, rule, reason)?;
    }
    Ok(())
}

type Filed<'a> = FxHashMap<&'a [Symbol], Vec<Nonterminal>>;

fn bodies(draft: &Draft, head: Nonterminal) -> impl Iterator<Item = &[Symbol]> {
    draft.rule(head).iter().map(|alternative| &alternative.body[..])
}

fn file_by_rarest_body<'a>(draft: &'a Draft, heads: &[Nonterminal]) -> Filed<'a> {
    let mut counts: FxHashMap<&[Symbol], usize> = FxHashMap::default();
    for body in heads.iter().flat_map(|&head| bodies(draft, head)) {
        *counts.entry(body).or_default() += 1;
    }
    let mut filed = Filed::default();
    for &head in heads {
        let Some(rarest) = bodies(draft, head).min_by_key(|body| counts[body]) else { continue };
        let others = filed.entry(rarest).or_default();
        if others.len() < MOST_FILED {
            others.push(head);
        }
    }
    filed
}

/// The rule of `head`, if it has a subset to replace.
fn with_subsets_replaced(
    draft: &Draft,
    head: Nonterminal,
    filed: &Filed,
    reason: Reason,
) -> Option<Vec<Alternative>> {
    let mut others: Vec<_> =
        bodies(draft, head).filter_map(|body| filed.get(body)).flatten().copied().collect();
    // Between equal rules the unit productions would make a cycle.
    others.retain(|&other| draft.rule(other).len() < draft.rule(head).len());
    others.sort_by_cached_key(|&other| Reverse(bodies(draft, other).map(<[Symbol]>::len).sum::<usize>()));

    let mut remaining: FxHashSet<_> = bodies(draft, head).collect();
    let mut units = Vec::new();
    for other in others {
        if bodies(draft, other).all(|body| remaining.contains(body)) {
            for body in bodies(draft, other) {
                remaining.remove(body);
            }
            units.push(Alternative::new(smallvec![other.into()], reason));
        }
    }
    if units.is_empty() {
        return None;
    }
    let kept = draft.rule(head).iter().filter(|old| remaining.contains(&old.body[..]));
    Some(kept.cloned().chain(units).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::transform::left_factor::factor_all;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("subsets.rs"));
        example.assert_rules_after(|draft| {
            factor_all(draft)?;
            share_subsets(draft, Reason::CommonPrefix)
        });
    }
}
