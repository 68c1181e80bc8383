//! Whether each word that fits a hull can be cut as some body asks.
//!
//! A word is a walk, which each letter takes up or down by its weight. Near 0 the height is followed exactly. Further
//! out, only the side is known, and the walk may come back at any step that leads that way. That allows more walks than
//! there are words, and a piece may start only at a known height, so a "yes" is safe.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::{Hull, REACH, Weights};
use crate::effort::Effort;
use crate::{Symbol, Terminal};

/// A body, how many of its symbols have their pieces, and the height at which the next piece began.
type Item = (usize, usize, i64);

/// `hulls` are those of the nonterminals in `bodies`, which must be full. The empty word is left aside.
pub(super) fn cover(
    bodies: &[Vec<Symbol>],
    hull: Hull,
    weights: &Weights,
    hulls: &[Hull],
    effort: &Effort,
) -> Option<bool> {
    let heaviest = weights.iter().map(|(_, weight)| weight.abs()).max()?;
    let walker = Walker { bodies, hulls, edge: 2 * heaviest + 3 };
    let mut todo = VecDeque::from([(0, (0..bodies.len()).map(|body| (body, 0, 0)).collect::<Vec<Item>>())]);
    let mut seen: FxHashMap<i64, Vec<Vec<Item>>> = FxHashMap::default();
    while let Some((height, items)) = todo.pop_front() {
        for &(letter, weight) in weights {
            for next in walker.heights_after(height, weight) {
                let (lowest, highest) = walker.rise(0, next);
                let has_left_the_hull = (hull.depths[0] < REACH && highest < -hull.depths[0])
                    || (hull.depths[1] < REACH && lowest > hull.depths[1]);
                if has_left_the_hull {
                    continue;
                }
                let (after, is_cut) = walker.read(&items, letter, next);
                if !is_cut && (lowest..=highest).any(|total| hull.has_total(total)) {
                    return Some(false);
                }
                // With more items, a walk can be cut whenever it can with fewer.
                let known = seen.entry(next).or_default();
                effort.spend(items.len() + 2 * known.len())?;
                if !known.iter().any(|fewer| fewer.iter().all(|item| after.binary_search(item).is_ok())) {
                    known.push(after.clone());
                    todo.push_back((next, after));
                }
            }
        }
    }
    Some(true)
}

struct Walker<'a> {
    bodies: &'a [Vec<Symbol>],
    hulls: &'a [Hull],
    /// This height stands for all from there on, and its negative likewise.
    edge: i64,
}

impl Walker<'_> {
    fn heights_after(&self, height: i64, weight: i64) -> std::ops::RangeInclusive<i64> {
        let exact = (height + weight).clamp(-self.edge, self.edge);
        let lowest = if height == -self.edge { height } else { exact };
        let highest = if height == self.edge { height } else { exact };
        lowest..=highest
    }

    /// The least and the most that `height` can be above the known height `start`, as far as a hull tells them apart.
    fn rise(&self, start: i64, height: i64) -> (i64, i64) {
        let exact = (height - start).clamp(-REACH, REACH);
        (if height == -self.edge { -REACH } else { exact }, if height == self.edge { REACH } else { exact })
    }

    /// The items after a letter that leads to `height`, and whether some body ends there.
    fn read(&self, items: &[Item], letter: Terminal, height: i64) -> (Vec<Item>, bool) {
        let (mut after, mut is_cut) = (Vec::new(), false);
        for &(body, done, start) in items {
            let may_end = match self.bodies[body][done] {
                Symbol::Terminal(wanted) => wanted == letter,
                Symbol::Nonterminal(symbol) => {
                    let (hull, (lowest, highest)) = (self.hulls[symbol.index()], self.rise(start, height));
                    let surely_fits =
                        start.abs() < self.edge && -lowest <= hull.depths[0] && highest <= hull.depths[1];
                    if surely_fits {
                        after.push((body, done, start));
                    }
                    surely_fits && (lowest..=highest).all(|total| hull.has_total(total))
                }
            };
            if may_end && done + 1 == self.bodies[body].len() {
                is_cut = true;
            } else if may_end {
                after.push((body, done + 1, height));
            }
        }
        after.sort_unstable();
        after.dedup();
        (after, is_cut)
    }
}
