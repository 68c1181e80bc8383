//! Comparing the languages of two files.

use grammar_theory::{Cancel, Side};

use super::Verdict;
use super::letters::reach;
use super::pair::Pair;
use crate::{Analysis, Refusal, plural};

/// Each file comes with what to call it. Terminals match by name, so the notations may differ.
/// `progress` gets each length as it is begun.
pub fn compare(
    files: [(&str, &Analysis); 2],
    max_length: usize,
    cancel: &Cancel,
    progress: &dyn Fn(usize),
) -> Result<Verdict, Refusal> {
    let [(_, first), (_, second)] = files;
    first.require_whole().and(second.require_whole())?;
    let pair = Pair::new(first, second)?;
    let max_length = reach(&pair.grammars(), pair.grain(), max_length);
    let result = grammar_theory::compare(pair.grammars(), max_length, cancel, progress)?;

    let listed =
        result.equal_below.checked_sub(1).map_or("no length could be listed in full".to_owned(), |length| {
            format!("no difference up to length {length}")
        });
    let summary = match &result.difference {
        Some((side, sentence)) => {
            let [(has, owner), (lacks, _)] = if *side == Side::First { files } else { [files[1], files[0]] };
            let shown = pair.show(owner, sentence);
            let is_shortest = sentence.len() <= result.equal_below;
            let aside = if is_shortest {
                "a shortest difference".to_owned()
            } else {
                format!("found at random, so a shorter one may exist; {listed}")
            };
            format!("`{shown}` is in {has} but not in {lacks} ({aside})")
        }
        None if result.is_exhaustive => {
            "no difference: both languages are finite, and were compared whole".to_owned()
        }
        None if result.equal_below > max_length => listed,
        None => format!(
            "{listed}; longer sentences are too many to list, and {} from both sides showed none either",
            plural(result.samples, "random one")
        ),
    };
    Ok(Verdict { is_finding: result.difference.is_some(), summary, trees: Vec::new() })
}
