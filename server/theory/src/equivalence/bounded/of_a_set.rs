//! Sets without word variables, as a frame and the exponents along it.

use super::{Frame, Generator};
use crate::Terminal;
use crate::sets::{Formula, Item, Set, Term, Test};

const MOST_POWERS: usize = 8;

pub(crate) fn as_exponents(sets: &[Set]) -> Option<(Frame, Vec<Generator>)> {
    let all_powers: Vec<_> = sets.iter().map(powers_of).collect::<Option<_>>()?;
    let mut frame = Frame::default();
    for powers in &all_powers {
        let mut words: Vec<_> = powers.iter().map(|(word, _)| word.clone()).collect();
        words.dedup();
        frame.take_in(&words);
    }
    // In `aⁿ bᵐ aᵏ`, the last letters count for the first word if m is 0. So each choice of zeros is a case of its own.
    let has_a_letter_twice =
        frame.has_only_letters() && (1..frame.0.len()).any(|at| frame.0[..at].contains(&frame.0[at]));
    let mut generators = Vec::new();
    for (set, powers) in sets.iter().zip(&all_powers) {
        for zeros in 0..if has_a_letter_twice { 1 << powers.len() } else { 1 } {
            let (mut condition, mut exponents, mut place) =
                (set.condition.clone(), vec![Term::default(); frame.0.len()], 0);
            for (index, (word, exponent)) in powers.iter().enumerate() {
                let is_zero = zeros >> index & 1 == 1;
                let requirement = match (has_a_letter_twice, is_zero) {
                    (false, _) if exponent.constant >= 0 && exponent.factors.iter().all(|&it| it >= 0) => {
                        Formula::default()
                    }
                    (false, _) => condition.atom(exponent.clone(), Test::Negative).negated(),
                    (true, true) => condition.atom(exponent.clone(), Test::Zero),
                    (true, false) => condition.atom(Term::default().plus(-1, exponent), Test::Negative),
                };
                condition.require(requirement);
                if !is_zero {
                    place += frame.0[place..].iter().position(|known| known == word)?;
                    exponents[place] = exponents[place].plus(1, exponent);
                }
            }
            generators.push(Generator { exponents, variables: set.quantities, condition });
        }
    }
    Some((frame, generators))
}

/// `(aa)ⁿ` becomes `a²ⁿ`.
fn powers_of(set: &Set) -> Option<Vec<(Vec<Terminal>, Term)>> {
    let power = |item: &Item| {
        let Item::Power(word, exponent) = item else { return None };
        let root =
            (1..=word.len()).find(|&length| word.chunks(length).all(|chunk| *chunk == word[..length]))?;
        Some((word[..root].to_vec(), Term::default().plus((word.len() / root) as i64, exponent)))
    };
    (set.pattern.len() <= MOST_POWERS).then(|| set.pattern.iter().map(power).collect())?
}
