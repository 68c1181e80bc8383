//! A place with two readings.

use grammar_syntax::Span;
use grammar_theory::Nonterminal;

/// A meaning, and the pins that choose it.
pub(crate) type Reading = (String, String);

/// What settles a question.
#[derive(Clone, Debug)]
pub(crate) enum Remedy {
    /// Between spaces.
    Pins(String),
    Start(Nonterminal),
    CommentOutFrom(u32),
}

pub(crate) struct Question {
    pub(crate) span: Span,
    pub(crate) text: String,
    /// The title of each reading's fix. The current reading comes first.
    pub(crate) readings: Vec<(String, Remedy)>,
    /// The current reading is the usual one, so the question must not fail a check.
    pub(crate) is_mild: bool,
    /// The symbols that the other reading needs, where that is known without trying it.
    pub(crate) disputed: Option<Vec<Nonterminal>>,
    /// What to do, where no pin keeps the current reading.
    pub(crate) advice: Option<&'static str>,
}

impl Question {
    pub(crate) fn new(span: Span, text: String, readings: Vec<(String, Remedy)>) -> Self {
        Self { span, text, readings, is_mild: false, disputed: None, advice: None }
    }

    pub(crate) fn between(span: Span, subject: &str, [current, (meaning, pins)]: [Reading; 2]) -> Self {
        let mut question = Self::misspelt(span, subject, current, &meaning);
        question.readings.push((format!("Read {subject} as {meaning}"), Remedy::Pins(pins)));
        question
    }

    /// No pin gives the `other` meaning: the text has to change.
    pub(crate) fn misspelt(span: Span, subject: &str, (meaning, pins): Reading, other: &str) -> Self {
        let text = format!("{subject} is read as {meaning}, but may be meant as {other}");
        Self::new(span, text, vec![(format!("Read {subject} as {meaning}"), Remedy::Pins(pins))])
    }

    pub(crate) fn mild(self) -> Self {
        Self { is_mild: true, ..self }
    }

    pub(crate) fn disputing(self, symbols: Vec<Nonterminal>) -> Self {
        Self { disputed: Some(symbols), ..self }
    }

    pub(crate) fn advising(self, advice: &'static str) -> Self {
        Self { advice: Some(advice), ..self }
    }
}

/// The symbols that the other reading of a question needs.
pub(crate) struct Dispute {
    /// The index of the question among those of its file.
    pub(crate) question: usize,
    /// Never empty.
    pub(crate) symbols: Vec<Nonterminal>,
}
