//! How likely a sentence is, in a file with weights.

use grammar_theory::internal::product_of;
use grammar_theory::{Cancel, Likelihood, Parser, Tree, WeightedParser};

use super::ParseTree;
use super::derivation::productions_in;
use super::text::read_sentence;
use super::unspaced::parse_text;
use crate::refusal::require_whole;
use crate::weights::{complete_weights, refusal_without_weights, weight_refusal};
use crate::{Analysis, Refusal};

/// The numbers are text, since they can be far smaller than any float.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Probability {
    /// The total probability of all the trees of the sentence.
    pub total: String,
    pub of_best_tree: String,
    /// None if the probability is 0.
    pub best_tree: Option<ParseTree>,
    pub is_zero: bool,
}

/// Whether every alternative has a weight.
pub(crate) fn has_probabilities(analysis: &Analysis) -> bool {
    matches!(complete_weights(analysis), Ok(Some(_)))
}

pub(crate) fn probability(
    analysis: &Analysis,
    sentence: &str,
    cancel: &Cancel,
) -> Result<Probability, Refusal> {
    let Likelihood { total, best, tree, .. } = likelihood_of(analysis, sentence, cancel)?;
    let best_tree = tree.map(|tree| ParseTree::new(analysis, &tree, &[]));
    Ok(Probability {
        total: total.to_string(),
        of_best_tree: best.to_string(),
        best_tree,
        is_zero: total.is_zero(),
    })
}

pub(super) fn likelihood_of(analysis: &Analysis, text: &str, cancel: &Cancel) -> Result<Likelihood, Refusal> {
    require_whole(analysis)?;
    let weights = complete_weights(analysis)?.ok_or_else(|| refusal_without_weights(analysis))?;
    let build = || {
        WeightedParser::new(&analysis.grammar, &weights.values)
            .map_err(|error| weight_refusal(analysis, error))
    };
    let parser = analysis.weighted_parser.get_or_init(build).as_ref().map_err(Refusal::clone)?;
    let mut sentence = read_sentence(analysis, text);
    // If some word is not a terminal, parse the text to find how to split it into terminals.
    if sentence.terminals.iter().any(|terminal| terminal.index() >= analysis.grammar.terminal_count()) {
        (sentence, _) = parse_text(analysis, text, Parser::MOST_STEPS, cancel)?;
    }
    Ok(parser.likelihood(&sentence.terminals, cancel)?)
}

/// None unless every alternative has a weight. A production that is written twice has the sum.
pub(super) fn probability_of_a_tree(analysis: &Analysis, tree: &Tree) -> Option<String> {
    let (grammar, weights) = (&analysis.grammar, complete_weights(analysis).ok()??);
    let weight = |(head, body): (_, Vec<_>)| {
        grammar
            .productions_of(head)
            .iter()
            .filter(|&&it| grammar.body(it) == body)
            .map(|&it| weights.values[it])
            .sum()
    };
    Some(product_of(productions_in(tree).map(weight)).to_string())
}
