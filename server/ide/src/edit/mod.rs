//! From an intended grammar to the smallest text edits that write it.

mod convert;
mod format;
mod lexicon;
mod lists;
mod naming;
mod placement;
mod starts;
mod verify;

use grammar_syntax::{Edit, MOST_BYTES, Obstacle, merged, trimmed};
use grammar_theory::{Cancel, Declined, Rewrite};

pub use self::convert::Target;
pub(crate) use self::lexicon::Lexicon;
pub(crate) use self::verify::{Intent, Repair};
use crate::Analysis;

/// Why there is no edit.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Refusal {
    #[error("the language is empty, so the start symbol would be left without a rule")]
    EmptyLanguage,
    #[error("too-large: {0}")]
    TooLarge(String),
    #[error("the file has a syntax error, so its language is not known")]
    SyntaxError,
    #[error("it would make the weights wrong")]
    Weighted,
    #[error("the result would not read back as intended in this file's notation: {0}")]
    Misread(String),
    #[error("{0}")]
    Impossible(String),
    /// The doubt, and how to settle it.
    #[error("it would delete a rule that another reading of the file needs: {0}")]
    Doubt(String),
    #[error("it was cancelled")]
    Cancelled,
}

impl From<Declined> for Refusal {
    fn from(declined: Declined) -> Self {
        match declined {
            Declined::EmptyLanguage => Refusal::EmptyLanguage,
            Declined::Cancelled => Refusal::Cancelled,
            Declined::TooManyProductions(_) | Declined::TooManySymbols(_) => {
                Refusal::TooLarge(declined.to_string())
            }
        }
    }
}

impl From<Obstacle> for Refusal {
    fn from(obstacle: Obstacle) -> Self {
        match obstacle {
            Obstacle::Weights => Refusal::Weighted,
            _ => Refusal::Impossible("the rules of this file cannot be rewritten".to_owned()),
        }
    }
}

/// The checked edits that turn the file into `rewrite`.
pub(crate) fn write_rewrite(
    analysis: &Analysis,
    rewrite: &Rewrite,
    lexicon: &Lexicon,
    cancel: &Cancel,
) -> Result<Vec<Edit>, Refusal> {
    analysis.require_no_disputed_deletion(&rewrite.grammar)?;
    let placement = placement::Placement::new(analysis, rewrite, &lexicon.order);
    if let Some(obstacle) = analysis.document().obstacle()
        && !placement.only_removes_whole_rules()
    {
        return Err(obstacle.into());
    }
    let bytes =
        placement.new_productions().map(|p| lexicon.least_length(rewrite.grammar.body(p))).sum::<usize>();
    if bytes > MOST_BYTES {
        return Err(too_many_bytes(bytes));
    }
    let text = String::from(analysis.document().text());
    let lines = analysis.document().lines(&text);
    let mut edits = starts::redeclare(analysis, lines, rewrite.grammar.roots(), lexicon);
    edits.extend(analysis.document().revise(&text, &placement.revision(&text, lexicon)));
    let edits = trimmed(&text, merged(edits));
    if cancel.is_cancelled() {
        return Err(Refusal::Cancelled);
    }
    Intent::new(analysis, &rewrite.grammar, lexicon).check(&text, edits, Repair::WithPins)
}

fn too_many_bytes(bytes: usize) -> Refusal {
    Refusal::TooLarge(format!("the result would have at least {bytes} bytes, and the limit is {MOST_BYTES}"))
}
