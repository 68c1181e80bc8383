//! Whether two grammars have the same language. That is undecidable, so there are proofs that cover some pairs, and
//! searches for a difference that cover the others as well as they can.

mod ll1_pair;
mod probe;
mod same_shape;
mod shrink;
mod through_productions;

use self::probe::Prober;
use crate::sentences::longest_sentence;
use crate::{Cancel, Comparison, Grammar, Halt, Side, Terminal, compare};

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
    let suspect = match ll1_pair::decide(grammars, cancel) {
        ll1_pair::Outcome::Equal => return proved(Proof::Ll1),
        ll1_pair::Outcome::Differ(side, sentence) => Some((side, sentence)),
        ll1_pair::Outcome::Unknown => None,
    };
    let longest = grammars.map(|grammar| longest_sentence(grammar, cancel));
    let length_to_list = match longest {
        [Some(one), Some(other)] if !is_bounded => {
            max_length.max(one.max(other).try_into().unwrap_or(usize::MAX))
        }
        _ => max_length,
    };
    let mut result = Equivalence {
        search: compare(grammars, length_to_list, cancel, progress)?,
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
