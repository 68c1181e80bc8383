//! The weight of a set of derivations: of all of them, and of the best.

use std::ops::{AddAssign, Mul};

use super::wide::Wide;

#[derive(Clone, Copy, Debug)]
pub(super) struct Score {
    pub(super) total: Wide,
    /// The logarithm of the best derivation's weight.
    pub(super) best: f64,
}

impl Score {
    /// The score of no derivation at all.
    pub(super) const NONE: Score = Score { total: Wide::ZERO, best: f64::NEG_INFINITY };
    pub(super) const ONE: Score = Score { total: Wide::ONE, best: 0.0 };

    pub(super) fn of(weight: f64) -> Self {
        Self { total: Wide::new(weight), best: weight.ln() }
    }

    pub(super) fn is_none(self) -> bool {
        self.best == f64::NEG_INFINITY
    }
}

/// One derivation and then another.
impl Mul for Score {
    type Output = Score;

    #[inline]
    fn mul(self, other: Score) -> Score {
        Score { total: self.total * other.total, best: self.best + other.best }
    }
}

/// One derivation or another.
impl AddAssign for Score {
    #[inline]
    fn add_assign(&mut self, other: Score) {
        self.total += other.total;
        self.best = self.best.max(other.best);
    }
}

/// A score for each of many numbers, of which few are in use at a time.
pub(super) struct Tally {
    scores: Vec<Score>,
    used: Vec<u32>,
}

impl Tally {
    pub(super) fn new(count: usize) -> Self {
        Self { scores: vec![Score::NONE; count], used: Vec::new() }
    }

    #[inline]
    pub(super) fn get(&self, index: usize) -> Score {
        self.scores[index]
    }

    #[inline]
    pub(super) fn add(&mut self, index: usize, score: Score) {
        if self.scores[index].is_none() && !score.is_none() {
            self.used.push(index as u32);
        }
        self.scores[index] += score;
    }

    pub(super) fn entries(&self) -> impl Iterator<Item = (usize, Score)> {
        self.used.iter().map(|&index| (index as usize, self.scores[index as usize]))
    }

    pub(super) fn clear(&mut self) {
        for index in self.used.drain(..) {
            self.scores[index as usize] = Score::NONE;
        }
    }
}
