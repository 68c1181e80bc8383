//! Wording the doubts that the reader of EBNF had.

use grammar_syntax::{NoteKind, Span, Unclear};
use rustc_hash::FxHashSet;

use crate::Analysis;
use crate::phrases::clipped;
use crate::question::Question;

/// The first place of each doubt.
pub(super) fn questions(analysis: &Analysis) -> Vec<Question> {
    let (mut asked, mut questions) = (FxHashSet::default(), Vec::new());
    for note in &analysis.tree().notes {
        let NoteKind::Doubt(unclear) = note.kind else { continue };
        let is_about_lines = matches!(unclear, Unclear::LineAsAlternative | Unclear::LineAsContinuation);
        let sign = if is_about_lines { "".into() } else { analysis.document().slice(note.span) };
        if asked.insert((unclear, sign.clone())) {
            questions.push(question(unclear, note.span, &sign));
        }
    }
    questions
}

fn question(unclear: Unclear, span: Span, sign: &str) -> Question {
    let subject = format!("`{}`", clipped(sign.into()));
    let terminal = ("a terminal".to_owned(), format!("terminals={sign}"));
    let operator = operator_meaning(sign).map(|meaning| (meaning.to_owned(), format!("operators={sign}")));
    let alternative = ("another alternative".to_owned(), "lines=alternatives".to_owned());
    let continuation = ("more of the alternative above".to_owned(), "lines=continued".to_owned());
    match (unclear, operator) {
        (Unclear::LineAsAlternative, _) => {
            Question::between(span, "a line with no bar", [alternative, continuation])
        }
        (Unclear::LineAsContinuation, _) => {
            Question::between(span, "a line with no bar", [continuation, alternative])
        }
        (Unclear::BareBraces, Some(repetition)) => Question::misspelt(
            span,
            "a pair of braces with no sign after it",
            repetition,
            "a group, which is written `( )`",
        ),
        (Unclear::ReadAsOperator, Some(operator)) => Question::between(span, &subject, [operator, terminal]),
        (_, Some(operator)) => Question::between(span, &subject, [terminal, operator]),
        _ if sign.starts_with(['.', '…']) => {
            Question::misspelt(span, &subject, terminal, "a range, which needs one character at each end")
        }
        _ => Question::misspelt(span, &subject, terminal, "an operator that cfgls does not have"),
    }
}

fn operator_meaning(sign: &str) -> Option<&'static str> {
    Some(match sign {
        "(" => "the start of a group",
        "[" => "the start of an option",
        "{" | "*" | "+" => "a repetition",
        "?" => "an option",
        "-" => "an exception",
        "," => "a separator",
        "/" => "a bar",
        "." => "any character",
        _ => return None,
    })
}
