//! How likely a sentence is, in a file with weights.

use grammar_theory::{Cancel, Likelihood, Parser, WeightedParser};

use super::ParseTree;
use crate::{Analysis, Refusal};

/// The numbers are text, since they can be far smaller than any float.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Probability {
    /// Of all the trees of the sentence.
    pub total: String,
    pub of_best_tree: String,
    /// None if the probability is 0.
    pub best_tree: Option<ParseTree>,
    pub is_zero: bool,
}

impl Analysis {
    /// Whether every alternative has a weight.
    pub(crate) fn has_probabilities(&self) -> bool {
        matches!(self.complete_weights(), Ok(Some(_)))
    }

    pub fn probability(&self, sentence: &str, cancel: &Cancel) -> Result<Probability, Refusal> {
        let Likelihood { total, best, tree, .. } = self.likelihood(sentence, cancel)?;
        let best_tree = tree.map(|tree| ParseTree::new(self, &tree, &[]));
        Ok(Probability {
            total: total.to_string(),
            of_best_tree: best.to_string(),
            best_tree,
            is_zero: total.is_zero(),
        })
    }

    pub(super) fn likelihood(&self, text: &str, cancel: &Cancel) -> Result<Likelihood, Refusal> {
        self.require_whole()?;
        let weights = self.complete_weights()?.ok_or_else(|| self.refusal_without_weights())?;
        let build = || {
            WeightedParser::new(&self.grammar, &weights.values).map_err(|error| self.weight_refusal(error))
        };
        let parser = self.weighted_parser.get_or_init(build).as_ref().map_err(Refusal::clone)?;
        let mut sentence = self.read_sentence(text);
        // Words that are no terminals are cut into some, by trying to parse.
        if sentence.terminals.iter().any(|terminal| terminal.index() >= self.grammar.terminal_count()) {
            (sentence, _) = self.parse_text(text, Parser::MOST_STEPS, cancel)?;
        }
        Ok(parser.likelihood(&sentence.terminals, cancel)?)
    }
}
