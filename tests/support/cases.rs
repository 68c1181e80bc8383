//! Running a property on seeded cases. A failing case is shrunk before it is shown.

use std::cell::RefCell;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{RngAlgorithm, TestRng, TestRunner};

/// A start and a length in characters, and what is typed in their place.
pub(crate) type Typing = (usize, usize, &'static str);

#[track_caller]
pub(crate) fn for_cases<S: Strategy>(seed: u8, count: u32, cases: S, check: impl FnMut(S::Value)) {
    let config = ProptestConfig { cases: count, failure_persistence: None, ..ProptestConfig::default() };
    let mut runner = TestRunner::new_with_rng(config, TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]));
    let check = RefCell::new(check);
    let outcome = runner.run(&cases, |case| {
        check.borrow_mut()(case);
        Ok(())
    });
    if let Err(failure) = outcome {
        panic!("{failure}");
    }
}

pub(crate) fn typings(typed: &'static [&'static str], most: usize) -> impl Strategy<Value = Vec<Typing>> {
    prop::collection::vec((0..999usize, select(&[0, 0, 1, 1, 2, 15][..]), select(typed)), 1..=most)
}

/// `text` with one character replaced for each typing.
pub(crate) fn overtyped(text: &str, typings: &[Typing]) -> String {
    let mut characters: Vec<String> = text.chars().map(String::from).collect();
    for &(at, _, typed) in typings {
        let at = at % characters.len();
        characters[at] = typed.to_owned();
    }
    characters.concat()
}

/// Counts the cases of a property that got as far as its assertion, so that refusing them all cannot pass.
#[derive(Default)]
pub(crate) struct Tally {
    checked: usize,
    skipped: usize,
}

impl Tally {
    pub(crate) fn count(&mut self, is_checked: bool) {
        *if is_checked { &mut self.checked } else { &mut self.skipped } += 1;
    }

    #[track_caller]
    pub(crate) fn assert_most_were_checked(&self) {
        assert!(self.checked > self.skipped, "{} were checked, and {} skipped", self.checked, self.skipped);
    }
}
