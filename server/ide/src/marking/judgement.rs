//! A verdict with its lesson, for a page to show.

use grammar_syntax::Document;
use grammar_theory::Cancel;

use super::feedback::feedback;
use super::task::{Task, outcome};
use super::{Feedback, Standard, judge};
use crate::refusal::require_whole;
use crate::{Analysis, CompareAnswer, Refusal};

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Judgement {
    /// `proved`, `wrong` or `unknown`.
    pub verdict: &'static str,
    pub summary: String,
    pub details: Vec<String>,
}

impl Judgement {
    fn of_the_language(answer: &CompareAnswer, feedback: Option<&Feedback>) -> Self {
        let verdict = match answer.verdict {
            "equal" => "proved",
            "different" => "wrong",
            _ => "unknown",
        };
        let mut details = Vec::new();
        if let Some(feedback) = feedback {
            details.push(feedback.summary.clone());
            details.extend_from_slice(&feedback.details);
        }
        Self { verdict, summary: answer.reason.clone(), details }
    }

    /// Adds a form that is known to fail, or is not known to hold. The worst news becomes the summary.
    fn add_lack(&mut self, is_known_to_fail: bool, reason: &str) {
        let is_worse = self.verdict == "proved" || (self.verdict == "unknown" && is_known_to_fail);
        if is_worse {
            self.verdict = if is_known_to_fail { "wrong" } else { "unknown" };
            self.summary = reason.to_owned();
        } else {
            self.details.push(reason.to_owned());
        }
    }
}

/// Holds `file` against `standard`, which comes with its name for messages.
pub fn judgement(
    (name, standard): (&str, Standard),
    file: &Analysis,
    max_length: usize,
    cancel: &Cancel,
) -> Result<Judgement, Refusal> {
    if matches!(standard, Standard::Grammar(reference) if reference.is_broken()) {
        return Err(Refusal::Impossible(format!("{name} has a syntax error, so its language is not known")));
    }
    let answer = judge((name, standard), ("this grammar", file), max_length, cancel)?;
    let feedback = feedback(standard, file, &answer, max_length, cancel);
    Ok(Judgement::of_the_language(&answer, feedback.as_ref()))
}

/// What the pins of `document` ask for, as in "a grammar that generates `a*`". The document need not have a rule yet.
pub fn task_in_words(document: &Document) -> Option<String> {
    let task = Task::of(document);
    let language = task.language.iter().map(|&(span, _)| format!("generates `{}`", document.slice(span)));
    let forms = task.forms.iter().map(|(_, requirement)| format!("is {}", requirement.in_words()));
    let demands: Vec<String> = language.chain(forms).collect();
    if demands.is_empty() {
        return None;
    }
    Some(format!("a grammar that {}", demands.join(", and ")))
}

/// Holds the grammar against its own pins.
pub fn judgement_of_the_task(analysis: &Analysis, cancel: &Cancel) -> Result<Judgement, Refusal> {
    require_whole(analysis)?;
    if let Some((_, error)) = analysis.task().errors.first() {
        return Err(Refusal::Impossible(format!("a part of the task is not understood: {error}")));
    }
    let outcome = outcome(analysis, cancel).ok_or(Refusal::Cancelled)?;
    let mut judgement = match (&outcome.answer, &analysis.task().language) {
        (Some(answer), _) => Judgement::of_the_language(answer, outcome.feedback.as_ref()),
        (None, Some(_)) => return Err(Refusal::Impossible("the grammar is too large to compare".to_owned())),
        (None, None) => Judgement {
            verdict: "proved",
            summary: "the grammar has that form".to_owned(),
            details: Vec::new(),
        },
    };
    for (_, is_known_to_fail, reason) in &outcome.lacks {
        judgement.add_lack(*is_known_to_fail, reason);
    }
    Ok(judgement)
}
