//! Whether a file has weights to work with, and the words for why not.

pub(crate) mod written;

use grammar_syntax::{Comment, comment_text};
use grammar_theory::{Production, WeightError};

use self::written::Weights;
use crate::wording::phrases::{show, show_production};
use crate::{Analysis, Refusal};

/// None in a file without weights.
pub(crate) fn written_weights(analysis: &Analysis) -> Option<&Weights> {
    let read = || Weights::read(analysis.document(), &analysis.grammar, &analysis.sources);
    if analysis.notation().weighted { Some(analysis.weights.get_or_init(read)) } else { None }
}

/// None in a file without weights. A file that lacks some is refused.
pub(crate) fn complete_weights(analysis: &Analysis) -> Result<Option<&Weights>, Refusal> {
    let Some(weights) = written_weights(analysis) else { return Ok(None) };
    match weights.spans.iter().position(Option::is_none).map(Production::new) {
        Some(bare) => {
            let line = analysis.line_number(analysis.production_span(bare).start);
            Err(Refusal::Impossible(format!(
                "`{}` on line {line} has no weight, though others have weights",
                show_production(analysis, bare)
            )))
        }
        None => Ok(Some(weights)),
    }
}

pub(crate) fn refusal_without_weights(analysis: &Analysis) -> Refusal {
    let is_number = |comment: &&Comment| {
        comment_text(&analysis.document().slice(comment.span)).trim().parse::<f64>().is_ok()
    };
    // This runs for every tree of a sentence, so look at the comments only if there are enough of them to be weights.
    let (comments, half) = (&analysis.tree().comments, analysis.tree().rules.len() / 2);
    let has_numbers_in_comments = comments.len() > half && comments.iter().filter(is_number).count() > half;
    let cause = if has_numbers_in_comments {
        ": its numbers are in comments, and a weight is written `[0.5]`"
    } else {
        ""
    };
    Refusal::Impossible(format!("the grammar has no weights{cause}"))
}

pub(crate) fn weight_refusal(analysis: &Analysis, error: WeightError) -> Refusal {
    match error {
        WeightError::Declined(declined) => declined.into(),
        WeightError::Diverges(symbol) => Refusal::Impossible(format!(
            "the weights diverge: those of the ways from `{}` back to itself, with no terminal, add up without end",
            show(analysis, symbol)
        )),
        WeightError::TooEntangled(symbol, most) => Refusal::TooLarge(format!(
            "`{}` is on a cycle of more than {most} symbols, whose weights would have to be solved for together",
            show(analysis, symbol)
        )),
        WeightError::Leaks(symbol, sum) => Refusal::Impossible(format!(
            "the weights of `{}` would sum to {} and not to 1, or else sentences would change their probabilities: some weight goes to no sentence, through a useless symbol or a rule that does not sum to 1",
            show(analysis, symbol),
            rounded(sum)
        )),
        _ => Refusal::Weighted,
    }
}

/// `value` rounded to four significant digits, for a message.
pub(crate) fn rounded(value: f64) -> f64 {
    format!("{value:.3e}").parse().unwrap_or(value)
}
