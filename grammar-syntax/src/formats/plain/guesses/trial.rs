//! What one kind of evidence proposes.

use crate::Span;

/// A place with two readings, and the evidence for the less obvious one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Guess {
    pub span: Span,
    /// Starts "… is read as".
    pub subject: String,
    /// What the signs alone say.
    pub first: Choice,
    pub proposed: Choice,
    /// Completes "…, since".
    pub reason: String,
    /// The file is read as proposed.
    pub is_taken: bool,
    /// The author should be asked.
    pub is_doubtful: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Choice {
    /// Completes "… is read as".
    pub meaning: String,
    /// Each is `key=value`. None if only other text can have this meaning.
    pub pins: Vec<String>,
}

/// When a proposal is taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Condition {
    Always,
    IfFewerFaults,
    /// Taken if it has fewer faults, and else put to the author.
    IfFewerFaultsOrElseAsk,
    /// It is only put to the author.
    Never,
}

pub(super) struct Trial {
    pub(super) guess: Guess,
    pub(super) condition: Condition,
}

impl Trial {
    /// `first` and `proposed` are each a meaning and its pins between spaces.
    pub(super) fn new(
        span: Span,
        subject: &str,
        first: (&str, &str),
        proposed: (&str, &str),
        reason: &str,
    ) -> Self {
        let choice = |(meaning, pins): (&str, &str)| Choice {
            meaning: meaning.to_owned(),
            pins: pins.split_whitespace().map(str::to_owned).collect(),
        };
        let guess = Guess {
            span,
            subject: subject.to_owned(),
            first: choice(first),
            proposed: choice(proposed),
            reason: reason.to_owned(),
            is_taken: false,
            is_doubtful: false,
        };
        Self { guess, condition: Condition::Always }
    }

    pub(super) fn if_fewer_faults(self) -> Self {
        Self { condition: Condition::IfFewerFaults, ..self }
    }

    pub(super) fn if_fewer_faults_or_else_asking(self) -> Self {
        Self { condition: Condition::IfFewerFaultsOrElseAsk, ..self.doubtful_if(true) }
    }

    pub(super) fn doubtful_if(mut self, is_doubtful: bool) -> Self {
        self.guess.is_doubtful = is_doubtful;
        self
    }

    pub(super) fn only_asking(self) -> Self {
        Self { condition: Condition::Never, ..self.doubtful_if(true) }
    }
}

/// The user's text for a message: short, between backticks, and with no control characters.
pub(super) fn shown(text: &str) -> String {
    const LONGEST: usize = 40;
    let start: String = text.chars().take(LONGEST).map(|c| if c.is_control() { ' ' } else { c }).collect();
    format!("`{start}{}`", if text.chars().nth(LONGEST).is_some() { "…" } else { "" })
}
