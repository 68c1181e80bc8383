//! Two parsers that have read the same input, and are about to take different actions. See [`super::unify`].

use smallvec::SmallVec;

use super::backward::parents;
use super::context::SearchContext;
use super::lengths::Length;
use crate::analysis::leading;
use crate::tables::augmented::Item;
use crate::tables::automaton::StateId;
use crate::{Production, Symbol};

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Pair {
    /// The deepest state that has been uncovered on the stack that the two share.
    pub(super) state: StateId,
    pub(super) sides: [Side; 2],
    /// Nothing has been matched so far, and the lookahead must come next.
    pub(super) awaits_lookahead: bool,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Side {
    /// The outermost item that this parser is known to be in, as it stands in `state`.
    pub(super) item: Item,
    /// What it must still read to finish that item.
    pub(super) owed: SmallVec<[Symbol; 4]>,
}

impl Side {
    fn climb(&mut self, cx: &SearchContext, parent: Item) {
        self.item = parent;
        self.owed.extend_from_slice(cx.augmented.rest(parent.advanced()));
    }
}

/// A `side` is 0 or 1.
#[derive(Clone, Copy)]
pub(super) enum Move {
    /// Both read the symbol that both owe first.
    Match(Symbol),
    /// The first symbol that one side owes derives ε.
    Erase {
        side: usize,
    },
    Expand {
        side: usize,
        by: Production,
    },
    /// One side goes to an item that predicted its own, and owes the rest of that too.
    Climb {
        side: usize,
        to: Item,
    },
    /// Top-down parsers have predicted the same items before the conflict, so neither climbs alone.
    ClimbTogether(Item),
    /// Both dots go back over a symbol, which uncovers this state.
    StepBack(StateId),
}

impl Pair {
    pub(super) fn at(cx: &SearchContext, state: StateId, items: [Item; 2]) -> Self {
        let sides = items.map(|item| Side { item, owed: cx.augmented.rest(item).into() });
        Self { state, sides, awaits_lookahead: true }
    }

    /// Both have finished the same phrase, so one and the same context can go around both.
    pub(super) fn is_unified(&self, cx: &SearchContext) -> bool {
        let [one, other] = &self.sides;
        let phrase = |side: &Side| (cx.augmented.dot(side.item), cx.augmented.head(side.item));
        let is_same_phrase = one.item == other.item || (phrase(one) == phrase(other) && phrase(one).0 == 0);
        one.owed.is_empty() && other.owed.is_empty() && is_same_phrase
    }

    pub(super) fn add_moves(&self, cx: &SearchContext, moves: &mut Vec<Move>) {
        for (side, Side { owed, .. }) in self.sides.iter().enumerate() {
            if owed.first().is_some_and(|&first| cx.augmented.nullable.has_symbol(first)) {
                moves.push(Move::Erase { side });
            }
        }
        if let (Some(&one), Some(&other)) = (self.sides[0].owed.first(), self.sides[1].owed.first()) {
            if one == other && self.length_of_match(cx, one).is_some() {
                moves.push(Move::Match(one));
            }
            self.add_expansions(cx, moves);
        } else {
            self.add_moves_outwards(cx, moves);
        }
    }

    fn add_expansions(&self, cx: &SearchContext, moves: &mut Vec<Move>) {
        for side in 0..2 {
            let Symbol::Nonterminal(first) = self.sides[side].owed[0] else { continue };
            for &by in cx.augmented.productions_of(first) {
                let body = cx.augmented.grammar.body(by);
                if !body.is_empty() && self.can_read(cx, body, &self.sides[1 - side].owed) {
                    moves.push(Move::Expand { side, by });
                }
            }
        }
    }

    /// A side that owes nothing has to climb. That takes a dot at the start, and dots only go back together.
    fn add_moves_outwards(&self, cx: &SearchContext, moves: &mut Vec<Move>) {
        let can_climb = self.sides.each_ref().map(|side| cx.augmented.dot(side.item) == 0);
        if cx.is_top_down && can_climb[0] {
            let head = cx.augmented.head(self.sides[0].item);
            moves.extend(parents(cx.states, self.state, head).map(Move::ClimbTogether));
            return;
        }
        let wants_to_climb = [0, 1].map(|side| can_climb[side] && self.sides[side].owed.is_empty());
        let climbs = if wants_to_climb.contains(&true) { wants_to_climb } else { can_climb };
        for side in (0..2).filter(|&side| climbs[side]) {
            let head = cx.augmented.head(self.sides[side].item);
            moves.extend(parents(cx.states, self.state, head).map(|to| Move::Climb { side, to }));
        }
        if !climbs.contains(&true) {
            moves.extend(cx.backward.predecessors(self.state).iter().copied().map(Move::StepBack));
        }
    }

    /// The pair after a move, and how many terminals the move adds to the sentence.
    pub(super) fn after(&self, cx: &SearchContext, step: Move) -> Option<(Pair, Length)> {
        let mut next = self.clone();
        let mut added = 0;
        match step {
            Move::Match(symbol) => {
                added = self.length_of_match(cx, symbol)?;
                next.awaits_lookahead = false;
                for side in &mut next.sides {
                    side.owed.remove(0);
                }
            }
            Move::Erase { side } => {
                next.sides[side].owed.remove(0);
            }
            Move::Expand { side, by } => {
                next.sides[side].owed.remove(0);
                next.sides[side].owed.insert_from_slice(0, cx.augmented.grammar.body(by));
            }
            Move::Climb { side, to } => next.sides[side].climb(cx, to),
            Move::ClimbTogether(to) => {
                for side in &mut next.sides {
                    side.climb(cx, to);
                }
            }
            Move::StepBack(state) => {
                added = cx.lengths.of(cx.augmented.before_dot(self.sides[0].item).as_slice());
                next.state = state;
                for side in &mut next.sides {
                    side.item = side.item.stepped_back();
                }
            }
        }
        let [one, other] = &next.sides;
        if next.can_read(cx, &one.owed, &other.owed) && next.can_read(cx, &other.owed, &[]) {
            return Some((next, added));
        }
        None
    }

    fn length_of_match(&self, cx: &SearchContext, symbol: Symbol) -> Option<Length> {
        if self.awaits_lookahead {
            cx.beginning.length_of_symbol(symbol)
        } else {
            Some(cx.lengths.of(&[symbol]))
        }
    }

    /// Whether one side can go on with `symbols`, as far as the next terminal tells.
    fn can_read(&self, cx: &SearchContext, symbols: &[Symbol], owed_by_other: &[Symbol]) -> bool {
        let nullable = &cx.augmented.nullable;
        if nullable.has_all(symbols) {
            return true;
        }
        let leaders = leading(symbols, nullable);
        if self.awaits_lookahead {
            return leaders.iter().any(|&leader| cx.beginning.length_of_symbol(leader).is_some());
        }
        let fits = |&other: &Symbol| leaders.iter().any(|&leader| cx.first.overlap(leader, other));
        nullable.has_all(owed_by_other) || leading(owed_by_other, nullable).iter().any(fits)
    }
}
