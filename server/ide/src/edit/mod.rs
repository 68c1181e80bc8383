//! From an intended grammar to the smallest text edits that write it.

mod append;
mod convert;
mod format;
mod layout;
mod lexicon;
mod lines;
mod lists;
mod naming;
mod numbering;
mod place;
mod placement;
mod punctuation;
mod rebuild;
mod remarks;
mod revision;
mod rule_text;
mod rules;
mod stale_pins;
mod starts;
mod verify;

use grammar_syntax::{MOST_BYTES, Span};
use grammar_theory::{Cancel, Declined, Rewrite};

pub(crate) use self::append::append_rule;
pub use self::convert::Target;
use self::layout::{Layout, weight};
pub(crate) use self::lexicon::Lexicon;
pub(crate) use self::lines::{Lines, pin_comment};
pub(crate) use self::verify::{Intent, Repair};
use crate::Analysis;

/// Edits come sorted, and neither overlap nor touch.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    pub span: Span,
    pub text: String,
}

impl Edit {
    pub(crate) fn insert(at: u32, text: String) -> Self {
        Self { span: Span::at(at), text }
    }
}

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

pub fn apply(text: &str, edits: &[Edit]) -> String {
    let mut result =
        String::with_capacity(text.len() + edits.iter().map(|edit| edit.text.len()).sum::<usize>());
    let mut copied = 0;
    for edit in edits {
        result.push_str(&text[copied..edit.span.start as usize]);
        result.push_str(&edit.text);
        copied = edit.span.end as usize;
    }
    result + &text[copied..]
}

/// Sorts edits and joins those that touch. Insertions at one place keep their order.
pub(crate) fn merged(mut edits: Vec<Edit>) -> Vec<Edit> {
    edits.sort_by_key(|edit| edit.span);
    edits.dedup_by(|next, previous| {
        let touches = next.span.start <= previous.span.end;
        if touches {
            previous.span.end = previous.span.end.max(next.span.end);
            previous.text.push_str(&next.text);
        }
        touches
    });
    edits
}

/// Leaves out of each edit what it would not change at either end.
pub(crate) fn trimmed(text: &str, mut edits: Vec<Edit>) -> Vec<Edit> {
    edits.retain_mut(|edit| {
        let (old, new) = (edit.span.of(text), edit.text.as_str());
        // A position inside CRLF means nothing to an editor.
        let same = |(one, other): (char, char)| {
            (one == other && !matches!(one, '\r' | '\n')).then_some(one.len_utf8())
        };
        let prefix: usize = old.chars().zip(new.chars()).map_while(same).sum();
        let suffix: usize =
            old[prefix..].chars().rev().zip(new[prefix..].chars().rev()).map_while(same).sum();
        let changes = old != new;
        edit.span = Span { start: edit.span.start + prefix as u32, end: edit.span.end - suffix as u32 };
        edit.text.truncate(edit.text.len() - suffix);
        edit.text.drain(..prefix);
        changes
    });
    edits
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
    if analysis.notation().weighted && !placement.keeps_weights() {
        return Err(Refusal::Weighted);
    }
    let bytes =
        placement.new_productions().map(|p| lexicon.least_length(rewrite.grammar.body(p))).sum::<usize>();
    if bytes > MOST_BYTES {
        return Err(too_many_bytes(bytes));
    }
    let text = String::from(analysis.document().text());
    let lines = Lines::new(analysis, &text);
    let mut edits = starts::redeclare(analysis, lines, rewrite.grammar.roots(), lexicon);
    edits.extend(rules::write(lines, &placement.revision(lines, lexicon)));
    let edits = trimmed(&text, merged(edits));
    if cancel.is_cancelled() {
        return Err(Refusal::Cancelled);
    }
    Intent::new(analysis, &rewrite.grammar, lexicon).check(&text, edits, Repair::WithPins)
}

fn too_many_bytes(bytes: usize) -> Refusal {
    Refusal::TooLarge(format!("the result would have at least {bytes} bytes, and the limit is {MOST_BYTES}"))
}
