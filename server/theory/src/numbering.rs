//! Numbering the states of a search as they are found.

use std::hash::Hash;

use rustc_hash::FxHashMap;

pub(crate) struct Numbering<T> {
    numbers: FxHashMap<T, usize>,
    found: Vec<T>,
}

impl<T: Clone + Eq + Hash> Numbering<T> {
    pub(crate) fn starting_with(first: impl IntoIterator<Item = T>) -> Self {
        let mut numbering = Self { numbers: FxHashMap::default(), found: Vec::new() };
        for state in first {
            numbering.number(state);
        }
        numbering
    }

    /// A new state gets the next number.
    pub(crate) fn number(&mut self, state: T) -> usize {
        *self.numbers.entry(state).or_insert_with_key(|state| {
            self.found.push(state.clone());
            self.found.len() - 1
        })
    }

    pub(crate) fn get(&self, number: usize) -> Option<T> {
        self.found.get(number).cloned()
    }

    pub(crate) fn len(&self) -> usize {
        self.found.len()
    }
}
