//! A place with two readings.

use grammar_syntax::Span;
use grammar_theory::Nonterminal;

use crate::Analysis;
use crate::edit::pin_comment;

/// A meaning, and the pins that choose it.
pub(super) type Reading = (String, String);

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
    pub(super) is_mild: bool,
    /// The symbols that the other reading needs, where that is known without trying it.
    pub(crate) disputed: Option<Vec<Nonterminal>>,
    /// What to do, where no pin keeps the current reading.
    advice: Option<&'static str>,
}

impl Question {
    pub(super) fn new(span: Span, text: String, readings: Vec<(String, Remedy)>) -> Self {
        Self { span, text, readings, is_mild: false, disputed: None, advice: None }
    }

    pub(super) fn between(span: Span, subject: &str, [current, (meaning, pins)]: [Reading; 2]) -> Self {
        let mut question = Self::misspelt(span, subject, current, &meaning);
        question.readings.push((format!("Read {subject} as {meaning}"), Remedy::Pins(pins)));
        question
    }

    /// No pin gives the `other` meaning: the text has to change.
    pub(super) fn misspelt(span: Span, subject: &str, (meaning, pins): Reading, other: &str) -> Self {
        let text = format!("{subject} is read as {meaning}, but may be meant as {other}");
        Self::new(span, text, vec![(format!("Read {subject} as {meaning}"), Remedy::Pins(pins))])
    }

    pub(super) fn mild(self) -> Self {
        Self { is_mild: true, ..self }
    }

    pub(super) fn disputing(self, symbols: Vec<Nonterminal>) -> Self {
        Self { disputed: Some(symbols), ..self }
    }

    pub(super) fn advising(self, advice: &'static str) -> Self {
        Self { advice: Some(advice), ..self }
    }

    pub(crate) fn help(&self, analysis: &Analysis) -> String {
        if let Some(advice) = self.advice {
            return advice.to_owned();
        }
        let line = |(_, remedy): &(String, Remedy)| match remedy {
            Remedy::Pins(pins) => Some(format!("`{}`", pin_comment(analysis.document(), pins))),
            Remedy::Start(start) => Some(format!("`%start {}`", analysis.show(*start))),
            Remedy::CommentOutFrom(_) => None,
        };
        match &self.readings.iter().filter_map(line).collect::<Vec<_>>()[..] {
            [only] if self.readings.len() > 1 => format!("make comments of one, or add the line {only}"),
            [only] => format!("if it is read as meant, add the line {only}"),
            lines => format!("say which with the line {}", lines.join(" or ")),
        }
    }
}
