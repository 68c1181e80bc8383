//! Looking for a sentence with two trees.

use grammar_theory::{Cancel, find_ambiguity};

use super::{ParseTree, Verdict};
use crate::{Analysis, Refusal};

impl Analysis {
    /// `progress` gets each length as it is begun.
    pub fn ambiguity(
        &self,
        max_length: usize,
        cancel: &Cancel,
        progress: &dyn Fn(usize),
    ) -> Result<Verdict, Refusal> {
        self.require_whole()?;
        let result = find_ambiguity(&self.grammar, max_length, cancel, progress)?;
        let searched =
            format!("no ambiguous sentence up to length {}", result.unambiguous_below.saturating_sub(1));
        let summary = match &result.found {
            Some((sentence, _)) => {
                format!("ambiguous: `{}` is a shortest sentence with two trees", self.show_sentence(sentence))
            }
            None if result.is_exhaustive => {
                "unambiguous: the language is finite, and each sentence has one tree".to_owned()
            }
            None if result.unambiguous_below > max_length => searched,
            None => searched + "; longer sentences are too many to search",
        };
        let trees =
            result.found.iter().flat_map(|(_, trees)| trees).map(|tree| ParseTree::new(self, tree)).collect();
        Ok(Verdict { is_finding: result.found.is_some(), summary, trees })
    }
}
