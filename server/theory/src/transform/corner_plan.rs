//! Which symbols `A/X` the left-corner construction of Greibach normal form needs.
//!
//! A *left corner* of a goal `A` is a symbol that can stand first in what `A` derives. From a corner `X`, climb
//! the unit productions towards `A`. Each longer production that starts with a symbol on the way is a *step*:
//! one way to go on after `X`. If the climb arrives at `A`, the goal may also end there. Corners with the same
//! steps share one `A/X`, called a *rest*. For the goal `S`:
//!
//! ```text
//! S → A x | A   │   a may end it, or go on by S → A x
//! A → a | b     │   b may end it, or go on by S → A x
//! ```
//!
//! Cost: quadratic at worst for one goal, and counted in `work`. Source: Rosenkrantz and Lewis (1970).

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::rewrite::MOST_SYMBOLS;
use crate::{Grammar, Nonterminal, Production, Symbol, Terminal};

/// How a symbol can begin: a terminal, and the index of the rest that follows it, if any does.
pub(super) type Opening = (Terminal, Option<usize>);

/// A symbol `goal/corner`, without ε.
#[derive(Clone)]
pub(super) struct Rest {
    pub(super) goal: Nonterminal,
    pub(super) corner: Symbol,
    pub(super) steps: Rc<[Production]>,
}

/// The ways on from one corner.
#[derive(Clone, Copy)]
struct Continuation {
    may_end: bool,
    rest: Option<usize>,
}

impl Continuation {
    /// `None` is for ending.
    fn choices(self) -> impl Iterator<Item = Option<usize>> {
        let (end, go_on) = (self.may_end.then_some(None), self.rest.map(Some));
        end.into_iter().chain(go_on)
    }
}

struct Goal {
    openings: Rc<[Opening]>,
    /// For the head of each step, which is the next corner once the step is read.
    continuations: FxHashMap<Nonterminal, Continuation>,
}

/// Goals are explored when they are first asked about.
pub(super) struct Plan<'a> {
    pub(super) grammar: &'a Grammar,
    goals: FxHashMap<Nonterminal, Goal>,
    pub(super) rests: Vec<Rest>,
    /// The productions climbed so far. Past the limit of a result's size the plan is left unfinished.
    pub(super) work: usize,
}

impl<'a> Plan<'a> {
    pub(super) fn new(grammar: &'a Grammar) -> Self {
        Self { grammar, goals: FxHashMap::default(), rests: Vec::new(), work: 0 }
    }

    pub(super) fn openings(&mut self, symbol: Symbol) -> Rc<[Opening]> {
        let goal = match symbol {
            Symbol::Terminal(terminal) => return Rc::from([(terminal, None)]),
            Symbol::Nonterminal(goal) => goal,
        };
        if !self.goals.contains_key(&goal) {
            let explored = self.explore(goal);
            self.goals.insert(goal, explored);
        }
        self.goals[&goal].openings.clone()
    }

    /// What can follow once `step` has been read: a rest, or `None` for the end of the goal.
    pub(super) fn endings(
        &self,
        goal: Nonterminal,
        step: Production,
    ) -> impl Iterator<Item = Option<usize>> + use<> {
        let continuation = self.goals[&goal].continuations.get(&self.grammar.head(step)).copied();
        continuation.into_iter().flat_map(Continuation::choices)
    }

    fn explore(&mut self, goal: Nonterminal) -> Goal {
        let corners = Corners::of(self.grammar, goal);
        let mut rest_with_steps = FxHashMap::default();
        let (mut openings, mut continuations) = (Vec::new(), FxHashMap::default());
        for &corner in corners.in_order.iter().filter(|&&corner| corners.can_be_read_whole(corner)) {
            if self.work > MOST_SYMBOLS {
                break;
            }
            let (steps, may_end) = self.climb(&corners, corner, goal);
            let mut rest = None;
            if !steps.is_empty() {
                let index = *rest_with_steps.entry(steps.clone()).or_insert(self.rests.len());
                if index == self.rests.len() {
                    self.rests.push(Rest { goal, corner, steps });
                }
                rest = Some(index);
            }
            let continuation = Continuation { may_end, rest };
            match corner {
                Symbol::Terminal(terminal) => {
                    openings.extend(continuation.choices().map(|rest| (terminal, rest)))
                }
                Symbol::Nonterminal(head) => {
                    continuations.insert(head, continuation);
                }
            }
        }
        Goal { openings: openings.into(), continuations }
    }

    /// The steps from `corner`, and whether unit productions lead from it to the goal.
    fn climb(&mut self, corners: &Corners, corner: Symbol, goal: Nonterminal) -> (Rc<[Production]>, bool) {
        let (mut todo, mut steps) = (vec![corner], Vec::new());
        let mut seen = FxHashSet::from_iter([corner]);
        while let Some(symbol) = todo.pop() {
            self.work += corners.begun_by[&symbol].len();
            for &production in &corners.begun_by[&symbol] {
                let head = Symbol::from(self.grammar.head(production));
                if self.grammar.body(production).len() > 1 {
                    steps.push(production);
                } else if seen.insert(head) {
                    todo.push(head);
                }
            }
        }
        steps.sort_unstable();
        (steps.into(), seen.contains(&goal.into()))
    }
}

/// The left corners of one goal, which is the first of them.
struct Corners {
    in_order: Vec<Symbol>,
    /// For each corner, the productions of corners that start with it.
    begun_by: FxHashMap<Symbol, Vec<Production>>,
    heads_of_steps: FxHashSet<Symbol>,
}

impl Corners {
    fn of(grammar: &Grammar, goal: Nonterminal) -> Self {
        let mut in_order = vec![Symbol::from(goal)];
        let mut begun_by = FxHashMap::from_iter([(Symbol::from(goal), Vec::new())]);
        let mut heads_of_steps = FxHashSet::default();
        let mut next = 0;
        while let Some(&corner) = in_order.get(next) {
            next += 1;
            let Some(head) = corner.nonterminal() else { continue };
            for &production in grammar.productions_of(head) {
                let Some((&first, rest)) = grammar.body(production).split_first() else { continue };
                if !begun_by.contains_key(&first) {
                    in_order.push(first);
                }
                begun_by.entry(first).or_default().push(production);
                if !rest.is_empty() {
                    heads_of_steps.insert(corner);
                }
            }
        }
        Self { in_order, begun_by, heads_of_steps }
    }

    /// The other corners are only climbed through, so they need no rest.
    fn can_be_read_whole(&self, corner: Symbol) -> bool {
        corner.terminal().is_some() || self.heads_of_steps.contains(&corner)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("corner_plan.rs"));
        let mut plan = Plan::new(&example.grammar);
        let openings = plan.openings(example.grammar.start().into());
        assert_eq!(plan.rests.len(), 1);
        example.assert_result(openings.chunks(2).map(|pair| {
            let [(terminal, None), (_, Some(rest))] = *pair else { panic!("{pair:?}") };
            format!(
                "{} may end it, or go on by {}",
                example.name(terminal),
                example.production(plan.rests[rest].steps[0])
            )
        }));
    }
}
