//! Looking for a sentence that only one of two grammars has. Equivalence itself is undecidable.

use super::bounded_sentence::bounded_sentence;
use super::{Halt, MOST_LISTING_STEPS, Parser, Sentences};
use crate::{Cancel, Grammar, Shortest, Terminal};

const SAMPLES_A_SIDE: usize = 500;
const SEED: u64 = 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    First,
    Second,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Comparison {
    /// A sentence, and the grammar that has it. It is a shortest one if no samples were taken.
    pub difference: Option<(Side, Vec<Terminal>)>,
    /// All sentences shorter than this are the same on both sides.
    pub equal_below: usize,
    /// Both languages are finite, and were compared whole.
    pub is_exhaustive: bool,
    /// How many random sentences were tried once listing became too costly.
    pub samples: usize,
}

/// Both grammars must number their terminals alike. `progress` gets each length as it is begun.
pub fn compare(
    grammars: [&Grammar; 2],
    max_length: usize,
    cancel: &Cancel,
    progress: &dyn Fn(usize),
) -> Result<Comparison, Halt> {
    compare_within(grammars, max_length, MOST_LISTING_STEPS, cancel, progress)
}

/// It gets as far as `most_steps` for each grammar allow, and takes no samples.
pub(crate) fn compare_by_listing(
    grammars: [&Grammar; 2],
    max_length: usize,
    most_steps: u64,
    cancel: &Cancel,
) -> Result<Comparison, Halt> {
    let mut comparison = Comparison::default();
    match by_listing(grammars, max_length, most_steps, cancel, &|_| {}, &mut comparison) {
        Err(Halt::Cancelled) => Err(Halt::Cancelled),
        _ => Ok(comparison),
    }
}

pub(crate) fn compare_within(
    grammars: [&Grammar; 2],
    max_length: usize,
    most_steps: u64,
    cancel: &Cancel,
    progress: &dyn Fn(usize),
) -> Result<Comparison, Halt> {
    let mut comparison = Comparison::default();
    match by_listing(grammars, max_length, most_steps, cancel, progress, &mut comparison) {
        Err(Halt::Cancelled) => return Err(Halt::Cancelled),
        Err(_) => by_sampling(grammars, max_length, cancel, &mut comparison)?,
        Ok(()) => {}
    }
    Ok(comparison)
}

fn by_listing(
    grammars: [&Grammar; 2],
    max_length: usize,
    most_steps: u64,
    cancel: &Cancel,
    progress: &dyn Fn(usize),
    result: &mut Comparison,
) -> Result<(), Halt> {
    let mut first = Sentences::new(grammars[0], usize::MAX, cancel)?.within(most_steps);
    let mut second = Sentences::new(grammars[1], usize::MAX, cancel)?.within(most_steps);
    while result.equal_below <= max_length && !result.is_exhaustive {
        progress(result.equal_below);
        if result.equal_below > 0 {
            first.check_reach().or(second.check_reach())?;
        }
        let (firsts, seconds) = (first.next_length()?, second.next_length()?);
        let shared = firsts.iter().zip(&seconds).take_while(|(one, other)| one == other).count();
        // The lists are sorted, so the smaller of the first two that differ is missing from the other list.
        let candidates = [(Side::First, firsts.get(shared)), (Side::Second, seconds.get(shared))];
        let found = candidates.into_iter().filter_map(|(side, sentence)| Some((side, sentence?.clone())));
        result.difference = found.min_by(|one, other| one.1.cmp(&other.1));
        if result.difference.is_some() {
            break;
        }
        result.equal_below += 1;
        result.is_exhaustive = first.is_finished() && second.is_finished();
    }
    Ok(())
}

fn by_sampling(
    grammars: [&Grammar; 2],
    max_length: usize,
    cancel: &Cancel,
    result: &mut Comparison,
) -> Result<(), Halt> {
    /// Parsing is cubic, so samples stay short whatever length was asked for.
    const LONGEST_SAMPLE: usize = 60;
    let (parsers, shortest) = (grammars.map(Parser::new), grammars.map(Shortest::new));
    let mut random = fastrand::Rng::with_seed(SEED);
    let mut longest = max_length.min(LONGEST_SAMPLE);
    for (index, side) in [(0, Side::First), (1, Side::Second)].into_iter().cycle().take(2 * SAMPLES_A_SIDE) {
        let Some(sentence) = bounded_sentence(
            grammars[index],
            &shortest[index],
            grammars[index].start(),
            longest,
            &mut random,
        ) else {
            continue;
        };
        let verdict = match parsers[1 - index].parse(&sentence, Parser::MOST_STEPS, cancel) {
            Err(Halt::Cancelled) => return Err(Halt::Cancelled),
            Err(_) => continue,
            Ok(verdict) => verdict,
        };
        result.samples += 1;
        if verdict.is_err() {
            // The remaining samples look for a shorter difference.
            longest = sentence.len().saturating_sub(1);
            result.difference = Some((side, sentence));
        }
    }
    Ok(())
}
