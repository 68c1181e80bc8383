//! LALR(1) lookaheads, straight from the LR(0) automaton.
//!
//! For each *goto* `(p, A)`, a transition on a nonterminal, find the terminals that can come next once `A` is
//! read from state `p`:
//!
//! - Those that the target state shifts come next directly.
//! - `(p, A)` *reads* `(r, C)` if it leads to `r` and `C` is nullable: what comes after `C` comes after `A`.
//! - `(p, A)` *includes* `(p′, B)` if `B → β A γ`, γ is nullable and β leads from `p′` to `p`.
//!
//! A reduction by `A → ω` in state `q` *looks back* to each `(p, A)` where ω leads from `p` to `q`, and takes its
//! terminals. Below, `=` is in FOLLOW(R), which gives SLR(1) a conflict in state 2. But there `R → L` looks
//! back only to `(0, R)`, after which the input ends.
//!
//! ```text
//! S → L = R | R   │   2: R → L • on $
//! L → * R | id    │   3: S → R • on $
//! R → L           │   5: L → id • on = $
//!                 │   7: L → * R • on = $
//!                 │   8: R → L • on = $
//!                 │   9: S → L = R • on $
//! ```
//!
//! Cost: one union for each edge of the three relations. Source: DeRemer and Pennello (1982).

use super::augmented::{Augmented, Columns};
use super::automaton::{Automaton, StateId};
use super::budget::{Budget, TableHalt};
use super::digraph::SharedSets;
use super::walks::{GotoId, Walks};

/// For each state, the lookaheads of each of its reductions.
pub(super) fn lalr_lookaheads(
    augmented: &Augmented,
    states: &Automaton,
    budget: &mut Budget,
) -> Result<Vec<Vec<Columns>>, TableHalt> {
    let gotos = || states.iter().flat_map(|state| &state.gotos);
    budget.store_sets(states.iter().map(|state| state.gotos.len()).sum(), augmented.column_count())?;
    let mut walks = Walks::new(augmented, states);

    // What a goto reads depends only on its target.
    let mut sets = reads_of_each_state(augmented, states, budget)?;
    sets.indices = gotos().map(|&(_, target)| sets.indices[target]).collect();
    let includes = includes(&mut walks, budget)?;
    sets.close(&includes, budget)?;
    look_back(augmented, states, &mut walks, &sets, budget)
}

fn reads_of_each_state(
    augmented: &Augmented,
    states: &Automaton,
    budget: &mut Budget,
) -> Result<SharedSets, TableHalt> {
    let (mut sets, mut edges) = (SharedSets::default(), Vec::new());
    for (id, state) in states.iter().enumerate() {
        budget.work(state.shifts.len() + state.gotos.len())?;
        let mut set = augmented.no_columns();
        set.extend(state.shifts.iter().map(|(terminal, _)| terminal.index()));
        if state.accepts(augmented) {
            set.insert(augmented.column(None));
        }
        sets.push(&set);
        let over_nothing = state.gotos.iter().filter(|&&(symbol, _)| augmented.nullable.contains(symbol));
        edges.extend(over_nothing.map(|&(_, target): &(_, StateId)| (id as u32, target.index() as u32)));
    }
    sets.close(&edges, budget)?;
    Ok(sets)
}

fn includes(walks: &mut Walks, budget: &mut Budget) -> Result<Vec<(GotoId, GotoId)>, TableHalt> {
    let mut edges = Vec::new();
    walks.visit_all(budget, |walk, budget| {
        for inner in walk.last_gotos() {
            budget.store::<[GotoId; 4]>(1)?;
            edges.push((inner, walk.goto));
        }
        Ok(())
    })?;
    Ok(edges)
}

/// The relation is the largest of the three, and is used once, so it is not stored.
fn look_back(
    augmented: &Augmented,
    states: &Automaton,
    walks: &mut Walks,
    follow: &SharedSets,
    budget: &mut Budget,
) -> Result<Vec<Vec<Columns>>, TableHalt> {
    let columns = augmented.column_count();
    let mut lookaheads = Vec::with_capacity(states.len());
    for state in states {
        budget.store_sets(state.reductions.len(), columns)?;
        lookaheads.push(vec![augmented.no_columns(); state.reductions.len()]);
    }
    walks.visit_all(budget, |walk, budget| {
        let (state, reduction) = walk.end();
        lookaheads[state][reduction].union_with(follow.get(walk.goto as usize));
        budget.work(columns / 512)
    })?;
    Ok(lookaheads)
}

#[cfg(test)]
mod tests {
    use crate::Method;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("lalr.rs"));
        example.assert_result(example.items_with_lookaheads(&example.table(Method::Lalr)));
        assert_eq!(example.table(Method::Slr).conflicts()[0].row, 2);
    }
}
