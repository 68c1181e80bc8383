//! Drawing sentences at random.

use grammar_theory::{Cancel, RandomSentences};

use super::letters::{join_letters, lettered_grammar};
use super::text::list_sentence;
use crate::refusal::require_whole;
use crate::weights::complete_weights;
use crate::wording::phrases::plural;
use crate::{Analysis, Refusal};

/// Of a large class of characters, only the first so many are drawn, which are the legible ones.
const MOST_SPELLINGS: usize = 100;

pub(crate) fn random_sentences(
    analysis: &Analysis,
    length: Option<usize>,
    seed: u64,
    cancel: &Cancel,
) -> Result<impl Iterator<Item = Result<String, Refusal>>, Refusal> {
    require_whole(analysis)?;
    let weights = complete_weights(analysis)?.map(|weights| &weights.values[..]);
    let lettered =
        analysis.file_format().grain().map(|grain| lettered_grammar(analysis, grain)).transpose()?;
    let grammar = lettered.as_ref().map_or(&analysis.grammar, |lettered| &lettered.grammar);
    let mut source = RandomSentences::new(grammar, weights, seed, cancel);
    let none = move || {
        let of_length = length.map_or(String::new(), |length| format!(" of {}", plural(length, "terminal")));
        Refusal::Impossible(format!(
            "there is no sentence{of_length}{}",
            if weights.is_some() { " that has any weight" } else { "" }
        ))
    };
    Ok(std::iter::repeat_with(move || {
        let sentence = source.draw(length)?.ok_or_else(none)?;
        let (Some(lettered), [_, ..]) = (&lettered, &sentence[..]) else {
            return Ok(list_sentence(analysis, &sentence));
        };
        let mut pieces = Vec::new();
        for terminal in sentence {
            let mut spellings: Vec<String> =
                lettered.alphabet.spellings(terminal).take(MOST_SPELLINGS).collect();
            pieces.push(spellings.swap_remove(source.below(spellings.len() as u32) as usize));
        }
        Ok(join_letters(analysis, &pieces, lettered.grain))
    }))
}
