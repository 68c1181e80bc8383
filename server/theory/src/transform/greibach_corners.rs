//! A polynomial construction of Greibach normal form, from the left-corner transform
//! (Rosenkrantz and Lewis, 1970).
//!
//! `A/X` derives what is left of an `A` once its left corner `X` has been read. Then `A → a A/a`, and
//! each `B → X Y γ` gives `A/X → a Y/a γ A/B` for every terminal `a` that can begin `Y`. Unit
//! productions are followed, not removed, and corners with the same continuations share a symbol.
//! The productions are counted before any is built.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::draft::{Alternative, Body, Draft, Outcome};
use crate::rewrite::MOST_SYMBOLS;
use crate::{
    Declined, Grammar, Nonterminal, Production, Reason, Role, Stage, Symbol, Terminal, nonterminals_in,
};

/// The grammar must have nothing useless, and ε only for a start symbol that is in no body.
pub(super) fn convert(draft: &mut Draft) -> Outcome {
    draft.stage(Stage::LeftCorner);
    let grammar = draft.grammar();
    let mut plan = Plan { grammar: &grammar, goals: FxHashMap::default(), rests: Vec::new(), work: 0 };
    let (mut productions, mut symbols) = (0u64, 0u64);
    let mut kept = grammar.roots().to_vec();
    let mut is_kept = FxHashSet::from_iter(kept.iter().copied());
    let (mut next_kept, mut next_rest) = (0, 0);
    while next_kept < kept.len() || next_rest < plan.rests.len() {
        if let Some(&head) = kept.get(next_kept) {
            next_kept += 1;
            productions += plan.goal(head).openings.len() as u64;
        } else {
            let (goal, steps) = (plan.rests[next_rest].goal, plan.rests[next_rest].steps.clone());
            next_rest += 1;
            for &step in steps.iter() {
                let body = grammar.body(step);
                let count = plan.openings(body[1]).len() as u64 * plan.endings(goal, step).count() as u64;
                productions += count;
                symbols += count * (body.len() as u64 - 1);
                kept.extend(nonterminals_in(&body[2..]).filter(|&symbol| is_kept.insert(symbol)));
            }
        }
        // Counting on a little past the limit gives a truer figure.
        if productions > 10 * MOST_SYMBOLS as u64 || plan.work > MOST_SYMBOLS {
            draft.reserve(productions, symbols)?;
            return Err(Declined::TooManySymbols(plan.work as u64));
        }
        draft.reserve(0, 0)?;
    }
    draft.reserve(productions, symbols)?;
    build(draft, &mut plan, &kept)
}

fn build(draft: &mut Draft, plan: &mut Plan, kept: &[Nonterminal]) -> Outcome {
    let names: Vec<_> =
        plan.rests.iter().map(|rest| draft.fresh(Role::After(rest.goal, rest.corner))).collect();
    let write = |(terminal, rest): Opening, middle: &[Symbol], ending: Option<usize>| {
        let mut body = Body::from_slice(&[terminal.into()]);
        body.extend(rest.map(|rest| names[rest].into()));
        body.extend_from_slice(middle);
        body.extend(ending.map(|rest| names[rest].into()));
        Alternative::new(body, Reason::LeftCorner)
    };
    let is_kept: FxHashSet<_> = kept.iter().collect();
    for head in plan.grammar.nonterminals() {
        let openings = if is_kept.contains(&head) { plan.openings(head.into()) } else { Rc::from([]) };
        let mut rule: Vec<_> = openings.iter().map(|&opening| write(opening, &[], None)).collect();
        rule.extend(draft.rule(head).iter().filter(|alternative| alternative.body.is_empty()).cloned());
        draft.set(head, rule, Reason::LeftCorner)?;
    }
    for (index, &name) in names.iter().enumerate() {
        let (goal, steps) = (plan.rests[index].goal, plan.rests[index].steps.clone());
        let mut rule = Vec::new();
        for &step in steps.iter() {
            let body = plan.grammar.body(step);
            for &opening in plan.openings(body[1]).iter() {
                rule.extend(plan.endings(goal, step).map(|ending| write(opening, &body[2..], ending)));
            }
        }
        draft.set(name, rule, Reason::Written)?;
    }
    Ok(())
}

/// A first terminal, and the index of the rest that follows it, if any does.
type Opening = (Terminal, Option<usize>);

/// A symbol `goal/corner`, without ε.
struct Rest {
    goal: Nonterminal,
    corner: Symbol,
    /// The productions of two or more symbols that can continue from the corner.
    steps: Rc<[Production]>,
}

/// The ways on from one corner.
#[derive(Clone, Copy)]
struct Continuation {
    /// The corner may be the whole goal.
    may_end: bool,
    rest: Option<usize>,
}

impl Continuation {
    fn choices(self) -> impl Iterator<Item = Option<usize>> {
        self.may_end.then_some(None).into_iter().chain(self.rest.map(Some))
    }
}

struct Goal {
    openings: Rc<[Opening]>,
    continuations: FxHashMap<Nonterminal, Continuation>,
}

struct Plan<'a> {
    grammar: &'a Grammar,
    goals: FxHashMap<Nonterminal, Goal>,
    rests: Vec<Rest>,
    work: usize,
}

impl Plan<'_> {
    fn openings(&mut self, symbol: Symbol) -> Rc<[Opening]> {
        match symbol {
            Symbol::Terminal(terminal) => Rc::from([(terminal, None)]),
            Symbol::Nonterminal(goal) => self.goal(goal).openings.clone(),
        }
    }

    fn endings(&self, goal: Nonterminal, step: Production) -> impl Iterator<Item = Option<usize>> + use<> {
        let continuation = self.goals[&goal].continuations.get(&self.grammar.head(step)).copied();
        continuation.into_iter().flat_map(Continuation::choices)
    }

    fn goal(&mut self, goal: Nonterminal) -> &Goal {
        if !self.goals.contains_key(&goal) {
            let explored = self.explore(goal);
            self.goals.insert(goal, explored);
        }
        &self.goals[&goal]
    }

    fn explore(&mut self, goal: Nonterminal) -> Goal {
        let grammar = self.grammar;
        let mut corners = vec![Symbol::from(goal)];
        let mut begun_by: FxHashMap<Symbol, Vec<Production>> =
            FxHashMap::from_iter([(goal.into(), Vec::new())]);
        let mut branching = FxHashSet::default();
        let mut next = 0;
        while let Some(&corner) = corners.get(next) {
            next += 1;
            for &production in corner.nonterminal().map_or(&[][..], |head| grammar.productions_of(head)) {
                let [first, rest @ ..] = grammar.body(production) else { continue };
                corners.extend((!begun_by.contains_key(first)).then_some(first));
                begun_by.entry(*first).or_default().push(production);
                branching.extend((!rest.is_empty()).then_some(corner));
            }
        }
        let mut shared = FxHashMap::default();
        let (mut openings, mut continuations) = (Vec::new(), FxHashMap::default());
        for corner in corners.into_iter().filter(|c| c.terminal().is_some() || branching.contains(c)) {
            if self.work > MOST_SYMBOLS {
                break;
            }
            let (mut above, mut steps) = (vec![corner], Vec::new());
            let mut seen = FxHashSet::from_iter([corner]);
            while let Some(symbol) = above.pop() {
                self.work += begun_by[&symbol].len();
                for &production in &begun_by[&symbol] {
                    let head = grammar.head(production).into();
                    match grammar.body(production).len() {
                        1 => above.extend(seen.insert(head).then_some(head)),
                        _ => steps.push(production),
                    }
                }
            }
            steps.sort_unstable();
            let rest = (!steps.is_empty()).then(|| {
                *shared.entry(Rc::from(steps)).or_insert_with_key(|steps: &Rc<[Production]>| {
                    self.rests.push(Rest { goal, corner, steps: steps.clone() });
                    self.rests.len() - 1
                })
            });
            let continuation = Continuation { may_end: seen.contains(&goal.into()), rest };
            match corner {
                Symbol::Terminal(terminal) => {
                    openings.extend(continuation.choices().map(|rest| (terminal, rest)))
                }
                Symbol::Nonterminal(head) => drop(continuations.insert(head, continuation)),
            }
        }
        Goal { openings: openings.into(), continuations }
    }
}
