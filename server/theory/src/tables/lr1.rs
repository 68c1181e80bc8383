//! The canonical LR(1) automaton.
//!
//! A state is a state of the LR(0) automaton, its *core*, with a set of lookaheads for each kernel item. From
//! `A → α • B β` with the set L, the closure gives all productions of `B` the set FIRST(β L). Moving a dot keeps
//! the set. Below, `A → c •` gets a state for each of its two lookaheads, where LR(0) has one.
//!
//! ```text
//! S → A a A   │   1: S′ → S • on $
//! A → c       │   2: S → A • a A on $
//!             │   3: A → c • on a
//!             │   4: S → A a • A on $
//!             │   5: S → A a A • on $
//!             │   6: A → c • on $
//! ```
//!
//! Cost: some unions for each item of each state. A programming language has tens of thousands of states, or
//! millions. Source: Knuth (1965); Aho, Lam, Sethi and Ullman (2006), section 4.7.2.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::augmented::{Augmented, Columns, Item};
use super::automaton::{Automaton, Closure, State, StateId};
use super::budget::{Budget, TableHalt};
use super::digraph::close_sets;
use super::sets::First;
use crate::{Nonterminal, Symbol};

/// The lookaheads of every item, which only LR(1) has.
#[derive(Debug)]
pub(super) struct ItemLookaheads {
    first: First,
    sets: Sets,
    /// For each state, the set of each kernel item.
    of_kernels: Vec<Box<[SetId]>>,
}

pub(super) fn lr1_automaton(
    augmented: &Augmented,
    cores: &Automaton,
    budget: &mut Budget,
) -> Result<(Automaton, ItemLookaheads), TableHalt> {
    let (first, mut sets) = (First::new(augmented, budget)?, Sets::default());
    let mut only_end = augmented.no_columns();
    only_end.insert(augmented.column(None));
    let mut keys = Keys::default();
    let start = Key { core: StateId::new(0), kernel_sets: vec![sets.id_of(only_end, budget)?] };
    keys.id_of(&start, budget)?;

    let successors = successors_in_order(augmented, cores);
    let mut state_for_core = vec![StateId::default(); cores.len()];
    let mut states = Automaton::new();
    while let Some(Key { core: core_id, kernel_sets }) = keys.found.get(states.len()).cloned() {
        let core = &cores[core_id];
        let mut closure_sets = Vec::new();
        for set in sets_of_closure(augmented, &first, core, &sets.get_all(&kernel_sets), budget)? {
            closure_sets.push(sets.id_of(set, budget)?);
        }
        let set_before = |moved: &Item| match core.kernel.binary_search(&moved.stepped_back()) {
            Ok(position) => kernel_sets[position],
            Err(_) => closure_sets[position_in_closure(core, augmented.head(*moved))],
        };
        let mut state = core.clone();
        budget.store::<u64>(
            state.kernel.len() + state.shifts.len() + state.gotos.len() + state.reductions.len(),
        )?;
        let mut key = Key::default();
        for &target in &successors[core_id] {
            key.core = target;
            key.kernel_sets.clear();
            key.kernel_sets.extend(cores[key.core].kernel.iter().map(set_before));
            state_for_core[target] = keys.id_of(&key, budget)?;
        }
        let after_terminals = state.shifts.iter_mut().map(|(_, target)| target);
        for target in after_terminals.chain(state.gotos.iter_mut().map(|(_, target)| target)) {
            *target = state_for_core[*target];
        }
        states.push(state);
    }
    let of_kernels = keys.found.into_iter().map(|key| key.kernel_sets.into()).collect();
    Ok((states, ItemLookaheads { first, sets, of_kernels }))
}

/// For each core, the cores that it leads to, in the order in which a textbook numbers them.
fn successors_in_order(augmented: &Augmented, cores: &Automaton) -> Vec<Vec<StateId>> {
    let mut closure = Closure::new(augmented);
    let of_core = |core: &State| {
        let items = closure.of(&core.kernel).iter();
        let targets = items.filter_map(|&item| core.successor(augmented.after_dot(item)?));
        let mut seen = FxHashSet::default();
        targets.filter(|&target| seen.insert(target)).collect()
    };
    cores.iter().map(of_core).collect()
}

/// A state has a goto on exactly the nonterminals that its closure predicts.
fn position_in_closure(state: &State, head: Nonterminal) -> usize {
    state.goto_position(head).expect("an item is in the kernel, or its head is predicted")
}

/// The set that the productions of each predicted nonterminal share, in the order of the state's gotos.
fn sets_of_closure(
    augmented: &Augmented,
    first: &First,
    state: &State,
    kernel_sets: &[&Columns],
    budget: &mut Budget,
) -> Result<Vec<Columns>, TableHalt> {
    let mut sets = vec![augmented.no_columns(); state.gotos.len()];
    for (&item, &own) in state.kernel.iter().zip(kernel_sets) {
        if let [Symbol::Nonterminal(next), rest @ ..] = augmented.rest(item) {
            let set = &mut sets[position_in_closure(state, *next)];
            if first.add(augmented, rest, set) {
                set.union_with(own);
            }
        }
    }
    let mut includes = Vec::new();
    for (outer, &(head, _)) in state.gotos.iter().enumerate() {
        let productions = augmented.productions_of(head);
        budget.work_on_sets(productions.len(), augmented.column_count())?;
        for &production in productions {
            if let [Symbol::Nonterminal(next), rest @ ..] = augmented.grammar.body(production) {
                let inner = position_in_closure(state, *next);
                if first.add(augmented, rest, &mut sets[inner]) {
                    includes.push((inner as u32, outer as u32));
                }
            }
        }
    }
    if !includes.is_empty() {
        close_sets(&mut sets, &includes, budget)?;
    }
    Ok(sets)
}

impl ItemLookaheads {
    /// The set of each of `items`, which are items of the state `id`.
    pub(super) fn of(
        &self,
        augmented: &Augmented,
        id: StateId,
        state: &State,
        items: &[Item],
        budget: &mut Budget,
    ) -> Result<Vec<Arc<Columns>>, TableHalt> {
        let kernel_sets = &self.of_kernels[id];
        let mut closure_sets = Vec::new();
        if items.iter().any(|item| state.kernel.binary_search(item).is_err()) {
            let sets =
                sets_of_closure(augmented, &self.first, state, &self.sets.get_all(kernel_sets), budget)?;
            closure_sets.extend(sets.into_iter().map(Arc::new));
        }
        let set_of = |item: &Item| match state.kernel.binary_search(item) {
            Ok(position) => Arc::clone(&self.sets.found[kernel_sets[position] as usize]),
            Err(_) => Arc::clone(&closure_sets[position_in_closure(state, augmented.head(*item))]),
        };
        Ok(items.iter().map(set_of).collect())
    }
}

type SetId = u32;

/// Each set is kept once, so that comparing two states compares numbers.
#[derive(Debug, Default)]
struct Sets {
    found: Vec<Arc<Columns>>,
    ids: FxHashMap<Arc<Columns>, SetId>,
}

impl Sets {
    fn id_of(&mut self, set: Columns, budget: &mut Budget) -> Result<SetId, TableHalt> {
        if let Some(&known) = self.ids.get(&set) {
            return Ok(known);
        }
        budget.store_sets(1, set.len())?;
        let (new, set) = (self.found.len() as SetId, Arc::new(set));
        self.ids.insert(Arc::clone(&set), new);
        self.found.push(set);
        Ok(new)
    }

    fn get_all(&self, ids: &[SetId]) -> Vec<&Columns> {
        ids.iter().map(|&id| &*self.found[id as usize]).collect()
    }
}

/// What tells one state from another.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Key {
    core: StateId,
    kernel_sets: Vec<SetId>,
}

#[derive(Default)]
struct Keys {
    found: Vec<Key>,
    ids: FxHashMap<Key, StateId>,
}

impl Keys {
    fn id_of(&mut self, key: &Key, budget: &mut Budget) -> Result<StateId, TableHalt> {
        budget.work(key.kernel_sets.len())?;
        if let Some(&known) = self.ids.get(key) {
            return Ok(known);
        }
        let new = StateId::new(self.found.len());
        budget.count_states(self.found.len() + 1)?;
        budget.store::<SetId>(2 * key.kernel_sets.len())?;
        self.ids.insert(key.clone(), new);
        self.found.push(key.clone());
        Ok(new)
    }
}

#[cfg(test)]
mod tests {
    use crate::Method;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("lr1.rs"));
        example.assert_result(example.items_with_lookaheads(&example.table(Method::Lr1)).into_iter().skip(1));
    }
}
