//! The hull of a nonterminal: a simple set of words that has all of its sentences.

use super::Weights;
use crate::effort::Effort;
use crate::{Grammar, Symbol};

/// Weights up to here are told apart. `REACH` itself stands for all from there on, and `-REACH` likewise.
pub(crate) const REACH: i64 = 12;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Hull {
    /// A bit for each weight from `-REACH` to `REACH`.
    totals: u32,
    /// How far below 0, and how far above 0, the weight of a prefix can be. `REACH` is no bound at all.
    pub(super) depths: [i64; 2],
}

impl Hull {
    /// The words whose weight passes `test`, with any prefixes.
    pub(crate) fn of_weights(test: impl Fn(i64) -> bool) -> Self {
        let totals =
            (-REACH..=REACH).filter(|&weight| test(weight)).fold(0, |bits, weight| bits | bit(weight));
        Self { totals, depths: [REACH; 2] }
    }

    fn of_one_word(weight: i64) -> Self {
        Self { totals: bit(weight), depths: [(-weight).clamp(0, REACH), weight.clamp(0, REACH)] }
    }

    pub(super) fn has_total(self, weight: i64) -> bool {
        self.totals & bit(weight) != 0
    }

    pub(super) fn has_free_prefixes(self) -> bool {
        self.depths == [REACH; 2]
    }

    fn totals(self) -> impl DoubleEndedIterator<Item = i64> {
        (-REACH..=REACH).filter(move |&weight| self.has_total(weight))
    }

    fn or(self, other: Self) -> Self {
        Self {
            totals: self.totals | other.totals,
            depths: [0, 1].map(|side| self.depths[side].max(other.depths[side])),
        }
    }

    fn then(self, next: Self) -> Self {
        let (Some(least), Some(most), true) =
            (self.totals().next(), self.totals().next_back(), next.totals != 0)
        else {
            return Self::default();
        };
        let mut totals = 0;
        for (one, other) in self.totals().flat_map(|one| next.totals().map(move |other| (one, other))) {
            let lowest = if one == -REACH || other == -REACH { -REACH } else { one + other };
            let highest = if one == REACH || other == REACH { REACH } else { one + other };
            totals |= (bit(highest) << 1) - bit(lowest);
        }
        let depth = |side: usize, start: i64| {
            let is_unbounded = start == REACH || next.depths[side] == REACH;
            if is_unbounded { REACH } else { self.depths[side].max(start + next.depths[side]).min(REACH) }
        };
        Self { totals, depths: [depth(0, -least), depth(1, most)] }
    }
}

fn bit(weight: i64) -> u32 {
    1 << (weight.clamp(-REACH, REACH) + REACH)
}

/// For each nonterminal, the least hull that holds what its bodies give.
pub(super) fn hulls(grammar: &Grammar, weights: &Weights, effort: &Effort) -> Option<Vec<Hull>> {
    let mut hulls = vec![Hull::default(); grammar.nonterminal_count()];
    loop {
        effort.spend(2 * grammar.size())?;
        let before = hulls.clone();
        for production in grammar.productions() {
            let mut of_the_body = Hull::of_one_word(0);
            for &symbol in grammar.body(production) {
                of_the_body = of_the_body.then(match symbol {
                    Symbol::Nonterminal(used) => hulls[used],
                    Symbol::Terminal(letter) => {
                        Hull::of_one_word(weights.iter().find(|&&(known, _)| known == letter)?.1)
                    }
                });
            }
            let head = grammar.head(production);
            hulls[head] = hulls[head].or(of_the_body);
        }
        if hulls == before {
            return Some(hulls);
        }
    }
}
