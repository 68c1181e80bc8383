//! Looks for one sentence with two trees that part at a conflict.
//!
//! Two parsers set out from the conflict, one for each action. Each owes the rest of its item. They match what
//! they owe, symbol by symbol, and expand nonterminals where it differs. A parser that owes nothing climbs to an
//! item that predicted its own. When both have finished the same phrase, that phrase is ambiguous.
//!
//! Below, the reducing parser owes nothing, climbs to `E → • E + E`, and so owes `+ E` as the shifting one does.
//! Then that one climbs to `E → E + • E`, and both have read an `E` from the same place.
//!
//! ```text
//! E → E + E | n   │   E[E[n] + E[E[n] + E[n]]]
//!                 │   E[E[E[n] + E[n]] + E[n]]
//! ```
//!
//! Every pair of trees that parts at the conflict is found in the end. So if the pairs run out, the conflict is no
//! ambiguity. They need not run out, since ambiguity is undecidable.
//!
//! Cost: bounded by the steps given. Source: the product parser of Isradisaikul and Myers (2015), section 5, with
//! lists of owed symbols in place of their forward moves.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::context::{GaveUp, SearchContext, Steps};
use super::derivation::Derivation;
use super::lengths::Length;
use super::pair::{Move, Pair};
use super::reach::{Place, around};

/// A terminal counts as so many moves. If moves were free, nullable symbols could hold the search up for ever.
const MOVES_PER_TERMINAL: u64 = 4;

/// Two derivations of one phrase, and what goes around both.
pub(super) struct Unified {
    pub(super) phrases: [Derivation; 2],
    pub(super) context: Derivation,
}

pub(super) fn unify(cx: &SearchContext, starts: Vec<Pair>, steps: &Steps) -> Result<Option<Unified>, GaveUp> {
    let mut search = Search::default();
    for pair in starts {
        search.add(cx, Visit { pair: Rc::new(pair), length: 0, moves: 0, reached_by: None });
    }
    let mut moves = Vec::new();
    while let Some(Reverse((_, Reverse(index)))) = search.open.pop() {
        let visit = search.visits[index].clone();
        let pair = &visit.pair;
        if pair.is_unified(cx) {
            let place = Place {
                state: pair.state,
                item: pair.sides[0].item,
                awaits_lookahead: pair.awaits_lookahead,
            };
            if let Some(context) = around(cx, place, steps)? {
                return Ok(Some(Unified { phrases: search.replay(cx, index), context }));
            }
            continue;
        }
        pair.add_moves(cx, &mut moves);
        for step in moves.drain(..) {
            // Copying long lists of owed symbols is slow, so it counts as extra steps.
            steps.take(1 + (pair.sides[0].owed.len() + pair.sides[1].owed.len()) / 16)?;
            if let Some((next, added)) = pair.after(cx, step) {
                let (length, moves) = (visit.length + added, visit.moves + 1);
                search.add(cx, Visit { pair: Rc::new(next), length, moves, reached_by: Some((index, step)) });
            }
        }
    }
    Ok(None)
}

#[derive(Clone)]
struct Visit {
    pair: Rc<Pair>,
    /// The terminals in what has been matched, and in what the dots have gone back over.
    length: Length,
    moves: u64,
    reached_by: Option<(usize, Move)>,
}

#[derive(Default)]
struct Search {
    visits: Vec<Visit>,
    seen: FxHashSet<Rc<Pair>>,
    /// The cheapest first, and among those the latest.
    open: BinaryHeap<Reverse<(u64, Reverse<usize>)>>,
}

impl Search {
    fn add(&mut self, cx: &SearchContext, visit: Visit) {
        if !self.seen.insert(Rc::clone(&visit.pair)) {
            return;
        }
        let [one, other] = visit.pair.sides.each_ref().map(|side| cx.lengths.of(&side.owed));
        let least_length = cx.backward.distance(visit.pair.state) + visit.length + one.max(other);
        let cost = least_length * MOVES_PER_TERMINAL + visit.moves;
        self.open.push(Reverse((cost, Reverse(self.visits.len()))));
        self.visits.push(visit);
    }

    fn replay(&self, cx: &SearchContext, last: usize) -> [Derivation; 2] {
        let (mut first, mut moves) = (last, Vec::new());
        while let Some((before, step)) = self.visits[first].reached_by {
            moves.push((&self.visits[before].pair, step));
            first = before;
        }
        let sides = self.visits[first].pair.sides.each_ref();
        let mut derivations = sides.map(|side| Derivation { spine: vec![side.item], choices: Vec::new() });
        for (before, step) in moves.into_iter().rev() {
            match step {
                Move::Match(symbol) => {
                    for derivation in &mut derivations {
                        if before.awaits_lookahead {
                            cx.beginning.choose(&[symbol], &mut derivation.choices);
                        } else {
                            derivation.choices.push(None);
                        }
                    }
                }
                Move::Erase { side } => derivations[side].choices.push(None),
                Move::Expand { side, by } => derivations[side].choices.push(Some(by)),
                Move::Climb { side, to } => derivations[side].spine.push(to),
                Move::ClimbTogether(to) => {
                    for derivation in &mut derivations {
                        derivation.spine.push(to);
                    }
                }
                Move::StepBack(_) => {}
            }
        }
        derivations
    }
}

#[cfg(test)]
mod tests {
    use crate::worked_example::Example;
    use crate::{Cancel, Examples, Method};

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("unify.rs"));
        let (table, cancel) = (example.table(Method::Lalr), Cancel::default());
        let found =
            Examples::new(&table, &cancel).unwrap().two_trees(&table.conflicts()[0]).unwrap().unwrap();
        example.assert_result(found.readings.iter().map(|reading| example.brackets(&reading.tree)));
    }
}
