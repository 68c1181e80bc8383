//! Deciding whether two bounded languages are equal.
//!
//! A language is *bounded* if it lies inside a *frame* `w₁* … wₙ*`. A sentence is then known by its exponents. Those of a
//! grammar form a semilinear set, and two such sets are compared as automata that read numbers in binary. Below, both
//! have the frame `a* b*`, and the exponents `(1, 1) + i (1, 1) + j (0, 1)`.
//!
//! ```text
//! S → a S b | S b | a b   │   equal
//! T → U | T b             │
//! U → a U b | a b         │
//! ```
//!
//! Cost: exponential at worst, so it has a budget. Source: Ginsburg and Spanier (1964).

mod digits;
mod exponents;
mod frame;
mod of_a_set;
mod semilinear;

pub(crate) use self::digits::Generator;
pub(crate) use self::frame::Frame;
pub(crate) use self::of_a_set::as_exponents;
use super::Outcome;
use crate::Grammar;
use crate::effort::Effort;

/// Both grammars are proper.
pub(super) fn decide(grammars: [&Grammar; 2], effort: &Effort) -> Option<Outcome> {
    let frame = Frame::around(grammars, effort)?;
    compare(&frame, &exponents::of(grammars[0], &frame, effort)?, grammars[1], effort)
}

/// Compares the sentences that `generators` give the exponents of with those of a proper grammar, ε aside.
pub(crate) fn compare(
    frame: &Frame,
    generators: &[Generator],
    grammar: &Grammar,
    effort: &Effort,
) -> Option<Outcome> {
    frame.holds(grammar, effort)?.then_some(())?;
    match digits::difference([generators, &exponents::of(grammar, frame, effort)?], effort)? {
        Some(exponents) => frame.sentence(&exponents).map(Outcome::Suspect),
        None => Some(Outcome::Equal),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn worked_example() {
        crate::equivalence::check_example(include_str!("mod.rs"), super::decide);
    }
}
