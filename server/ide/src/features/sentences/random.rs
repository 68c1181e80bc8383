//! Drawing sentences at random.

use grammar_theory::{Cancel, RandomSentences};

use crate::phrases::plural;
use crate::{Analysis, Refusal};

/// Of a large class of characters, only the first so many are drawn, which are the legible ones.
const MOST_SPELLINGS: usize = 100;

impl Analysis {
    /// By weight where there are weights, and else evenly over the derivations of a length. It never runs out.
    pub fn random_sentences(
        &self,
        length: Option<usize>,
        seed: u64,
        cancel: &Cancel,
    ) -> Result<impl Iterator<Item = Result<String, Refusal>>, Refusal> {
        self.require_whole()?;
        let weights = self.complete_weights()?.map(|weights| &weights.values[..]);
        let lettered = self.grain().map(|grain| self.lettered(grain)).transpose()?;
        let grammar = lettered.as_ref().map_or(&self.grammar, |lettered| &lettered.grammar);
        let mut source = RandomSentences::new(grammar, weights, seed, cancel);
        let none = move || {
            let of_length =
                length.map_or(String::new(), |length| format!(" of {}", plural(length, "terminal")));
            Refusal::Impossible(format!(
                "there is no sentence{of_length}{}",
                if weights.is_some() { " that has any weight" } else { "" }
            ))
        };
        Ok(std::iter::repeat_with(move || {
            let sentence = source.draw(length)?.ok_or_else(none)?;
            let (Some(lettered), [_, ..]) = (&lettered, &sentence[..]) else {
                return Ok(self.list_sentence(&sentence));
            };
            let mut pieces = Vec::new();
            for terminal in sentence {
                let mut spellings: Vec<String> =
                    lettered.alphabet.spellings(terminal).take(MOST_SPELLINGS).collect();
                pieces.push(spellings.swap_remove(source.below(spellings.len() as u32) as usize));
            }
            Ok(self.join_letters(&pieces, lettered.grain))
        }))
    }
}
