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
        let mut bounds = vec![0u32; keys + 2];
        // `for_each` runs the nested iterators that callers pass as nested loops, which `for` does not.
        pairs.clone().for_each(|(key, _)| bounds[key + 2] += 1);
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

    pub(crate) fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    #[inline]
    pub fn get(&self, key: usize) -> &[T] {
        &self.values[self.bounds[key] as usize..self.bounds[key + 1] as usize]
    }
}
