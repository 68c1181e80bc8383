//! Which short sentences a grammar lacks, and which it has too many.

use super::Reference;
use crate::{Cancel, Grammar, Terminal};

const MOST_SHOWN: usize = 5;
const MOST_STEPS: u64 = 400_000;

#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Differences {
    /// The first few, shortest first.
    pub missing: Vec<Vec<Terminal>>,
    pub extra: Vec<Vec<Terminal>>,
    /// How many are missing and how many are extra, for each length that could be listed.
    pub counts: Vec<[usize; 2]>,
}

pub fn differences(
    reference: Reference,
    grammar: &Grammar,
    max_length: usize,
    cancel: &Cancel,
) -> Differences {
    within(reference, grammar, max_length, MOST_STEPS, cancel)
}

pub(super) fn within(
    reference: Reference,
    grammar: &Grammar,
    max_length: usize,
    most_steps: u64,
    cancel: &Cancel,
) -> Differences {
    against(&reference.listing(max_length, most_steps, cancel), grammar, most_steps, cancel)
}

/// `meant` is a listing of the reference.
pub(super) fn against(
    meant: &[Vec<Vec<Terminal>>],
    grammar: &Grammar,
    most_steps: u64,
    cancel: &Cancel,
) -> Differences {
    let derived = Reference::Grammar(grammar).listing(meant.len().saturating_sub(1), most_steps, cancel);
    let mut found = Differences::default();
    for (meant, derived) in meant.iter().zip(&derived) {
        let counts = [(meant, derived, &mut found.missing), (derived, meant, &mut found.extra)].map(
            |(has, lacks, shown)| {
                let only: Vec<_> =
                    has.iter().filter(|sentence| lacks.binary_search(sentence).is_err()).collect();
                shown.extend(only.iter().copied().take(MOST_SHOWN - shown.len()).cloned());
                only.len()
            },
        );
        found.counts.push(counts);
    }
    found
}
