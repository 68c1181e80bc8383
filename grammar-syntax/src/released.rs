//! Names that earlier releases export, kept as thin wrappers for compatibility.

pub use crate::format_note::{FormatNote as Note, FormatNoteKind as NoteKind};
use crate::reading::{self, Question};
use crate::{Document, Span};

/// A place with two readings, and the evidence for the less obvious one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Guess {
    pub span: Span,
    /// The subject of the sentence "… is read as".
    pub subject: String,
    /// The first reading, before the judge has compared any others.
    pub first: Choice,
    pub proposed: Choice,
    /// The evidence, in words that complete "…, since".
    pub reason: String,
    /// The file is read as proposed.
    pub is_taken: bool,
    /// The author should be asked.
    pub is_doubtful: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Choice {
    /// The words that complete "… is read as".
    pub meaning: String,
    /// The pins that select it, each as `key=value`. There are none if the text must be rewritten to have this meaning.
    pub pins: Vec<String>,
}

impl Document {
    /// The places that allow several readings, each with the one that was chosen.
    pub fn guesses(&self) -> &[Guess] {
        self.guesses.get_or_init(|| {
            let taken = self.decisions.iter().map(|it| self.guess(&it.question, true, it.is_close));
            let open = reading::of_the_text(&self.parsed, &self.decisions);
            taken.chain(open.iter().map(|question| self.guess(question, false, true))).collect()
        })
    }

    fn guess(&self, question: &Question, is_taken: bool, is_doubtful: bool) -> Guess {
        let [taken, other] = [&question.taken, &question.other].map(|choice| Choice {
            meaning: choice.meaning(),
            pins: choice.pins().iter().map(|(key, value)| format!("{key}={value}")).collect(),
        });
        let (first, proposed) = if is_taken { (other, taken) } else { (taken, other) };
        let (subject, reason) = (question.subject(self.text()), question.reason.clone());
        Guess { span: question.span, subject, first, proposed, reason, is_taken, is_doubtful }
    }
}
