//! Semilinear sets: finite unions of sets `base + periods*` of vectors of natural numbers.

use super::frame::MOST_WORDS;
use crate::effort::Effort;

pub(super) type Vector = [i64; MOST_WORDS];
const ZERO: Vector = [0; MOST_WORDS];
/// Past this, a sum could overflow, and no difference would be short enough to show.
const LARGEST_ENTRY: i64 = 1 << 20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Linear {
    pub(super) base: Vector,
    /// None of them is zero, or a sum of the others.
    pub(super) periods: Vec<Vector>,
}

/// No part holds another, as far as that shows part by part. Each operation gives `None` once the effort is spent.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Semilinear(pub(super) Vec<Linear>);

impl Semilinear {
    pub(super) fn point(base: Vector) -> Self {
        Self(vec![Linear { base, periods: Vec::new() }])
    }

    pub(super) fn add_all(&mut self, other: &Self, effort: &Effort) -> Option<()> {
        other.0.iter().try_for_each(|part| self.add(part.clone(), effort))
    }

    /// The sums of a vector of each.
    pub(super) fn plus(&self, other: &Self, effort: &Effort) -> Option<Self> {
        let mut sums = Self::default();
        for (one, other) in self.0.iter().flat_map(|one| other.0.iter().map(move |other| (one, other))) {
            let base = std::array::from_fn(|index| one.base[index] + other.base[index]);
            sums.add(Linear::new(base, [&one.periods[..], &other.periods].concat(), effort)?, effort)?;
        }
        Some(sums)
    }

    /// The sums of any number of its vectors. Each part is used never, or once and then as it pleases.
    pub(super) fn star(&self, effort: &Effort) -> Option<Self> {
        let mut sums = Self::point(ZERO);
        for part in &self.0 {
            let mut of_the_part = Self::point(ZERO);
            of_the_part
                .add(Linear::new(part.base, [&part.periods[..], &[part.base]].concat(), effort)?, effort)?;
            sums = sums.plus(&of_the_part, effort)?;
        }
        Some(sums)
    }

    fn add(&mut self, mut new: Linear, effort: &Effort) -> Option<()> {
        let mut index = 0;
        while let Some(old) = self.0.get(index) {
            if old.holds(&new, effort)? {
                return Some(());
            }
            let whole = if new.holds(old, effort)? {
                Some(new.clone())
            } else {
                old.joined(&new).or(new.joined(old))
            };
            match whole {
                Some(whole) => {
                    self.0.remove(index);
                    (new, index) = (whole, 0);
                }
                None => index += 1,
            }
        }
        self.0.push(new);
        Some(())
    }
}

impl Linear {
    fn new(base: Vector, mut all: Vec<Vector>, effort: &Effort) -> Option<Self> {
        // A sum comes after its terms in this order.
        all.sort_unstable();
        let mut periods = Vec::new();
        for period in all {
            if !is_a_sum_of(period, &periods, effort)? {
                periods.push(period);
            }
        }
        base.iter().all(|&entry| entry <= LARGEST_ENTRY).then_some(Self { base, periods })
    }

    fn holds(&self, other: &Self, effort: &Effort) -> Option<bool> {
        for vector in [minus(other.base, self.base)].iter().chain(&other.periods) {
            if !is_a_sum_of(*vector, &self.periods, effort)? {
                return Some(false);
            }
        }
        Some(true)
    }

    /// `b + P*` and `b + p + (P, p)*` are `b + (P, p)*`.
    fn joined(&self, later: &Self) -> Option<Self> {
        let step = minus(later.base, self.base);
        let others = later.periods.iter().filter(|&&period| period != step);
        (later.periods.contains(&step) && others.eq(&self.periods))
            .then(|| Self { base: self.base, periods: later.periods.clone() })
    }
}

fn minus(one: Vector, other: Vector) -> Vector {
    std::array::from_fn(|index| one[index] - other[index])
}

fn is_a_sum_of(mut vector: Vector, periods: &[Vector], effort: &Effort) -> Option<bool> {
    effort.spend(1)?;
    let Some((&last, others)) = periods.split_last() else { return Some(vector == ZERO) };
    while vector.iter().all(|&entry| entry >= 0) {
        if is_a_sum_of(vector, others, effort)? {
            return Some(true);
        }
        vector = minus(vector, last);
    }
    Some(false)
}
