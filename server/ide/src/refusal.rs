//! The error of every edit and every search.

use grammar_theory::Declined;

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
    #[error(
        "it would make the weights wrong, since cfgls has no form of this rewrite that keeps each sentence's probability"
    )]
    Weighted,
    #[error("the result would not read back as intended in this file's notation: {0}")]
    Misread(String),
    #[error("{0}")]
    Impossible(String),
    /// The doubt, and how to settle it.
    #[error("it would delete a rule that another reading of the file needs: {0}")]
    Doubt(String),
    /// What the edit would do to a file that may be misread, the question, and how to answer it.
    #[error("{0}")]
    Unanswered(String),
    #[error("it was cancelled")]
    Cancelled,
}

/// Nothing is said of the language of a file that has a syntax error.
pub(crate) fn require_whole(analysis: &Analysis) -> Result<(), Refusal> {
    if analysis.is_broken() { Err(Refusal::SyntaxError) } else { Ok(()) }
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
