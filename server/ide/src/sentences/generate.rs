//! Listing sentences, shortest first.

use grammar_theory::{Cancel, Sentences, Terminal};

use super::letters::{join_letters, lettered_grammar};
use super::text::list_sentence;
use crate::refusal::require_whole;
use crate::{Analysis, Refusal};

/// The most sentences that one row of letters is spelt out into, since they are held together.
const MOST_SPELLINGS: usize = 100_000;

pub(crate) fn generate(
    analysis: &Analysis,
    count: usize,
    cancel: &Cancel,
) -> Result<impl Iterator<Item = Result<String, Refusal>>, Refusal> {
    require_whole(analysis)?;
    let lettered =
        analysis.file_format().grain().map(|grain| lettered_grammar(analysis, grain)).transpose()?;
    let grammar = lettered.as_ref().map_or(&analysis.grammar, |lettered| &lettered.grammar);
    let mut sentences = Some(Sentences::new(grammar, count, cancel)?);
    let lengths = std::iter::from_fn(move || {
        let source = sentences.as_mut().filter(|source| !source.is_finished())?;
        Some(match source.check_reach().and_then(|()| source.next_length()) {
            Ok(batch) => batch.into_iter().map(Ok).collect(),
            Err(halt) => {
                sentences = None;
                vec![Err(halt.into())]
            }
        })
    });
    let spell = move |sentence: Result<Vec<Terminal>, Refusal>| match (sentence, &lettered) {
        (Err(refusal), _) => vec![Err(refusal)],
        (Ok(sentence), Some(lettered)) if !sentence.is_empty() => {
            let spellings = lettered.spell_all(&sentence, count.min(MOST_SPELLINGS + 1));
            let mut lines: Vec<_> =
                spellings.iter().map(|pieces| Ok(join_letters(analysis, pieces, lettered.grain))).collect();
            if let Some(beyond) = lines.get_mut(MOST_SPELLINGS) {
                *beyond = Err(Refusal::TooLarge(format!(
                    "classes give more than {MOST_SPELLINGS} sentences of one shape"
                )));
            }
            lines
        }
        (Ok(sentence), _) => vec![Ok(list_sentence(analysis, &sentence))],
    };
    Ok(lengths.flatten().flat_map(spell).take(count))
}
