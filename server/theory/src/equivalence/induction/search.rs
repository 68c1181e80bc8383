//! The search for a proof: depth first, with more and more levels of cases.

use rustc_hash::{FxHashMap, FxHashSet};

use super::check::premises;
use super::samples::Tester;
use super::{Goal, Proof, Step};
use crate::effort::Effort;
use crate::{Grammar, Nonterminal, Production};

const MOST_LEVELS_OF_CASES: usize = 7;
const LONGEST_FORM: usize = 16;
const MOST_SPLITS_A_PRODUCTION: usize = 3;
const MOST_GENERALISATIONS: usize = 4;

/// The nonterminals below `boundary` are those of the first grammar.
pub(super) fn search(grammar: &Grammar, boundary: usize, goals: &[Goal], effort: &Effort) -> Option<Proof> {
    let mut search = Search {
        grammar,
        boundary,
        effort,
        tester: Tester::new(grammar)?,
        proof: Proof::default(),
        trail: Vec::new(),
        failed: FxHashMap::default(),
    };
    for goal in goals {
        let mut levels = 1;
        while !search.prove(goal, levels)? {
            levels = Some(levels + 1).filter(|&more| more <= MOST_LEVELS_OF_CASES)?;
        }
    }
    Some(search.proof)
}

/// Each method gives `None` once the effort is spent.
struct Search<'a> {
    grammar: &'a Grammar,
    boundary: usize,
    effort: &'a Effort<'a>,
    tester: Tester,
    /// It also has the goals that are under way.
    proof: Proof,
    /// The goals of the proof in the order of their steps. If a step fails, those after it may have rested on it.
    trail: Vec<Goal>,
    /// The most levels of cases with which each goal has failed.
    failed: FxHashMap<Goal, usize>,
}

impl Search<'_> {
    fn prove(&mut self, goal: &Goal, levels: usize) -> Option<bool> {
        if self.proof.contains_key(goal) {
            return Some(true);
        }
        if self.failed.get(goal).is_some_and(|&tried| tried >= levels) || goal.form.len() > LONGEST_FORM {
            return Some(false);
        }
        if self.tester.seems_to_cover(goal.target, &goal.form, self.effort)? {
            // What is known already is tried first, since it keeps the proof small.
            if levels > 0 && self.prove(goal, 0)? {
                return Some(true);
            }
            for step in self.steps_for(goal, levels)? {
                if self.try_step(goal, step, levels)? {
                    return Some(true);
                }
            }
        }
        self.failed.insert(goal.clone(), levels);
        Some(false)
    }

    fn try_step(&mut self, goal: &Goal, step: Step, levels: usize) -> Option<bool> {
        let Some(needed) = premises(self.grammar, goal, &step) else { return Some(false) };
        self.effort.spend(10 * (1 + needed.len()))?;
        let levels_left = if matches!(step, Step::Cases(_)) { levels - 1 } else { levels };
        let before = self.trail.len();
        self.trail.push(goal.clone());
        self.proof.insert(goal.clone(), step);
        for premise in needed {
            let is_circular = !premise.is_shorter && self.leads_with_the_same_sentence(&premise.goal, goal);
            if is_circular || !self.prove(&premise.goal, levels_left)? {
                for retracted in self.trail.drain(before..) {
                    self.proof.remove(&retracted);
                }
                return Some(false);
            }
        }
        Some(true)
    }

    fn leads_with_the_same_sentence(&self, from: &Goal, to: &Goal) -> bool {
        let (mut todo, mut seen) = (vec![from.clone()], FxHashSet::default());
        while let Some(goal) = todo.pop() {
            if goal == *to {
                return true;
            }
            let next = self.proof.get(&goal).and_then(|step| premises(self.grammar, &goal, step));
            if seen.insert(goal) {
                todo.extend(next.into_iter().flatten().filter(|it| !it.is_shorter).map(|it| it.goal));
            }
        }
        false
    }

    /// The steps whose premises pass the tests, the likeliest first.
    fn steps_for(&mut self, goal: &Goal, levels: usize) -> Option<Vec<Step>> {
        if goal.form == [goal.target.into()] {
            return Some(vec![Step::Same]);
        }
        let mut steps = Vec::new();
        for &production in self.grammar.productions_of(goal.target) {
            let mut splits = Vec::new();
            self.find_splits(goal, production, &mut Vec::new(), &mut splits)?;
            steps.extend(splits);
        }
        steps.extend(self.generalisations(goal)?);
        if levels > 0 {
            let mut positions: Vec<usize> =
                (0..goal.form.len()).filter(|&at| goal.form[at].nonterminal().is_some()).collect();
            // The ends of a form decide which production fits it.
            positions.sort_by_key(|&at| at.min(goal.form.len() - 1 - at));
            steps.extend(positions.into_iter().map(Step::Cases));
        }
        Some(steps)
    }

    /// `ends` are those of the pieces for the first symbols of the body.
    fn find_splits(
        &mut self,
        goal: &Goal,
        production: Production,
        ends: &mut Vec<usize>,
        found: &mut Vec<Step>,
    ) -> Option<()> {
        let (body, start) = (self.grammar.body(production), ends.last().copied().unwrap_or(0));
        let Some(&symbol) = body.get(ends.len()) else {
            found.push(Step::Split(production, ends.clone()));
            return Some(());
        };
        let symbols_after = body.len() - ends.len() - 1;
        let first_end = if symbols_after == 0 { goal.form.len().max(start + 1) } else { start + 1 };
        for end in first_end..=goal.form.len().saturating_sub(symbols_after) {
            let piece = &goal.form[start..end];
            let next_fits = body
                .get(ends.len() + 1)
                .is_none_or(|&next| next.nonterminal().is_some() || next == goal.form[end]);
            let fits = match symbol.nonterminal() {
                _ if !next_fits || found.len() >= MOST_SPLITS_A_PRODUCTION => false,
                Some(cover) if piece != [symbol] => self.tester.seems_to_cover(cover, piece, self.effort)?,
                _ => piece == [symbol],
            };
            if fits {
                ends.push(end);
                self.find_splits(goal, production, ends, found)?;
                ends.pop();
            }
        }
        Some(())
    }

    /// A proper part, the longest first, becomes a symbol of the target's grammar.
    fn generalisations(&mut self, goal: &Goal) -> Option<Vec<Step>> {
        let (form, boundary) = (&goal.form, self.boundary);
        let is_own = |symbol: Nonterminal| (symbol.index() < boundary) == (goal.target.index() < boundary);
        let mut found = Vec::new();
        for length in (1..form.len()).rev() {
            for start in 0..=form.len() - length {
                let part = &form[start..start + length];
                if length == 1 && part[0].nonterminal().is_none_or(is_own) {
                    continue;
                }
                for cover in self.grammar.nonterminals().filter(|&cover| is_own(cover)) {
                    if !self.tester.seems_to_cover(cover, part, self.effort)? {
                        continue;
                    }
                    let general = [&form[..start], &[cover.into()], &form[start + length..]].concat();
                    if self.tester.seems_to_cover(goal.target, &general, self.effort)? {
                        found.push(Step::Generalise(start..start + length, cover));
                    }
                    if found.len() == MOST_GENERALISATIONS {
                        return Some(found);
                    }
                }
            }
        }
        Some(found)
    }
}
