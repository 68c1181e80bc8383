//! A place with two readings.

use super::Choice;
use crate::{Rope, Span};

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Question {
    pub span: Span,
    /// The reading in use.
    pub taken: Choice,
    pub other: Choice,
    /// The evidence for the less obvious of the two. It completes "…, since", and may be empty.
    pub reason: String,
    /// The text, in order, that no edit may copy, move or delete until the question is answered.
    pub unexplained: Vec<Span>,
    /// The reading that was taken is the usual one, so the question must not fail a check.
    pub is_mild: bool,
}

impl Question {
    pub fn new(span: Span, taken: Choice, other: Choice) -> Self {
        Self { span, taken, other, reason: String::new(), unexplained: Vec::new(), is_mild: false }
    }

    /// A question that guards its own span as unexplained text.
    pub(super) fn over(span: Span, taken: Choice, other: Choice) -> Self {
        Self::new(span, taken, other).guarding(vec![span])
    }

    pub fn since(self, reason: &str) -> Self {
        Self { reason: reason.to_owned(), ..self }
    }

    pub fn guarding(self, unexplained: Vec<Span>) -> Self {
        Self { unexplained, ..self }
    }

    pub(super) fn mild(self) -> Self {
        Self { is_mild: true, ..self }
    }

    /// The subject of the sentence "… is read as".
    pub fn subject(&self, text: &Rope) -> String {
        const MOST_CHARACTERS: usize = 40;
        if let Some(subject) = self.taken.subject() {
            return subject.to_owned();
        }
        let written = text.byte_slice(self.span.range());
        let shown: String = written.chars().take(MOST_CHARACTERS).map(printable).collect();
        format!("`{shown}{}`", if written.len_chars() > MOST_CHARACTERS { "…" } else { "" })
    }

    pub fn in_words(&self, text: &Rope) -> String {
        let (subject, taken, other) = (self.subject(text), self.taken.meaning(), self.other.meaning());
        let since = if self.reason.is_empty() { String::new() } else { format!(", since {}", self.reason) };
        format!("{subject} is read as {taken}, but may be meant as {other}{since}")
    }

    /// Whether `span` overlaps some of the unexplained text.
    pub fn guards(&self, span: Span) -> bool {
        let next = self.unexplained.partition_point(|place| place.end <= span.start);
        self.unexplained.get(next).is_some_and(|place| place.start < span.end)
    }
}

/// `c` as it is safe to show. Any space becomes a plain one, and an unprintable character becomes its code.
fn printable(c: char) -> String {
    if c.is_whitespace() {
        " ".to_owned()
    } else if is_unprintable(c) {
        c.escape_unicode().to_string()
    } else {
        c.to_string()
    }
}

/// Whether `c` is a control character, one for private use, or the replacement for bytes that could not be decoded.
pub(super) fn is_unprintable(c: char) -> bool {
    (c.is_control() && !c.is_whitespace())
        || matches!(c, '\u{e000}'..='\u{f8ff}' | '\u{f0000}'.. | '\u{fffd}')
}

/// Drops each question whose place an earlier one covers. If the earlier one guards any text, it takes over the dropped
/// one's too.
pub(super) fn one_for_each_place(all: Vec<Question>) -> Vec<Question> {
    let mut kept: Vec<Question> = Vec::new();
    for question in all {
        let is_cause =
            |earlier: &&mut Question| earlier.span == question.span || earlier.guards(question.span);
        match kept.iter_mut().find(is_cause) {
            Some(cause) if !cause.unexplained.is_empty() => {
                let further: Vec<Span> =
                    question.unexplained.into_iter().filter(|&it| !cause.guards(it)).collect();
                cause.unexplained.extend(further);
                cause.unexplained.sort_unstable();
                cause.is_mild &= question.is_mild;
            }
            Some(_) => {}
            None => kept.push(question),
        }
    }
    kept
}
