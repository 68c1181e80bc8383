//! `ambiguous-notation`

mod doubts;
mod suspects;

use grammar_syntax::Span;

use super::{Message, Report};
use crate::Analysis;

/// A meaning or a title, and the pin that chooses it.
type Reading = (String, String);

/// A place with two readings.
pub(crate) struct Question {
    pub(crate) span: Span,
    text: String,
    /// The current reading comes first.
    pub(crate) readings: Vec<Reading>,
}

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    for Question { span, text, readings } in questions(analysis) {
        let pins: Vec<_> = readings.iter().map(|(_, pin)| format!("`# cfgls: {pin}`")).collect();
        report
            .add(span, || Message::new(text).help(format!("say which with the line {}", pins.join(" or "))));
    }
}

pub(crate) fn questions(analysis: &Analysis) -> Vec<Question> {
    let mut questions = doubts::questions(analysis);
    questions.extend(suspects::false_bar(analysis));
    if questions.is_empty() {
        questions.extend(suspects::fused_symbols(analysis));
    }
    questions
}

impl Question {
    fn between(span: Span, subject: &str, [current, (meaning, pin)]: [Reading; 2]) -> Self {
        let mut question = Self::misspelt(span, subject, current, &meaning);
        question.readings.push((format!("Read {subject} as {meaning}"), pin));
        question
    }

    /// No pin gives the `other` meaning: the text has to change.
    fn misspelt(span: Span, subject: &str, (meaning, pin): Reading, other: &str) -> Self {
        let text = format!("{subject} is read as {meaning}, but may be meant as {other}");
        Self { span, text, readings: vec![(format!("Read {subject} as {meaning}"), pin)] }
    }
}
