//! A linear grammar for a set whose variables are nested, as in `aⁿ w wᴿ bⁿ`, or `u c v` with `|u| = |v|`.
//!
//! The pattern is written from both ends inwards. A nonterminal knows which pieces are left, and the value of each atom
//! so far. Those values are finitely many, since a remainder is enough, or the term moves in one direction only.

use super::{Item, Set, Test};
use crate::numbering::Numbering;
use crate::{Grammar, GrammarBuilder, Nonterminal, Symbol, Terminal};

const MOST_NONTERMINALS: usize = 1_000;
const LONGEST_TEXT: i64 = 200;

#[derive(Clone)]
enum Piece {
    Text(Vec<Terminal>),
    /// Any number of rounds, each a word and the quantity that it adds one to. The first quantity names the variable.
    Loop {
        rounds: Vec<(Vec<Terminal>, usize)>,
        is_reversed: bool,
    },
}

impl Piece {
    fn variable(&self) -> Option<usize> {
        match self {
            Piece::Loop { rounds, .. } => rounds.first().map(|&(_, quantity)| quantity),
            Piece::Text(_) => None,
        }
    }
}

/// The index of a set, the range of the pieces that are left, and the values of the atoms.
type State = (usize, usize, usize, Vec<i64>);
/// What a production writes on the left, the state after it if there is one, and what it writes on the right.
type Move = (Vec<Terminal>, Option<State>, Vec<Terminal>);

pub(crate) fn as_grammar(sets: &[Set], letters: usize) -> Option<Grammar> {
    let writers: Vec<Writer> = sets.iter().map(Writer::new).collect::<Option<_>>()?;
    let mut states =
        Numbering::starting_with(writers.iter().enumerate().map(|(index, writer)| writer.start(index)));
    let nonterminal = |number: usize| Nonterminal::new(number + 1);
    let mut builder = GrammarBuilder::with_capacity(0, 0);
    for index in 0..sets.len() {
        builder.push(Nonterminal::new(0), [nonterminal(index).into()]);
    }
    let mut number = 0;
    while let Some(state) = states.get(number) {
        for (left, next, right) in writers[state.0].moves(&state)? {
            let middle = next.map(|next| Symbol::from(nonterminal(states.number(next))));
            builder.push(
                nonterminal(number),
                left.into_iter().map(Symbol::from).chain(middle).chain(right.into_iter().map(Symbol::from)),
            );
        }
        number = Some(number + 1).filter(|&count| count <= MOST_NONTERMINALS)?;
    }
    Some(builder.finish(Nonterminal::new(0), number + 1, letters))
}

struct Writer<'a> {
    set: &'a Set,
    pieces: Vec<Piece>,
    /// The pairs of variables that an atom weighs against each other. They take their rounds together, until one ends.
    ties: Vec<[usize; 2]>,
}

impl<'a> Writer<'a> {
    fn new(set: &'a Set) -> Option<Self> {
        let mut pieces: Vec<_> = set
            .hidden_numbers()
            .into_iter()
            .map(|it| Piece::Loop { rounds: vec![(Vec::new(), it)], is_reversed: false })
            .collect();
        for item in &set.pattern {
            match item {
                &Item::Word(variable, is_reversed) => {
                    let rounds =
                        set.words[variable].iter().map(|&(letter, count)| (vec![letter], count)).collect();
                    pieces.push(Piece::Loop { rounds, is_reversed });
                }
                Item::Power(word, exponent) => {
                    let times =
                        |count: i64| (0..=LONGEST_TEXT).contains(&count).then(|| word.repeat(count as usize));
                    pieces.push(Piece::Text(times(exponent.constant)?));
                    for number in exponent.quantities() {
                        pieces.push(Piece::Loop {
                            rounds: vec![(times(exponent.factor(number))?, number)],
                            is_reversed: false,
                        });
                    }
                }
            }
        }
        let mut writer = Self { set, pieces, ties: Vec::new() };
        writer.find_ties()?;
        Some(writer)
    }

    /// None if a term goes up and down in any other way than by one round of each of two variables.
    fn find_ties(&mut self) -> Option<()> {
        for atom in
            self.set.condition.atoms.iter().filter(|atom| matches!(atom.test, Test::Zero | Test::Negative))
        {
            let factors = &atom.term.factors;
            if factors.iter().all(|&it| it >= 0) || factors.iter().all(|&it| it <= 0) {
                continue;
            }
            let mut involved = Vec::new();
            for piece in &self.pieces {
                let Piece::Loop { rounds, .. } = piece else { continue };
                let factor = atom.term.factor(rounds.first()?.1);
                rounds.iter().all(|&(_, quantity)| atom.term.factor(quantity) == factor).then_some(())?;
                if factor != 0 {
                    involved.push((piece.variable()?, factor));
                }
            }
            let [(one, up), (other, down)] = involved[..] else { return None };
            let is_tied_otherwise =
                |tie: &[usize; 2]| *tie != [one, other] && (tie.contains(&one) || tie.contains(&other));
            if up != -down || self.ties.iter().any(is_tied_otherwise) {
                return None;
            }
            self.ties.push([one, other]);
        }
        Some(())
    }

    fn start(&self, index: usize) -> State {
        (
            index,
            0,
            self.pieces.len(),
            self.set.condition.atoms.iter().map(|atom| atom.term.constant).collect(),
        )
    }

    /// The values after one more of each of `quantities`.
    fn counted(&self, values: &[i64], quantities: &[usize]) -> Vec<i64> {
        let atoms = self.set.condition.atoms.iter().zip(values);
        let counted = atoms.map(|(atom, value)| {
            let value = value + quantities.iter().map(|&quantity| atom.term.factor(quantity)).sum::<i64>();
            match atom.test {
                Test::MultipleOf(modulus) => value.rem_euclid(modulus),
                _ => value.clamp(atom.term.constant.min(-1), atom.term.constant.max(1)),
            }
        });
        counted.collect()
    }

    fn is_met(&self, values: &[i64]) -> bool {
        let condition = &self.set.condition;
        condition.formula.holds(&|atom| condition.atoms[atom].test.passes(values[atom]))
    }

    /// The atoms that ask whether the word of this piece is a palindrome.
    fn mirror_atoms(&self, piece: &Piece) -> Vec<usize> {
        let is_about_it = |test| matches!(test, Test::Palindrome(word) if piece.variable() == self.set.words[word].first().map(|it| it.1));
        (0..self.set.condition.atoms.len())
            .filter(|&atom| is_about_it(self.set.condition.atoms[atom].test))
            .collect()
    }

    /// Whether the piece at `at` can be written with no regard to the others in `range`.
    fn stands_alone(&self, at: usize, range: std::ops::Range<usize>) -> bool {
        let Some(own) = self.pieces[at].variable() else { return true };
        let goes_with = |other: usize| {
            other == own || self.ties.iter().any(|tie| tie.contains(&own) && tie.contains(&other))
        };
        let mut others = range.filter(|&other| other != at).filter_map(|other| self.pieces[other].variable());
        self.mirror_atoms(&self.pieces[at]).is_empty() && !others.any(goes_with)
    }

    /// None if the pieces are not nested.
    fn moves(&self, &(index, start, end, ref values): &State) -> Option<Vec<Move>> {
        let state =
            |start, end, quantities: &[usize]| Some((index, start, end, self.counted(values, quantities)));
        if start == end {
            return Some(Vec::from_iter(self.is_met(values).then(Move::default)));
        }
        for (at, rest) in [(start, state(start + 1, end, &[])), (end - 1, state(start, end - 1, &[]))] {
            if !self.stands_alone(at, start..end) {
                continue;
            }
            let on_its_side = |word: &[Terminal], next| {
                if at == start {
                    (word.to_vec(), next, Vec::new())
                } else {
                    (Vec::new(), next, word.to_vec())
                }
            };
            return Some(match &self.pieces[at] {
                Piece::Text(word) => vec![on_its_side(word, rest)],
                Piece::Loop { rounds, .. } => {
                    let again = rounds
                        .iter()
                        .map(|(word, quantity)| on_its_side(word, state(start, end, &[*quantity])));
                    again.chain([on_its_side(&[], rest)]).collect()
                }
            });
        }
        self.moves_at_both_ends(&(index, start, end, values.clone()))
    }

    fn moves_at_both_ends(&self, &(index, start, end, ref values): &State) -> Option<Vec<Move>> {
        let state =
            |start, end, quantities: &[usize]| Some((index, start, end, self.counted(values, quantities)));
        let (first, last) = (&self.pieces[start], &self.pieces[end - 1]);
        let (
            Piece::Loop { rounds: lefts, is_reversed },
            Piece::Loop { rounds: rights, is_reversed: is_last_reversed },
        ) = (first, last)
        else {
            return None;
        };
        let (one, other, mirror_atoms) = (first.variable()?, last.variable()?, self.mirror_atoms(first));
        let uses = |variable| self.pieces.iter().filter(|piece| piece.variable() == Some(variable)).count();
        let pairs = lefts.iter().flat_map(|left| rights.iter().map(move |right| (left, right)));
        let stop = |next| (Vec::new(), next, Vec::new());
        let mut moves = Vec::new();
        if start + 1 == end && uses(one) == 1 && self.ties.iter().all(|tie| !tie.contains(&one)) {
            // A word that may be a palindrome is written from both of its ends.
            for (left, right) in pairs {
                let mut values = self.counted(values, &[left.1, right.1]);
                for &atom in mirror_atoms.iter().filter(|_| left != right) {
                    values[atom] = 1;
                }
                moves.push((left.0.clone(), Some((index, start, end, values)), right.0.clone()));
            }
            moves.extend(
                lefts
                    .iter()
                    .map(|(word, quantity)| (word.clone(), state(end, end, &[*quantity]), Vec::new())),
            );
            moves.push(stop(state(end, end, &[])));
        } else if !mirror_atoms.is_empty() || !self.mirror_atoms(last).is_empty() {
            return None;
        } else if one == other && uses(one) == 2 && (lefts.len() == 1 || is_reversed != is_last_reversed) {
            moves.extend(
                lefts
                    .iter()
                    .zip(rights)
                    .map(|(left, right)| (left.0.clone(), state(start, end, &[left.1]), right.0.clone())),
            );
            moves.push(stop(state(start + 1, end - 1, &[])));
        } else if self.ties.contains(&[one, other]) {
            moves.extend(pairs.map(|(left, right)| {
                (left.0.clone(), state(start, end, &[left.1, right.1]), right.0.clone())
            }));
            moves.extend([stop(state(start + 1, end, &[])), stop(state(start, end - 1, &[]))]);
        } else {
            return None;
        }
        Some(moves)
    }
}
