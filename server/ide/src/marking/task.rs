//! The pins that say what the grammar is meant to be, and how it measures up to `language` and `form`.

use std::sync::OnceLock;

use grammar_syntax::{CommentKind, Document, Span, pins_in};
use grammar_theory::Cancel;

use super::feedback::feedback;
use super::repairs::repairs;
use super::{Feedback, Language, Repair, Standard, judge};
use crate::transformations::Requirement;
use crate::transformations::book::{BOOK_NAMES, Book, book_called};
use crate::{Analysis, CompareAnswer, DEFAULT_MAX_LENGTH};

/// Each pin costs a search.
const MOST_FORMS: usize = 8;

/// What the pins ask, each with the place of its value.
#[derive(Default)]
pub(crate) struct Task {
    pub(crate) language: Option<(Span, Language)>,
    pub(crate) forms: Vec<(Span, Requirement)>,
    pub(crate) book: Option<Book>,
    /// The text of each pin `derive`.
    pub(crate) derivations: Vec<Span>,
    pub(crate) errors: Vec<(Span, String)>,
}

/// What is known of one version of a file.
#[derive(Default)]
pub(crate) struct Outcome {
    pub(crate) answer: Option<CompareAnswer>,
    pub(crate) feedback: Option<Feedback>,
    /// For each form that is not known to hold: where to say so, whether it is known to fail, and why.
    pub(crate) lacks: Vec<(Span, bool, String)>,
    repairs: OnceLock<Vec<Repair>>,
}

impl Task {
    pub(crate) fn of(document: &Document) -> Self {
        let mut task = Self::default();
        for comment in document.tree().comments.iter().filter(|comment| comment.kind == CommentKind::Pin) {
            let text = document.slice(comment.span);
            for pin in pins_in(&text) {
                let within = |part: Span| {
                    let start = comment.span.start + pin.span.start;
                    Span { start: start + part.start, end: start + part.end }
                };
                let place = within(Span::new(0, pin.value.len()));
                match pin.key {
                    "language" if task.language.is_some() => {
                        task.errors.push((
                            place,
                            "the file has a language already: join two sets with `∪`".to_owned(),
                        ));
                    }
                    "language" => match Language::parse(pin.value) {
                        Ok(language) => task.language = Some((place, language)),
                        Err(error) => task.errors.push((within(error.span), error.message)),
                    },
                    "form" => match pin.value.parse() {
                        Ok(requirement) => task.forms.push((place, requirement)),
                        Err(message) => task.errors.push((place, message)),
                    },
                    "book" => match book_called(pin.value) {
                        Some(book) => task.book = Some(book),
                        None => task.errors.push((place, format!("the books are {}", BOOK_NAMES.join(", ")))),
                    },
                    "derive" => task.derivations.push(place),
                    _ => {}
                }
            }
        }
        task.forms.truncate(MOST_FORMS);
        task
    }

    pub(crate) fn is_set(&self) -> bool {
        self.language.is_some() || !self.forms.is_empty()
    }
}

/// It is kept once it is known. None if the work is cancelled.
pub(crate) fn outcome<'a>(analysis: &'a Analysis, cancel: &Cancel) -> Option<&'a Outcome> {
    if let Some(known) = analysis.outcome().get() {
        return Some(known);
    }
    let mut outcome = Outcome::default();
    if !analysis.is_broken() {
        if let Some((_, language)) = &analysis.task().language {
            let standard = Standard::Language(language);
            outcome.answer =
                judge(("the language", standard), ("the grammar", analysis), DEFAULT_MAX_LENGTH, cancel).ok();
            outcome.feedback = outcome
                .answer
                .as_ref()
                .and_then(|it| feedback(standard, analysis, it, DEFAULT_MAX_LENGTH, cancel));
        }
        for &(pin, requirement) in &analysis.task().forms {
            if let (holds, Some(reason)) = requirement.check(analysis, cancel) {
                outcome.lacks.push((
                    requirement.place(analysis, cancel).unwrap_or(pin),
                    holds.is_some(),
                    reason,
                ));
            }
        }
    }
    (!cancel.is_cancelled()).then(|| analysis.outcome().get_or_init(|| outcome))
}

/// The repairs of a grammar that has another language than its pin says.
pub(crate) fn repairs_for_the_pin<'a>(analysis: &'a Analysis, cancel: &Cancel) -> &'a [Repair] {
    let wrong = outcome(analysis, cancel).filter(|outcome| outcome.feedback.is_some());
    let Some((outcome, (_, language))) = wrong.zip(analysis.task().language.as_ref()) else { return &[] };
    if let Some(known) = outcome.repairs.get() {
        return known;
    }
    let found = repairs(Standard::Language(language), analysis, cancel);
    if cancel.is_cancelled() { &[] } else { outcome.repairs.get_or_init(|| found) }
}

/// The quiet sign after the pin of a grammar that is not wrong: its place, its label and its reason.
pub fn sign(analysis: &Analysis, cancel: &Cancel) -> Option<(u32, String, String)> {
    let (pin, _) = analysis.task().language.as_ref()?;
    let answer = outcome(analysis, cancel)?.answer.as_ref()?;
    let label = match (answer.verdict, answer.equal_up_to) {
        ("equal", _) => "✓ proved".to_owned(),
        ("unknown", Some(length)) => format!("tested up to length {length}"),
        ("unknown", None) => "not checked".to_owned(),
        _ => return None,
    };
    Some((pin.end, label, answer.reason.clone()))
}
