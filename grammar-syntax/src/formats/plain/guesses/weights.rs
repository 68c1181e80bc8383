//! Weights that have no brackets or sign of their own.

use rustc_hash::FxHashMap;

use super::reading::Reading;
use super::trial::Trial;
use crate::characters::is_number;
use crate::{Span, Word};

/// Rounded weights miss 1 by a little.
const TOLERANCE: f64 = 0.02;
/// Fewer bodies may end in digits by chance.
const FEWEST_COUNTED_BODIES: usize = 4;

/// `S -> NP VP 0.8`, where each head's numbers sum to 1, and `S -> NP VP 12`.
pub(super) fn numbers_that_end_every_body(reading: &Reading) -> Option<Trial> {
    let notation = reading.notation;
    if notation.weighted || notation.compact || notation.is_pinned("weights") {
        return None;
    }
    let value =
        |word: &Word| Some(word.span.of(reading.text)).filter(|text| is_number(text))?.parse::<f64>().ok();
    let mut sums = FxHashMap::default();
    let mut first: Option<Span> = None;
    for rule in &reading.tree.rules {
        for body in reading.bodies_of(rule) {
            let (last, symbols) = body.split_last()?;
            if symbols.is_empty() || symbols.iter().any(|word| value(word).is_some()) {
                return None;
            }
            *sums.entry(rule.head.name).or_insert(0.0) += value(last)?;
            first = first.or(Some(last.span));
        }
    }
    let sum_to_one = sums.values().all(|sum| (sum - 1.0).abs() <= TOLERANCE);
    let bodies = reading.tree.alternatives.len();
    if bodies < 2 || (!sum_to_one && bodies < FEWEST_COUNTED_BODIES) {
        return None;
    }
    let reason = if sum_to_one { "those of each head sum to 1" } else { "every body ends in one" };
    let subject = "the number at the end of each body";
    let trial =
        Trial::new(first?, subject, ("a terminal", "weights=no"), ("a weight", "weights=last"), reason);
    Some(trial.doubtful_if(!sum_to_one || bodies == sums.len()))
}

#[cfg(test)]
mod tests {
    use super::super::testing::guessed;

    #[test]
    fn numbers_that_sum_to_one_are_weights() {
        assert_eq!(guessed("St -> a St 0.6\nSt -> b 0.4"), "weights=last");
        assert_eq!(guessed("St -> NP VP 7\nNP -> we 2\nNP -> they 1\nVP -> go 3"), "weights=last?");
        assert_eq!(guessed("Bits -> Bits 0 | Bits 1 | 0 | 1"), "");
    }
}
