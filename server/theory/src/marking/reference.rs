//! The language that a grammar is meant to have, and whether it has it.

use crate::effort::Effort;
use crate::equivalence::bounded::as_exponents;
use crate::equivalence::counting::as_counts;
use crate::equivalence::proper::proper;
use crate::equivalence::{
    EXERCISE_LISTING_STEPS, FIRST_LISTING_STEPS, Outcome, PROOF_STEPS, bounded, counting,
};
use crate::internal::covering_sentences;
use crate::sets::{Set, as_grammar};
use crate::{Cancel, Equivalence, Grammar, Halt, Parser, Proof, Sentences, Side, Terminal, equivalence};

const SENTENCES_THROUGH_PRODUCTIONS: usize = 400;

/// It numbers its terminals as the grammar does that it is compared with.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub enum Reference<'a> {
    Grammar(&'a Grammar),
    /// Their union.
    Sets(&'a [Set]),
}

impl Reference<'_> {
    /// The sorted sentences of each length from 0, up to `max_length` or as far as `most_steps` allow.
    pub(super) fn listing(
        self,
        max_length: usize,
        most_steps: u64,
        cancel: &Cancel,
    ) -> Vec<Vec<Vec<Terminal>>> {
        match self {
            Reference::Grammar(grammar) => {
                let Ok(sentences) = Sentences::new(grammar, usize::MAX, cancel) else { return Vec::new() };
                let mut sentences = sentences.within(most_steps);
                (0..=max_length).map_while(|_| sentences.next_length().ok()).collect()
            }
            Reference::Sets(sets) => {
                let effort = Effort::new(most_steps as usize, cancel);
                let of_length = |length| {
                    let mut all = sets
                        .iter()
                        .map(|set| set.sentences(length, &effort))
                        .collect::<Option<Vec<_>>>()?
                        .concat();
                    all.sort_unstable();
                    all.dedup();
                    Some(all)
                };
                (0..=max_length).map_while(of_length).collect()
            }
        }
    }

    /// As [`equivalence`], with the reference as the first side. `grammar` must count the terminals of both.
    pub fn compare(
        self,
        grammar: &Grammar,
        max_length: usize,
        is_bounded: bool,
        cancel: &Cancel,
    ) -> Result<Equivalence, Halt> {
        let result = match self {
            Reference::Grammar(reference) => {
                equivalence([reference, grammar], max_length, is_bounded, cancel, &|_| {})?
            }
            Reference::Sets(sets) => compare_with_sets(sets, grammar, max_length, is_bounded, cancel)?,
        };
        if cancel.is_cancelled() { Err(Halt::Cancelled) } else { Ok(result) }
    }
}

fn compare_with_sets(
    sets: &[Set],
    grammar: &Grammar,
    max_length: usize,
    is_bounded: bool,
    cancel: &Cancel,
) -> Result<Equivalence, Halt> {
    let mut result = by_listing(sets, grammar, max_length, FIRST_LISTING_STEPS, cancel);
    if result.search.difference.is_some() || result.search.equal_below == 0 {
        return Ok(result);
    }
    let mut suspects = Vec::new();
    match prove(sets, grammar, cancel) {
        Some((proof, Outcome::Equal)) => return Ok(Equivalence { proof: Some(proof), ..result }),
        Some((_, Outcome::Suspect(sentence))) => suspects.push(sentence),
        None => {}
    }
    if let Some(reference) = as_grammar(sets, grammar.terminal_count()) {
        let as_grammars = equivalence([&reference, grammar], max_length, is_bounded, cancel, &|_| {})?;
        if as_grammars.proof.is_some() {
            return Ok(as_grammars);
        }
        suspects.extend(as_grammars.search.difference.map(|(_, sentence)| sentence));
    }
    result = by_listing(sets, grammar, max_length, EXERCISE_LISTING_STEPS, cancel);
    if result.search.difference.is_none() && !is_bounded {
        suspects.extend(covering_sentences(grammar, |_| false, SENTENCES_THROUGH_PRODUCTIONS));
        suspects.sort_by_key(Vec::len);
        result.probes = suspects.len();
        result.search.difference = first_difference(sets, grammar, suspects, cancel);
    }
    Ok(result)
}

fn by_listing(
    sets: &[Set],
    grammar: &Grammar,
    max_length: usize,
    most_steps: u64,
    cancel: &Cancel,
) -> Equivalence {
    let found = super::differences::within(Reference::Sets(sets), grammar, max_length, most_steps, cancel);
    let firsts = [(Side::First, found.missing.first()), (Side::Second, found.extra.first())];
    let mut result = Equivalence::default();
    result.search.equal_below = found.counts.iter().take_while(|&&counts| counts == [0, 0]).count();
    result.search.difference = firsts
        .into_iter()
        .filter_map(|(side, it)| Some((side, it?.clone())))
        .min_by_key(|(_, sentence)| sentence.len());
    result
}

/// The methods that need no grammar for the sets.
fn prove(sets: &[Set], grammar: &Grammar, cancel: &Cancel) -> Option<(Proof, Outcome)> {
    let (grammar, effort) = (proper(grammar, grammar.terminal_count())?, Effort::new(PROOF_STEPS, cancel));
    if let Some((frame, generators)) = as_exponents(sets) {
        return Some((Proof::Bounded, bounded::compare(&frame, &generators, &grammar, &effort)?));
    }
    let (weights, hull) = as_counts(sets)?;
    let has_the_same_letters = weights.iter().map(|&(letter, _)| letter).eq(counting::letters_of(&grammar));
    (has_the_same_letters && counting::full_hull(&grammar, &weights, &effort)? == Some(hull))
        .then_some((Proof::Counting, Outcome::Equal))
}

fn first_difference(
    sets: &[Set],
    grammar: &Grammar,
    suspects: Vec<Vec<Terminal>>,
    cancel: &Cancel,
) -> Option<(Side, Vec<Terminal>)> {
    let (parser, effort) = (Parser::new(grammar), Effort::new(PROOF_STEPS, cancel));
    suspects.into_iter().find_map(|sentence| {
        let is_meant =
            sets.iter().map(|set| set.has(&sentence, &effort)).collect::<Option<Vec<_>>>()?.contains(&true);
        let is_derived = parser.parse(&sentence, Parser::MOST_STEPS / 10, cancel).ok()?.is_ok();
        (is_meant != is_derived).then_some((if is_meant { Side::First } else { Side::Second }, sentence))
    })
}
