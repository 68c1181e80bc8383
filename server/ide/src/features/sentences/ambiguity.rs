//! Looking for a sentence with two trees.

use grammar_theory::{Cancel, Terminal, Tree, find_ambiguity};

use super::letters::reach;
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
        let lettered = self.grain().map(|grain| self.lettered(grain)).transpose()?;
        let grammar = lettered.as_ref().map_or(&self.grammar, |lettered| &lettered.grammar);
        let max_length = reach(&[grammar], self.grain(), max_length);
        let result = find_ambiguity(grammar, max_length, cancel, progress)?;
        let show = |sentence: &[Terminal]| match &lettered {
            Some(lettered) => self.join_letters(&lettered.spell(sentence), lettered.grain),
            None => self.show_sentence(sentence),
        };
        let draw = |sentence: &[Terminal], tree: &Tree| match &lettered {
            Some(lettered) => {
                let (tree, texts) = lettered.fold(tree, &lettered.spell(sentence));
                ParseTree::new(self, &tree, &texts)
            }
            None => ParseTree::new(self, tree, &[]),
        };
        let searched =
            format!("no ambiguous sentence up to length {}", result.unambiguous_below.saturating_sub(1));
        let summary = match &result.found {
            Some((sentence, _)) => {
                format!("ambiguous: `{}` is a shortest sentence with two trees", show(sentence))
            }
            None if result.is_exhaustive => {
                "unambiguous: the language is finite, and each sentence has one tree".to_owned()
            }
            None if result.unambiguous_below > max_length => searched,
            None => searched + "; longer sentences are too many to search",
        };
        let trees = result
            .found
            .iter()
            .flat_map(|(sentence, trees)| trees.iter().map(|tree| draw(sentence, tree)))
            .collect();
        Ok(Verdict { is_finding: result.found.is_some(), summary, trees })
    }
}
