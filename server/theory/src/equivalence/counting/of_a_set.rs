//! A set such as `{ w ∈ {a,b}* : #a(w) > 2 #b(w) }`, as weights of its letters and a hull.

use super::{Hull, REACH};
use crate::Terminal;
use crate::sets::{Item, Set, Test};

/// None unless the set is one word, on which each atom weighs the letters in the same proportion. ε is left aside.
pub(crate) fn as_counts(sets: &[Set]) -> Option<(Vec<(Terminal, i64)>, Hull)> {
    let [set] = sets else { return None };
    let ([Item::Word(0, _)], true) = (&set.pattern[..], set.hidden_numbers().is_empty()) else { return None };
    let (letters, atoms) = (&set.words[0], &set.condition.atoms);
    let factors_of =
        |atom: usize| letters.iter().map(|&(_, count)| atoms[atom].term.factor(count)).collect::<Vec<_>>();
    let mixed =
        (0..atoms.len()).map(factors_of).find(|it| it.iter().any(|&f| f > 0) && it.iter().any(|&f| f < 0))?;
    let divisor = (1..=mixed.iter().map(|it| it.abs()).max()?)
        .rfind(|divisor| mixed.iter().all(|it| it % divisor == 0))?;
    let weights: Vec<i64> = mixed.iter().map(|factor| factor / divisor).collect();
    if weights.iter().any(|weight| weight.abs() >= REACH / 2) {
        return None;
    }

    // Each atom is `multiple × weight + constant`, or else says only whether the word is empty.
    let mut multiples = Vec::new();
    for (index, atom) in atoms.iter().enumerate() {
        let (factors, constant) = (factors_of(index), atom.term.constant);
        let multiple = (-REACH..=REACH).find(|multiple| {
            factors.iter().zip(&weights).all(|(factor, weight)| *factor == multiple * weight)
        });
        let is_about_emptiness =
            constant == 0 && (factors.iter().all(|&it| it > 0) || factors.iter().all(|&it| it < 0));
        let is_decided_within_reach =
            matches!(atom.test, Test::Zero | Test::Negative) && constant.abs() < REACH;
        if !is_decided_within_reach || (multiple.is_none() && !is_about_emptiness) {
            return None;
        }
        multiples.push(multiple);
    }
    let value = |atom: usize, weight: i64| {
        multiples[atom].map_or(factors_of(atom)[0], |it| it * weight + atoms[atom].term.constant)
    };
    let hull = Hull::of_weights(|weight| {
        set.condition.formula.holds(&|atom| atoms[atom].test.passes(value(atom, weight)))
    });
    let mut weighed: Vec<_> = letters.iter().map(|&(letter, _)| letter).zip(weights).collect();
    weighed.sort_unstable();
    Some((weighed, hull))
}
