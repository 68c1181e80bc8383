//! The derivations that take no terminal: of ε, and from `A` to a `B` over the same span.
//!
//! `A → α B β` is a *unary step* if α and β are nullable. Such steps can form cycles, and then a span has
//! infinitely many trees. Their total comes from the inverse of a matrix, worked out once for the grammar. The
//! best of them never goes round a cycle, and is found by improving on it until nothing changes.

use std::collections::{BTreeSet, VecDeque};

use rustc_hash::FxHashMap;

use super::empty::{LARGEST_GROUP, empty_weights};
use super::equations::{Matrix, sum_of_powers};
use super::error::WeightError;
use super::score::Score;
use super::wide::Wide;
use crate::graph::{Components, Graph};
use crate::{Grammar, Nonterminal, Production, Symbol};

/// A gain below this is rounding, and must not send the best derivation round a cycle.
const LEAST_GAIN: f64 = 1e-12;

/// A nonterminal over a span.
#[derive(Clone, Copy)]
pub(super) struct Constituent {
    pub(super) symbol: Nonterminal,
    pub(super) score: Score,
    /// The first production of its best tree.
    pub(super) by: Production,
    /// In a unary step, the position of the symbol that has the whole span.
    pub(super) through: Option<u32>,
}

#[derive(Clone, Copy)]
struct Step {
    head: Nonterminal,
    by: Production,
    position: u32,
    score: Score,
}

pub(super) struct Unary {
    /// For each nonterminal, its derivations of ε.
    pub(super) empty: Vec<Constituent>,
    /// By the symbol that they lead down to.
    steps_to: Vec<Vec<Step>>,
    groups: Components,
    /// For each group with a cycle, the weight of all paths down from each member to each.
    paths: FxHashMap<usize, Matrix>,
}

impl Unary {
    pub(super) fn new(grammar: &Grammar, weights: &[f64]) -> Result<Self, WeightError> {
        let empty = empty_derivations(grammar, weights)?;
        let mut steps_to = vec![Vec::new(); grammar.nonterminal_count()];
        for production in grammar.productions() {
            add_steps(grammar, production, Score::of(weights[production.index()]), &empty, &mut steps_to);
        }
        let edges = grammar
            .nonterminals()
            .flat_map(|below| steps_to[below].iter().map(move |step: &Step| (step.head, below)));
        let groups = Graph::new(grammar.nonterminal_count(), edges).components();
        let mut unary = Self { empty, steps_to, groups, paths: FxHashMap::default() };
        for group in 0..unary.groups.count() {
            unary.solve_cycles(group)?;
        }
        Ok(unary)
    }

    fn steps_within(&self, group: usize) -> impl Iterator<Item = (Nonterminal, &Step)> {
        let steps = self
            .groups
            .members(group)
            .iter()
            .flat_map(|&below| self.steps_to[below].iter().map(move |step| (below, step)));
        steps.filter(move |(_, step)| self.groups.of(step.head) == group)
    }

    fn solve_cycles(&mut self, group: usize) -> Result<(), WeightError> {
        let members = self.groups.members(group);
        if self.steps_within(group).next().is_none() {
            return Ok(());
        }
        if members.len() > LARGEST_GROUP {
            return Err(WeightError::TooEntangled(members[0], LARGEST_GROUP));
        }
        let place = |symbol| members.partition_point(|&member| member < symbol);
        let mut matrix = vec![vec![0.0; members.len()]; members.len()];
        for (below, step) in self.steps_within(group) {
            matrix[place(step.head)][place(below)] += step.score.total.share_of(Wide::ONE);
        }
        self.paths.insert(group, sum_of_powers(matrix).map_err(|_| WeightError::Diverges(members[0]))?);
        Ok(())
    }

    /// Adds to the constituents of one span all that unary steps make of them, from the bottom up.
    pub(super) fn close(&self, found: &mut FxHashMap<Nonterminal, Constituent>) {
        let mut open: BTreeSet<usize> = found.keys().map(|&symbol| self.groups.of(symbol)).collect();
        while let Some(group) = open.pop_first() {
            if let Some(paths) = self.paths.get(&group) {
                self.close_cycles(group, paths, found);
            }
            for &below in self.groups.members(group) {
                let Some(score) = found.get(&below).map(|known| known.score) else { continue };
                for step in self.steps_to[below].iter().filter(|step| self.groups.of(step.head) != group) {
                    offer(found, step.taken_over(score));
                    open.insert(self.groups.of(step.head));
                }
            }
        }
    }

    fn close_cycles(&self, group: usize, paths: &Matrix, found: &mut FxHashMap<Nonterminal, Constituent>) {
        let members = self.groups.members(group);
        let own: Vec<Wide> = members
            .iter()
            .map(|member| found.get(member).map_or(Wide::ZERO, |known| known.score.total))
            .collect();
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for (below, step) in self.steps_within(group) {
                if let Some(known) = found.get(&below) {
                    has_changed |= offer(found, step.taken_over(known.score));
                }
            }
        }
        for (member, row) in members.iter().zip(paths) {
            if let Some(known) = found.get_mut(member) {
                known.score.total = row
                    .iter()
                    .zip(&own)
                    .fold(Wide::ZERO, |sum, (&weight, &own)| sum + Wide::new(weight) * own);
            }
        }
    }
}

impl Step {
    fn taken_over(&self, below: Score) -> Constituent {
        Constituent {
            symbol: self.head,
            score: self.score * below,
            by: self.by,
            through: Some(self.position),
        }
    }
}

/// Adds more derivations of a symbol, and tells whether its best one is among them.
pub(super) fn offer(found: &mut FxHashMap<Nonterminal, Constituent>, more: Constituent) -> bool {
    let known = found.entry(more.symbol).or_insert(Constituent { score: Score::NONE, ..more });
    known.score.total += more.score.total;
    let is_better = more.score.best > known.score.best + LEAST_GAIN;
    if is_better {
        (known.score.best, known.by, known.through) = (more.score.best, more.by, more.through);
    }
    is_better
}

fn empty_score(empty: &[Constituent], symbol: Symbol) -> Score {
    symbol.nonterminal().map_or(Score::NONE, |symbol| empty[symbol.index()].score)
}

fn add_steps(
    grammar: &Grammar,
    by: Production,
    own: Score,
    empty: &[Constituent],
    steps_to: &mut [Vec<Step>],
) {
    let body = grammar.body(by);
    let mut empty_after = vec![Score::ONE; body.len()];
    for position in (1..body.len()).rev() {
        empty_after[position - 1] = empty_after[position] * empty_score(empty, body[position]);
    }
    let mut before = own;
    for (position, (&symbol, after)) in (0..).zip(body.iter().zip(empty_after)) {
        let score = before * after;
        if let Symbol::Nonterminal(below) = symbol
            && !score.is_none()
        {
            steps_to[below.index()].push(Step { head: grammar.head(by), by, position, score });
        }
        before = before * empty_score(empty, symbol);
    }
}

fn empty_derivations(grammar: &Grammar, weights: &[f64]) -> Result<Vec<Constituent>, WeightError> {
    let totals = empty_weights(grammar, weights)?;
    let none = |symbol| Constituent { symbol, score: Score::NONE, by: Production::default(), through: None };
    let mut empty: Vec<_> = grammar.nonterminals().map(none).collect();
    let mut todo: VecDeque<_> =
        grammar.productions().filter(|&production| grammar.body(production).is_empty()).collect();
    while let Some(by) = todo.pop_front() {
        let (head, below) =
            (grammar.head(by), grammar.body(by).iter().map(|&symbol| empty_score(&empty, symbol).best));
        let best = weights[by.index()].ln() + below.sum::<f64>();
        if best > empty[head].score.best + LEAST_GAIN {
            empty[head] = Constituent {
                symbol: head,
                score: Score { total: Wide::new(totals[head]), best },
                by,
                through: None,
            };
            todo.extend(grammar.uses_of(head).chunk_by(Production::eq).map(|run| run[0]));
        }
    }
    Ok(empty)
}
