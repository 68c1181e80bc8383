//! Removing a unit production upwards, where that is cheaper than the usual way down.
//!
//! The usual way copies all of `B` into `A` for `A → B`. If `B` is a long word list and `A` has few
//! uses, it is smaller to drop `A → B` and write each use of `A` once more with `B` in its place.

use smallvec::smallvec;

use crate::draft::{Alternative, Draft, Outcome};
use crate::graph::Graph;
use crate::{Nonterminal, Reason, Stage, nonterminals_in, unit_target};

/// A symbol under more unit productions than this is left alone, which keeps the pass linear.
const MOST_PARENTS: usize = 64;

/// Greedy, from the top of the unit graph down, by estimated sizes. Bodies must have one or two symbols.
pub(super) fn hoist_units(draft: &mut Draft) -> Outcome {
    let grammar = draft.grammar();
    let graph = Graph::of_units(&grammar);
    let components = graph.components();
    let order: Vec<Nonterminal> = components.iter().flatten().copied().collect();

    let mut rules: Vec<Vec<Alternative>> = draft.heads().map(|head| draft.rule(head).to_vec()).collect();
    let mut pairs: Vec<Vec<(Nonterminal, usize)>> = vec![Vec::new(); rules.len()];
    let mut parents: Vec<Vec<Nonterminal>> = vec![Vec::new(); rules.len()];
    // The size of each rule once its unit productions are replaced, and how many rules get a copy of it.
    let (mut size, mut copies) = (vec![0u64; rules.len()], vec![0u64; rules.len()]);
    for &head in &order {
        for (index, Alternative { body, .. }) in rules[head].iter().enumerate() {
            size[head] = size[head]
                .saturating_add(unit_target(body).map_or(1 + body.len() as u64, |target| size[target]));
            match unit_target(body) {
                Some(target) => parents[target].push(head),
                None => nonterminals_in(body).for_each(|symbol| pairs[symbol].push((head, index))),
            }
        }
    }
    for &head in order.iter().rev() {
        let own = u64::from(!pairs[head].is_empty() || draft.is_root(head));
        copies[head] = parents[head].iter().fold(own, |sum, &parent| sum.saturating_add(copies[parent]));
    }

    let mut is_changed = vec![false; rules.len()];
    let mut hoisted: Vec<Vec<Nonterminal>> = vec![Vec::new(); rules.len()];
    for &symbol in order.iter().rev().filter(|&&symbol| !draft.is_root(symbol)) {
        let cost = pairs[symbol]
            .iter()
            .fold(0u64, |sum, &(head, _)| sum.saturating_add(copies[head].saturating_mul(3)));
        let is_squared = pairs[symbol]
            .iter()
            .any(|&(head, index)| rules[head][index].body[0] == rules[head][index].body[1]);
        if pairs[symbol].is_empty() || is_squared || parents[symbol].len() > MOST_PARENTS {
            continue;
        }
        for &target in
            graph.successors(symbol).iter().filter(|&&target| components.of(target) != components.of(symbol))
        {
            let is_shared = !pairs[target].is_empty() || copies[target] > 2;
            if !is_shared || size[target] <= cost {
                continue;
            }
            hoisted[symbol].push(target);
            is_changed[symbol] = true;
            for (head, index) in pairs[symbol].clone() {
                let old = &rules[head][index];
                let body = old
                    .body
                    .iter()
                    .map(|&other| if other == symbol.into() { target.into() } else { other })
                    .collect();
                let variant = old.derive(body, Reason::Substituted(symbol));
                nonterminals_in(&variant.body).for_each(|used| pairs[used].push((head, rules[head].len())));
                rules[head].push(variant);
                is_changed[head] = true;
            }
            for parent in
                parents[symbol].clone().into_iter().filter(|&parent| hoisted[parent].last() != Some(&symbol))
            {
                rules[parent].push(Alternative::new(smallvec![target.into()], Reason::Substituted(symbol)));
                parents[target].push(parent);
                is_changed[parent] = true;
            }
        }
    }

    draft.stage(Stage::HoistUnits);
    for (head, mut rule) in draft.heads().zip(rules).filter(|&(head, _)| is_changed[head]) {
        hoisted[head].sort_unstable();
        let is_written = |alternative: &Alternative| !matches!(alternative.reason, Reason::Substituted(_));
        rule.retain(|a| {
            !is_written(a)
                || unit_target(&a.body).is_none_or(|target| hoisted[head].binary_search(&target).is_err())
        });
        draft.set(head, rule, Reason::Unit)?;
    }
    draft.prune()
}
