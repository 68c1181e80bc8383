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
//! The goals are the start symbols, and the nonterminals that stand second or later in a body. Each would repeat the
//! rests of all the goals below it: fifteen levels of operators would have fifteen copies of the calls and casts. So a
//! goal with few openings may be a *leaf* to those above. They do not look inside, and begin with `a Y/a A/Y` instead.
//!
//! Cost: quadratic at worst for one goal, and counted in `work`. Source: Rosenkrantz and Lewis (1970).

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use crate::draft::{Draft, Outcome};
use crate::graph::Graph;
use crate::rewrite::MOST_SYMBOLS;
use crate::{Declined, Grammar, Nonterminal, Production, Symbol, Terminal};

/// Each leaf on the way down can double the openings, since its rest may or may not follow.
const MOST_OPENINGS_FOR_A_TERMINAL: usize = 2;

/// One way for a symbol to begin and go on.
#[derive(Clone)]
pub(super) struct Opening {
    pub(super) terminal: Terminal,
    /// Indices into [`Plan::rests`].
    pub(super) rests: SmallVec<[usize; 2]>,
}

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

impl Goal {
    fn is_compact(&self) -> bool {
        let terminals: FxHashSet<_> = self.openings.iter().map(|opening| opening.terminal).collect();
        self.openings.len() <= MOST_OPENINGS_FOR_A_TERMINAL * terminals.len()
    }
}

pub(super) struct Plan<'a> {
    pub(super) grammar: &'a Grammar,
    goals: FxHashMap<Nonterminal, Goal>,
    leaves: FxHashSet<Nonterminal>,
    pub(super) rests: Vec<Rest>,
    /// The productions climbed and the symbols of the openings so far.
    work: usize,
}

impl<'a> Plan<'a> {
    /// `grammar` is that of `draft`, which gives the limits.
    pub(super) fn new(draft: &Draft, grammar: &'a Grammar, has_leaves: bool) -> Outcome<Self> {
        let mut is_goal = vec![false; grammar.nonterminal_count()];
        let later_symbols = grammar.productions().flat_map(|p| grammar.body(p).iter().skip(1));
        for goal in later_symbols.filter_map(|symbol| symbol.nonterminal()).chain(grammar.roots().to_vec()) {
            is_goal[goal] = true;
        }
        let corner_of = |p| Some((grammar.head(p), grammar.body(p).first()?.nonterminal()?));
        let corners = Graph::new(grammar.nonterminal_count(), grammar.productions().filter_map(corner_of));

        let (goals, leaves) = Default::default();
        let mut plan = Self { grammar, goals, leaves, rests: Vec::new(), work: 0 };
        // Corners come before the goals above them. Those that are each other's corners cannot be leaves to each other.
        for members in corners.components().iter() {
            let goals = members.iter().copied().filter(|&member| is_goal[member]);
            for goal in goals.clone() {
                let explored = plan.explore(goal)?;
                plan.goals.insert(goal, explored);
                draft.check_limits()?;
            }
            if has_leaves {
                plan.leaves.extend(goals.filter(|goal| plan.goals[goal].is_compact()));
            }
        }
        Ok(plan)
    }

    /// `symbol` is a terminal or a goal.
    pub(super) fn openings(&self, symbol: Symbol) -> Rc<[Opening]> {
        match symbol {
            Symbol::Terminal(terminal) => Rc::from([Opening { terminal, rests: SmallVec::new() }]),
            Symbol::Nonterminal(goal) => self.goals[&goal].openings.clone(),
        }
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

    fn explore(&mut self, goal: Nonterminal) -> Outcome<Goal> {
        let corners = Corners::of(self.grammar, goal, &self.leaves);
        let mut rest_with_steps = FxHashMap::default();
        let (mut openings, mut continuations) = (Vec::new(), FxHashMap::default());
        for &corner in corners.in_order.iter().filter(|&&corner| corners.can_be_read_whole(corner)) {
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
                Symbol::Nonterminal(head) if !self.leaves.contains(&head) => {
                    continuations.insert(head, continuation);
                }
                _ => self.open_with(corner, continuation, &mut openings),
            }
            if self.work > MOST_SYMBOLS {
                return Err(Declined::TooManySymbols(self.work as u64));
            }
        }
        Ok(Goal { openings: openings.into(), continuations })
    }

    /// Adds the ways to begin with `first`, which is a terminal or a leaf.
    fn open_with(&mut self, first: Symbol, continuation: Continuation, openings: &mut Vec<Opening>) {
        for opening in self.openings(first).iter() {
            for rest in continuation.choices() {
                let mut longer = opening.clone();
                longer.rests.extend(rest);
                self.work += 1 + longer.rests.len();
                openings.push(longer);
            }
        }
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
    /// The leaves, and the heads of steps.
    whole: FxHashSet<Symbol>,
}

impl Corners {
    fn of(grammar: &Grammar, goal: Nonterminal, leaves: &FxHashSet<Nonterminal>) -> Self {
        let mut in_order = vec![Symbol::from(goal)];
        let mut begun_by = FxHashMap::from_iter([(Symbol::from(goal), Vec::new())]);
        let mut whole = FxHashSet::default();
        let mut next = 0;
        while let Some(&corner) = in_order.get(next) {
            next += 1;
            let Some(head) = corner.nonterminal() else { continue };
            if leaves.contains(&head) {
                whole.insert(corner);
                continue;
            }
            for &production in grammar.productions_of(head) {
                let Some((&first, rest)) = grammar.body(production).split_first() else { continue };
                if !begun_by.contains_key(&first) {
                    in_order.push(first);
                }
                begun_by.entry(first).or_default().push(production);
                if !rest.is_empty() {
                    whole.insert(corner);
                }
            }
        }
        Self { in_order, begun_by, whole }
    }

    /// The other corners are only climbed through, so they need no rest.
    fn can_be_read_whole(&self, corner: Symbol) -> bool {
        corner.terminal().is_some() || self.whole.contains(&corner)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("corner_plan.rs"));
        let plan =
            Plan::new(&Draft::new(&example.grammar, &Default::default()), &example.grammar, true).unwrap();
        let openings = plan.openings(example.grammar.start().into());
        assert_eq!(plan.rests.len(), 1);
        example.assert_result(openings.chunks(2).map(|pair| {
            let (terminal, rest) = (pair[0].terminal, pair[1].rests[0]);
            assert!(pair[0].rests.is_empty() && pair[1].terminal == terminal);
            format!(
                "{} may end it, or go on by {}",
                example.name(terminal),
                example.production(plan.rests[rest].steps[0])
            )
        }));
    }
}
