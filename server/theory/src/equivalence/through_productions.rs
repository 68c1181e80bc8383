//! Trying on each grammar the sentences that go through the productions of the other.
//!
//! The first round takes the shortest ones. Later rounds fill them in at random, since the other grammar may derive
//! the shortest filling in some other way.

use fastrand::Rng;
use rustc_hash::{FxHashMap, FxHashSet};

use super::probe::Prober;
use crate::sentences::{Covering, Target};
use crate::{Grammar, Halt, Side, Symbol};

const ROUNDS: usize = 12;
/// A parse costs about as much as its grammar is large. This is divided by that size.
const MOST_WORK: usize = 60_000_000;
const MOST_SENTENCES: usize = 15_000;
/// After a difference, so many more sentences are tried for a shorter one.
const MORE_SENTENCES: usize = 20;

pub(super) fn probe(prober: &mut Prober) -> Result<(), Halt> {
    let [one, other] = prober.grammars;
    let most = (MOST_WORK / (1 + one.size().max(other.size()))).min(MOST_SENTENCES);
    let coverings = [one, other].map(Covering::new);
    let targets = [targets(&coverings[0], one, other, most), targets(&coverings[1], other, one, most)];
    let (mut random, mut seen) = (Rng::with_seed(1), FxHashSet::default());
    let mut left = 2 * most;
    for round in 0..ROUNDS {
        for index in 0..targets[0].len().max(targets[1].len()) {
            for side in [Side::First, Side::Second] {
                let Some(&target) = targets[side as usize].get(index) else { continue };
                let sentence = coverings[side as usize].sentence(
                    [one, other][side as usize],
                    target,
                    round > 0,
                    &mut random,
                );
                let Some(sentence) =
                    sentence.filter(|sentence| seen.insert((side as usize, sentence.clone())))
                else {
                    continue;
                };
                prober.try_sentence(side, sentence)?;
                if prober.difference.is_some() {
                    left = left.min(MORE_SENTENCES);
                }
                left = left.saturating_sub(1);
                if left == 0 {
                    return Ok(());
                }
            }
        }
    }
    Ok(())
}

/// The productions of `own` that `other` seems to lack come first.
fn targets(covering: &Covering, own: &Grammar, other: &Grammar, most: usize) -> Vec<Target> {
    let outline = |body: &[Symbol]| body.iter().map(|symbol| symbol.terminal()).collect::<Vec<_>>();
    let mut surplus = FxHashMap::<_, isize>::default();
    for (grammar, sign) in [(own, 1), (other, -1)] {
        for production in grammar.productions() {
            *surplus.entry(outline(grammar.body(production))).or_default() += sign;
        }
    }
    covering.targets(own, |production| surplus[&outline(own.body(production))] > 0, most)
}
