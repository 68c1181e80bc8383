//! Listing sentences, shortest first.

use grammar_theory::{Cancel, Sentences};

use crate::{Analysis, Refusal};

impl Analysis {
    /// At most `count` sentences. The list ends in a refusal if the next is out of reach.
    pub fn generate(
        &self,
        count: usize,
        cancel: &Cancel,
    ) -> Result<impl Iterator<Item = Result<String, Refusal>>, Refusal> {
        self.require_whole()?;
        let mut sentences = Some(Sentences::new(&self.grammar, count, cancel)?);
        let lengths = std::iter::from_fn(move || {
            let source = sentences.as_mut().filter(|source| !source.is_finished())?;
            Some(match source.check_reach().and_then(|()| source.next_length()) {
                Ok(batch) => batch.iter().map(|sentence| Ok(self.list_sentence(sentence))).collect(),
                Err(halt) => {
                    sentences = None;
                    vec![Err(halt.into())]
                }
            })
        });
        Ok(lengths.flatten().take(count))
    }
}
