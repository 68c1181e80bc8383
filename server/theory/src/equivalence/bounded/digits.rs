//! Comparing two sets of vectors as automata that read them in binary, the lowest digits first.
//!
//! An automaton guesses one digit of each variable, and adds as on paper. So its state is a carry for each exponent and
//! each side of a condition, and it has finitely many.
//!
//! Source: Büchi (1960), and Boudet and Comon (1996).

use std::collections::BTreeMap;

use crate::effort::Effort;
use crate::numbering::Numbering;
use crate::sets::{Condition, Term, Test};

const MOST_VARIABLES: usize = 12;
const MOST_DIGITS: usize = 40;

/// The values that the exponents have, where the variables are natural numbers that meet the condition.
#[derive(Clone, Debug)]
pub(crate) struct Generator {
    pub(crate) exponents: Vec<Term>,
    pub(crate) variables: usize,
    pub(crate) condition: Condition,
}

/// The index of a generator, and its carries. An exponent has one number. An atom has two: for a remainder, that and
/// the value of the next digit; else the carry, and whether some digit so far was not zero.
type State = (usize, Vec<i64>, Vec<[i64; 2]>);

impl Generator {
    pub(super) fn unconditional(exponents: Vec<Term>, variables: usize) -> Self {
        Self { exponents, variables, condition: Condition::default() }
    }

    fn start(&self, index: usize) -> State {
        let atoms = self.condition.atoms.iter().map(|atom| match atom.test {
            Test::MultipleOf(modulus) => [atom.term.constant.rem_euclid(modulus), 1],
            _ => [atom.term.constant, 0],
        });
        (index, self.exponents.iter().map(|term| term.constant).collect(), atoms.collect())
    }

    /// `guess` has a digit for each variable, and the result one for each exponent.
    fn step(&self, (index, carries, atoms): &State, guess: usize) -> (usize, State) {
        let added = |term: &Term| {
            term.factors
                .iter()
                .enumerate()
                .filter(|(at, _)| guess >> at & 1 == 1)
                .map(|(_, it)| it)
                .sum::<i64>()
        };
        let sums: Vec<i64> =
            self.exponents.iter().zip(carries).map(|(term, carry)| carry + added(term)).collect();
        let digits = sums.iter().enumerate().map(|(at, sum)| (sum.rem_euclid(2) as usize) << at).sum();
        let atoms = self.condition.atoms.iter().zip(atoms).map(|(atom, &[first, second])| match atom.test {
            Test::MultipleOf(modulus) => {
                [(first + second * added(&atom.term)).rem_euclid(modulus), 2 * second % modulus]
            }
            _ => [
                (first + added(&atom.term)).div_euclid(2),
                second | (first + added(&atom.term)).rem_euclid(2),
            ],
        });
        (digits, (*index, sums.iter().map(|sum| sum.div_euclid(2)).collect(), atoms.collect()))
    }

    fn may_stop(&self, (_, carries, atoms): &State) -> bool {
        let atom_holds = |index: usize| match (self.condition.atoms[index].test, atoms[index]) {
            (Test::Negative, [carry, _]) => carry < 0,
            (Test::MultipleOf(_), [remainder, _]) => remainder == 0,
            (_, state) => state == [0, 0],
        };
        carries.iter().all(|&carry| carry == 0) && self.condition.formula.holds(&atom_holds)
    }
}

struct Automaton {
    starts: Vec<usize>,
    moves: Vec<Vec<(usize, usize)>>,
    is_final: Vec<bool>,
}

impl Automaton {
    fn new(generators: &[Generator], effort: &Effort) -> Option<Self> {
        let mut states =
            Numbering::starting_with(generators.iter().enumerate().map(|(index, it)| it.start(index)));
        let mut automaton =
            Self { starts: (0..states.len()).collect(), moves: Vec::new(), is_final: Vec::new() };
        while let Some(state) = states.get(automaton.moves.len()) {
            let generator =
                Some(&generators[state.0]).filter(|generator| generator.variables <= MOST_VARIABLES)?;
            effort.spend(12 << generator.variables)?;
            let steps = (0..1 << generator.variables).map(|guess| generator.step(&state, guess));
            automaton.moves.push(steps.map(|(digits, next)| (digits, states.number(next))).collect());
            automaton.is_final.push(generator.may_stop(&state));
        }
        // A variable may have more digits than any exponent, so a state is final if zeros lead to one that is.
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            effort.spend(automaton.moves.iter().map(Vec::len).sum())?;
            for state in (0..automaton.moves.len()).rev() {
                let leads_on = automaton.moves[state]
                    .iter()
                    .any(|&(digits, next)| digits == 0 && automaton.is_final[next]);
                has_grown |= leads_on && !automaton.is_final[state];
                automaton.is_final[state] |= leads_on;
            }
        }
        Some(automaton)
    }
}

/// A vector other than zero that just one side has, if there is one. None if that takes too long to tell.
pub(super) fn difference(sides: [&[Generator]; 2], effort: &Effort) -> Option<Option<Vec<i64>>> {
    let automata = [Automaton::new(sides[0], effort)?, Automaton::new(sides[1], effort)?];
    let mut pairs =
        Numbering::starting_with([(false, [automata[0].starts.clone(), automata[1].starts.clone()])]);
    let mut digits_read: Vec<Vec<usize>> = vec![Vec::new()];
    let mut number = 0;
    while let Some((has_a_digit, subsets)) = pairs.get(number) {
        let accepts = |side: usize| subsets[side].iter().any(|&state| automata[side].is_final[state]);
        if has_a_digit && accepts(0) != accepts(1) {
            let (read, length) =
                (&digits_read[number], sides.iter().copied().flatten().next()?.exponents.len());
            let exponent = |at: usize| {
                read.iter().rev().fold(0, |higher, digits| 2 * higher + (digits >> at & 1) as i64)
            };
            return (read.len() <= MOST_DIGITS).then(|| Some((0..length).map(exponent).collect()));
        }
        let mut targets: BTreeMap<usize, [Vec<usize>; 2]> = BTreeMap::new();
        for (side, subset) in subsets.iter().enumerate() {
            for &(digits, next) in subset.iter().flat_map(|&state| &automata[side].moves[state]) {
                effort.spend(2)?;
                targets.entry(digits).or_default()[side].push(next);
            }
        }
        for (digits, mut target) in targets {
            for subset in &mut target {
                subset.sort_unstable();
                subset.dedup();
            }
            if pairs.number((has_a_digit || digits != 0, target)) == digits_read.len() {
                effort.spend(40)?;
                digits_read.push([&digits_read[number][..], &[digits]].concat());
            }
        }
        number += 1;
    }
    Some(None)
}
