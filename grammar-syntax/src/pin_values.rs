//! The pins that hold for a file, by key.

use std::collections::BTreeSet;

/// Keys and values, in order. Where a key takes one value, the first counts.
#[derive(Default)]
pub(crate) struct Pins(Vec<(String, String)>);

impl Pins {
    pub(crate) fn add(&mut self, key: &str, value: &str) {
        self.0.push((key.to_owned(), value.to_owned()));
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(key, value)| (key.as_str(), value.as_str()))
    }

    pub(crate) fn keys(&self) -> BTreeSet<String> {
        self.0.iter().map(|(key, _)| key.clone()).collect()
    }

    pub(crate) fn value(&self, key: &str) -> Option<&str> {
        self.0.iter().find(|(known, _)| known == key).map(|(_, value)| value.as_str())
    }

    /// All the values of `key`. An empty name would match everywhere, and is left out.
    pub(crate) fn set(&self, key: &str) -> BTreeSet<String> {
        let values = self.0.iter().filter(|(known, value)| known == key && !value.is_empty());
        values.map(|(_, value)| value.clone()).collect()
    }

    /// Whether `key` is pinned to `value`. None if it is not pinned.
    pub(crate) fn is(&self, key: &str, value: &str) -> Option<bool> {
        self.value(key).map(|pinned| pinned == value)
    }

    /// Whether `key` is pinned to anything but `no`. None if it is not pinned.
    pub(crate) fn is_on(&self, key: &str) -> Option<bool> {
        self.is(key, "no").map(|is_off| !is_off)
    }
}
