//! The exponents of a grammar's sentences along a frame.
//!
//! There is an unknown for each nonterminal between two states of the frame, and an equation from its bodies. Order
//! does not matter in a sum of vectors, so Newton's method solves n such equations exactly, in n rounds.
//!
//! Source: Parikh (1966), and Hopkins and Kozen (1999) for the method.

use super::Generator;
use super::frame::{Frame, Passages, passages};
use super::semilinear::{Semilinear, Vector};
use crate::effort::Effort;
use crate::graph::Graph;
use crate::numbering::Numbering;
use crate::sets::Term;
use crate::{Grammar, Nonterminal, Symbol};

type Unknowns = Numbering<(Nonterminal, usize, usize)>;

/// One way to derive an unknown: what the terminals of a body count, and the unknowns of its nonterminals.
#[derive(Clone, Default)]
struct Way {
    counts: Vector,
    unknowns: Vec<usize>,
}

/// The grammar must be inside the frame.
pub(super) fn of(grammar: &Grammar, frame: &Frame, effort: &Effort) -> Option<Vec<Generator>> {
    let next_states = |state, letter| frame.moves(state, letter).into_iter().map(|(next, _)| next).collect();
    let passages = passages(grammar, frame.state_count(), next_states, effort)?;
    let ends = frame.starts().into_iter().filter(|end| passages[grammar.start()][0].contains(end));
    let mut unknowns = Unknowns::starting_with(ends.map(|end| (grammar.start(), 0, end)));
    let (wanted, mut equations) = (unknowns.len(), Vec::new());
    while let Some((head, from, to)) = unknowns.get(equations.len()) {
        let mut ways = Vec::new();
        for body in grammar.bodies_of(head) {
            ways.extend(ways_through(body, [from, to], frame, &passages, &mut unknowns, effort)?);
        }
        equations.push(ways);
    }
    let mut all = Semilinear::default();
    for value in &solve(&equations, effort)?[..wanted] {
        all.add_all(value, effort)?;
    }
    let generators = all.0.iter().map(|part| {
        let exponent = |word: usize| Term {
            constant: part.base[word],
            factors: part.periods.iter().map(|it| it[word]).collect(),
        };
        Generator::unconditional((0..frame.0.len()).map(exponent).collect(), part.periods.len())
    });
    Some(generators.collect())
}

fn ways_through(
    body: &[Symbol],
    [from, to]: [usize; 2],
    frame: &Frame,
    passages: &Passages,
    unknowns: &mut Unknowns,
    effort: &Effort,
) -> Option<Vec<Way>> {
    let mut paths = vec![(from, Vector::default(), Vec::new())];
    for &symbol in body {
        effort.spend(10 * paths.len())?;
        let mut longer = Vec::new();
        for (state, counts, used) in paths {
            match symbol {
                Symbol::Terminal(letter) => {
                    for (next, completed) in frame.moves(state, letter) {
                        let counts =
                            std::array::from_fn(|word| counts[word] + i64::from(completed == Some(word)));
                        longer.push((next, counts, used.clone()));
                    }
                }
                Symbol::Nonterminal(inner) => {
                    let through =
                        |&next: &usize| (next, counts, [&used[..], &[(inner, state, next)]].concat());
                    longer.extend(passages[inner][state].iter().map(through));
                }
            }
        }
        paths = longer;
    }
    paths.retain(|&(state, ..)| state == to);
    let way = |(_, counts, used): (_, _, Vec<_>)| Way {
        counts,
        unknowns: used.into_iter().map(|it| unknowns.number(it)).collect(),
    };
    Some(paths.into_iter().map(way).collect())
}

fn solve(equations: &[Vec<Way>], effort: &Effort) -> Option<Vec<Semilinear>> {
    let uses = equations
        .iter()
        .enumerate()
        .flat_map(|(user, ways)| ways.iter().flat_map(|way| &way.unknowns).map(move |&used| (user, used)));
    let mut values = vec![Semilinear::default(); equations.len()];
    for group in Graph::new(equations.len(), uses).components().iter() {
        let mut first_values = vec![Semilinear::default(); group.len()];
        for (value, &unknown) in first_values.iter_mut().zip(group) {
            for way in &equations[unknown] {
                value.add_all(&value_of(way, None, &values, effort)?, effort)?;
            }
        }
        for (value, &unknown) in first_values.into_iter().zip(group) {
            values[unknown] = value;
        }
        let own_uses = |way: &Way| way.unknowns.iter().filter(|used| group.contains(used)).count();
        let rounds = match group.iter().flat_map(|&unknown| &equations[unknown]).map(own_uses).max() {
            None | Some(0) => 0,
            Some(1) => 1,
            _ => group.len(),
        };
        for _ in 0..rounds {
            newton_round(equations, group, &mut values, effort)?;
        }
    }
    Some(values)
}

/// The vectors of `way`, but for the unknown at the position that is `left_out`.
fn value_of(
    way: &Way,
    left_out: Option<usize>,
    values: &[Semilinear],
    effort: &Effort,
) -> Option<Semilinear> {
    let mut others = way.unknowns.iter().enumerate().filter(|&(position, _)| Some(position) != left_out);
    others.try_fold(Semilinear::point(way.counts), |sum, (_, &unknown)| sum.plus(&values[unknown], effort))
}

/// Solves `X = slopes · X ∪ values` by Gauss-Jordan elimination. A slope is what a way adds around one use of an unknown.
fn newton_round(
    equations: &[Vec<Way>],
    group: &[usize],
    values: &mut [Semilinear],
    effort: &Effort,
) -> Option<()> {
    let size = group.len();
    effort.spend(size * size)?;
    // Each row has a slope for each unknown of the group, and then its value.
    let mut rows = vec![vec![Semilinear::default(); size + 1]; size];
    for (row, &unknown) in rows.iter_mut().zip(group) {
        for way in &equations[unknown] {
            for (position, used) in way.unknowns.iter().enumerate() {
                if let Some(column) = group.iter().position(|own| own == used) {
                    row[column].add_all(&value_of(way, Some(position), values, effort)?, effort)?;
                }
            }
        }
        row[size] = values[unknown].clone();
    }
    for pivot in 0..size {
        let loops = std::mem::take(&mut rows[pivot][pivot]).star(effort)?;
        let solved: Vec<_> =
            rows[pivot].iter().map(|entry| loops.plus(entry, effort)).collect::<Option<_>>()?;
        for row in &mut rows {
            let slope = std::mem::take(&mut row[pivot]);
            for (entry, through) in row.iter_mut().zip(&solved) {
                entry.add_all(&slope.plus(through, effort)?, effort)?;
            }
        }
        rows[pivot] = solved;
    }
    for (mut row, &unknown) in rows.into_iter().zip(group) {
        values[unknown] = row.pop()?;
    }
    Some(())
}
