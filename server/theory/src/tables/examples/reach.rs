//! A shortest sentence in which the parser stands at an item, with the lookahead next.
//!
//! Go from the item back to `S′ → • S`. A step moves the dot back over a symbol, or, once the dot is at the start,
//! climbs to an item that predicted this one. Each step costs the shortest sentence of the symbols that it adds.
//! The first terminal that is added on the right must be the lookahead. Here the reduction is right only if an
//! outer `i` waits for the `e`:
//!
//! ```text
//! S → i S | i S e S | x   │   shift 5: i x • e x
//!                         │   reduce S → i S: i i x • e x
//! ```
//!
//! Cost: Dijkstra's algorithm on the items of all states, led by each state's distance from the start. Source:
//! the lookahead-sensitive paths of Isradisaikul and Myers (2015), section 4.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use super::backward::parents;
use super::context::{GaveUp, SearchContext, Steps};
use super::derivation::Derivation;
use super::lengths::Length;
use crate::Symbol;
use crate::tables::augmented::Item;
use crate::tables::automaton::StateId;

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct Place {
    pub(super) state: StateId,
    pub(super) item: Item,
    /// Nothing has been added on the right so far, and the lookahead must come next.
    pub(super) awaits_lookahead: bool,
}

/// A whole derivation through one of `starts`, with the symbols after its dot.
pub(super) fn through(
    cx: &SearchContext,
    starts: &[Place],
    steps: &Steps,
) -> Result<Option<Derivation>, GaveUp> {
    let mut search = Search::new(cx);
    for &start in starts {
        search.add_on_the_right(cx.augmented.rest(start.item), start, 0, None);
    }
    let Some(path) = search.run(steps)? else { return Ok(None) };
    let mut inner = Derivation { spine: vec![path[0].item], choices: Vec::new() };
    let gave_lookahead = starts[0].awaits_lookahead && !path[0].awaits_lookahead;
    choose(cx, cx.augmented.rest(path[0].item), gave_lookahead, &mut inner);
    Ok(Some(inner.within(&derivation_along(cx, &path))))
}

/// The rest of a derivation that is known up to `start`, and to the end of that item.
pub(super) fn around(cx: &SearchContext, start: Place, steps: &Steps) -> Result<Option<Derivation>, GaveUp> {
    let mut search = Search::new(cx);
    search.offer(start, 0, None);
    Ok(search.run(steps)?.map(|path| derivation_along(cx, &path)))
}

fn derivation_along(cx: &SearchContext, path: &[Place]) -> Derivation {
    let mut derivation = Derivation { spine: vec![path[0].item], choices: Vec::new() };
    for (from, to) in path.iter().zip(&path[1..]) {
        let is_climb = cx.augmented.dot(from.item) == 0;
        if is_climb {
            derivation.spine.push(to.item);
            let gave_lookahead = from.awaits_lookahead && !to.awaits_lookahead;
            choose(cx, cx.augmented.rest(to.item.advanced()), gave_lookahead, &mut derivation);
        }
    }
    derivation
}

fn choose(cx: &SearchContext, symbols: &[Symbol], gives_lookahead: bool, derivation: &mut Derivation) {
    let choices = &mut derivation.choices;
    if gives_lookahead {
        cx.beginning.choose(symbols, choices);
    } else {
        choices.resize(choices.len() + symbols.len(), None);
    }
}

struct Search<'a> {
    cx: &'a SearchContext<'a>,
    /// The least length so far, and the place before.
    best: FxHashMap<Place, (Length, Option<Place>)>,
    /// By the least length that the whole sentence can have.
    open: BinaryHeap<Reverse<(Length, Place)>>,
    offers: usize,
}

impl<'a> Search<'a> {
    fn new(cx: &'a SearchContext) -> Self {
        Self { cx, best: FxHashMap::default(), open: BinaryHeap::new(), offers: 0 }
    }

    fn run(&mut self, steps: &Steps) -> Result<Option<Vec<Place>>, GaveUp> {
        let SearchContext { augmented, states, backward, lengths, lookahead, .. } = *self.cx;
        while let Some(Reverse((bound, place))) = self.open.pop() {
            steps.take(std::mem::take(&mut self.offers))?;
            let (length, _) = self.best[&place];
            if bound > length + backward.distance(place.state) {
                continue;
            }
            if place.item == augmented.start_item() && (lookahead.is_none() || !place.awaits_lookahead) {
                return Ok(Some(self.path_to(place)));
            }
            if let Some(symbol) = augmented.before_dot(place.item) {
                let (item, length) = (place.item.stepped_back(), length + lengths.of(&[symbol]));
                for &state in backward.predecessors(place.state) {
                    self.offer(Place { state, item, ..place }, length, Some(place));
                }
            } else {
                for item in parents(states, place.state, augmented.head(place.item)) {
                    self.add_on_the_right(
                        augmented.rest(item.advanced()),
                        Place { item, ..place },
                        length,
                        Some(place),
                    );
                }
            }
        }
        Ok(None)
    }

    fn add_on_the_right(&mut self, symbols: &[Symbol], place: Place, length: Length, before: Option<Place>) {
        let cx = self.cx;
        if !place.awaits_lookahead || cx.augmented.nullable.has_all(symbols) {
            self.offer(place, length + cx.lengths.of(symbols), before);
        }
        if place.awaits_lookahead
            && let Some((added, _)) = cx.beginning.best_for(symbols)
        {
            self.offer(Place { awaits_lookahead: false, ..place }, length + added, before);
        }
    }

    fn offer(&mut self, place: Place, length: Length, before: Option<Place>) {
        self.offers += 1;
        if self.best.get(&place).is_none_or(|&(least, _)| length < least) {
            self.best.insert(place, (length, before));
            self.open.push(Reverse((length + self.cx.backward.distance(place.state), place)));
        }
    }

    fn path_to(&self, goal: Place) -> Vec<Place> {
        let mut path: Vec<_> = std::iter::successors(Some(goal), |place| self.best[place].1).collect();
        path.reverse();
        path
    }
}

#[cfg(test)]
mod tests {
    use crate::worked_example::Example;
    use crate::{Cancel, Examples, Method};

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("reach.rs"));
        let (table, cancel) = (example.table(Method::Lalr), Cancel::default());
        let uses = Examples::new(&table, &cancel).unwrap().uses(&table.conflicts()[0]);
        example.assert_result(uses.unwrap().into_iter().map(|one| {
            let sentence = one.sentence.unwrap();
            let (read, unread) = sentence.terminals.split_at(sentence.position);
            let [read, unread] = [read, unread].map(|part| example.names(part.iter().copied()));
            format!("{}: {read} • {unread}", example.actions(&[one.action]))
        }));
    }
}
