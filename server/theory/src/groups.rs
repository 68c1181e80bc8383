//! Many small lists in one allocation.

/// A list of values for each key in `0..len`.
#[derive(Clone, Debug)]
pub struct Groups<T> {
    bounds: Vec<u32>,
    values: Vec<T>,
}

impl<T: Copy + Default> Groups<T> {
    /// A stable counting sort of `(key, value)` pairs.
    pub fn new(keys: usize, pairs: impl Iterator<Item = (usize, T)> + Clone) -> Self {
        Self::with_keys(keys, pairs.clone().map(|(key, _)| key), pairs)
    }

    /// For a caller that can list the key of each pair faster than the pairs.
    pub(crate) fn with_keys(
        keys: usize,
        key_of_each: impl Iterator<Item = usize>,
        pairs: impl Iterator<Item = (usize, T)>,
    ) -> Self {
        let mut bounds = vec![0u32; keys + 2];
        // `for_each` runs the nested iterators that callers pass as nested loops, which `for` does not.
        key_of_each.for_each(|key| bounds[key + 2] += 1);
        for key in 2..bounds.len() {
            bounds[key] += bounds[key - 1];
        }
        let mut values = vec![T::default(); bounds[keys + 1] as usize];
        pairs.for_each(|(key, value)| {
            values[bounds[key + 1] as usize] = value;
            bounds[key + 1] += 1;
        });
        bounds.pop();
        Self { bounds, values }
    }

    /// The list of a key runs from its bound to the next.
    pub(crate) fn of_columns(bounds: Vec<u32>, values: Vec<T>) -> Self {
        Self { bounds, values }
    }

    /// All lists, one after another.
    pub(crate) fn values(&self) -> &[T] {
        &self.values
    }

    pub(crate) fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    #[inline]
    pub fn get(&self, key: usize) -> &[T] {
        &self.values[self.bounds[key] as usize..self.bounds[key + 1] as usize]
    }
}
