//! Whether two grammars have the same language. That is undecidable, so there are proofs that cover some pairs, and
//! searches for a difference that cover the others as well as they can.

pub(crate) mod bounded;
pub(crate) mod counting;
mod induction;
mod learning;
mod ll1_pair;
mod members;
#[cfg(test)]
mod near_pairs;
mod probe;
pub(crate) mod proper;
pub(crate) mod regular;
mod rewrite_apart;
mod same_shape;
mod shrink;
mod through_productions;

use self::probe::Prober;
use crate::effort::Effort;
use crate::sentences::{MOST_LISTING_STEPS, compare_by_listing, compare_within, longest_sentence};
use crate::{Cancel, Comparison, Grammar, Halt, Parser, Side, Terminal};

/// For the listing that comes before the proofs. It shows most wrong answers to be wrong.
pub(crate) const FIRST_LISTING_STEPS: u64 = 30_000;
/// For the listing that comes after them, if both grammars are as small as [`EXERCISE_SIZE`] and no long sentences
/// are asked for.
pub(crate) const EXERCISE_LISTING_STEPS: u64 = 3_000_000;
const EXERCISE_SIZE: usize = 1_000;
const USUAL_MAX_LENGTH: usize = 12;
/// For each method of proof.
pub(crate) const PROOF_STEPS: usize = 6_000_000;

/// What a method has found out about two languages, ε aside.
#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Outcome {
    Equal,
    /// A sentence that just one of the two should have. It is parsed before it is believed.
    Suspect(Vec<Terminal>),
}

type Method = fn([&Grammar; 2], &Effort) -> Option<Outcome>;

/// The methods that work on proper grammars. Those that give up quickly come first.
const METHODS: [(Proof, Method); 4] = [
    (Proof::Bounded, bounded::decide),
    (Proof::Counting, counting::decide),
    (Proof::Regular, regular::decide),
    (Proof::Induction, induction::decide),
];

/// Why two languages are equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Proof {
    /// Both are finite, and were listed whole.
    Finite,
    /// The grammars are the same up to names, as they are or once simplified.
    SameShape,
    /// Both are LL(1), and their parsers accept the same.
    Ll1,
    /// One is what a transformation makes of the other.
    Rewrite,
    /// Both are regular, and have the same minimal automaton.
    Regular,
    /// Both lie inside some `w₁* … wₙ*`, and have the same exponents.
    Bounded,
    /// Both are all the words with one balance of their letters.
    Counting,
    /// Each covers the other, by induction on the length of sentences.
    Induction,
}

#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Equivalence {
    pub proof: Option<Proof>,
    /// The difference, and how far listing and random sentences got.
    pub search: Comparison,
    /// How many sentences through the productions were tried.
    pub probes: usize,
}

/// Both grammars must number their terminals alike. `progress` gets each length as it is begun. With `is_bounded`, a
/// difference of more than `max_length` terminals is not looked for.
pub fn equivalence(
    grammars: [&Grammar; 2],
    max_length: usize,
    is_bounded: bool,
    cancel: &Cancel,
    progress: &dyn Fn(usize),
) -> Result<Equivalence, Halt> {
    let proved = |proof| Ok(Equivalence { proof: Some(proof), ..Equivalence::default() });
    if same_shape::holds(grammars, cancel) {
        return proved(Proof::SameShape);
    }
    let mut suspect = match ll1_pair::decide(grammars, cancel) {
        ll1_pair::Outcome::Equal => return proved(Proof::Ll1),
        ll1_pair::Outcome::Differ(side, sentence) => Some((side, sentence)),
        ll1_pair::Outcome::Unknown => None,
    };
    let length_to_list = match grammars.map(|grammar| longest_sentence(grammar, cancel)) {
        [Some(one), Some(other)] if !is_bounded => {
            max_length.max(one.max(other).try_into().unwrap_or(usize::MAX))
        }
        _ => max_length,
    };
    let first_look = compare_by_listing(grammars, length_to_list, FIRST_LISTING_STEPS, cancel)?;
    if first_look.difference.is_some() || first_look.is_exhaustive {
        let proof = first_look.is_exhaustive.then_some(Proof::Finite);
        return Ok(Equivalence { proof, search: first_look, probes: 0 });
    }
    // The methods leave ε aside, so the listing must have got past it.
    if first_look.equal_below > 0 && suspect.is_none() {
        match prove(grammars, cancel) {
            Some((proof, Outcome::Equal)) => return proved(proof),
            Some((_, Outcome::Suspect(sentence))) => {
                suspect = owner_of(grammars, &sentence, cancel).zip(Some(sentence))
            }
            None => {}
        }
    }
    let is_an_exercise =
        max_length <= USUAL_MAX_LENGTH && grammars.iter().all(|it| it.size() <= EXERCISE_SIZE);
    let most_steps = if is_an_exercise { EXERCISE_LISTING_STEPS } else { MOST_LISTING_STEPS };
    let mut result = Equivalence {
        search: compare_within(grammars, length_to_list, most_steps, cancel, progress)?,
        ..Equivalence::default()
    };
    if result.search.difference.is_none() && result.search.is_exhaustive {
        result.proof = Some(Proof::Finite);
    }
    let is_shortest = |(_, sentence): &(Side, Vec<Terminal>)| sentence.len() <= result.search.equal_below;
    if is_bounded || result.proof.is_some() || result.search.difference.as_ref().is_some_and(is_shortest) {
        return Ok(result);
    }
    let mut prober = Prober::new(grammars, cancel);
    for (side, sentence) in result.search.difference.take().into_iter().chain(suspect) {
        prober.try_sentence(side, sentence)?;
    }
    through_productions::probe(&mut prober)?;
    result.probes = prober.tried;
    result.search.difference = prober.difference;
    Ok(result)
}

/// The first method that comes to an end.
fn prove(grammars: [&Grammar; 2], cancel: &Cancel) -> Option<(Proof, Outcome)> {
    if rewrite_apart::holds(grammars, cancel) {
        return Some((Proof::Rewrite, Outcome::Equal));
    }
    let letters = grammars[0].terminal_count().max(grammars[1].terminal_count());
    let (one, other) = (proper::proper(grammars[0], letters)?, proper::proper(grammars[1], letters)?);
    METHODS
        .into_iter()
        .find_map(|(proof, decide)| Some((proof, decide([&one, &other], &Effort::new(PROOF_STEPS, cancel))?)))
}

/// The grammar that has `sentence`, if just one does.
fn owner_of(grammars: [&Grammar; 2], sentence: &[Terminal], cancel: &Cancel) -> Option<Side> {
    let has =
        |grammar| Parser::new(grammar).parse(sentence, Parser::MOST_STEPS, cancel).ok().map(|it| it.is_ok());
    match (has(grammars[0])?, has(grammars[1])?) {
        (true, false) => Some(Side::First),
        (false, true) => Some(Side::Second),
        _ => None,
    }
}

/// Runs `decide` on the symbols `S` and `T` of the example in the comment of `source`.
#[cfg(test)]
fn check_example(source: &str, decide: Method) {
    let example = crate::worked_example::Example::in_comment_of(source);
    let from = |name| example.grammar.clone().with_roots(&[example.nonterminal(name)]);
    let [one, other] =
        ["S", "T"].map(|name| proper::proper(&from(name), example.grammar.terminal_count()).unwrap());
    let outcome = decide([&one, &other], &Effort::new(PROOF_STEPS, &Cancel::default()));
    example.assert_result([format!("{:?}", outcome.unwrap()).to_lowercase()]);
}
