//! Writing the answer to a question into the file, and saying how to.

use grammar_syntax::internal::{Choice, Question};
use grammar_syntax::{Edit, Span, apply};

use super::rule_of;
use crate::wording::phrases::clipped;
use crate::{Analysis, Code, Refusal};

/// Each reading that an edit can choose, with the title of that edit. The present reading comes first.
pub(crate) fn choices<'q>(analysis: &Analysis, question: &'q Question) -> Vec<(String, &'q Choice)> {
    let subject = question.subject(analysis.document().text());
    let title = |choice: &Choice| match choice {
        Choice::Start(name) if *choice == question.taken => {
            Some(format!("Keep `{name}` as the start symbol"))
        }
        Choice::Start(name) => Some(format!("Make `{name}` the start symbol")),
        Choice::Retyped(_, edits) if edits.is_empty() => None,
        Choice::Retyped(meaning, _) => Some(format!("Write {subject} as {meaning}")),
        _ => Some(format!("Read {subject} as {}", choice.meaning())),
    };
    [&question.taken, &question.other]
        .into_iter()
        .filter_map(|choice| Some((title(choice)?, choice)))
        .collect()
}

/// An answer is meant to change the reading, so it is not read back. The start symbol is for `edit::start`.
pub(crate) fn edits(analysis: &Analysis, question: &Question, choice: &Choice) -> Result<Vec<Edit>, Refusal> {
    let text = String::from(analysis.document().text());
    let lines = analysis.document().lines(&text);
    let code = Code::AmbiguousNotation.name();
    Ok(match choice {
        Choice::Retyped(meaning, edits) if edits.is_empty() => {
            return Err(Refusal::Impossible(format!("only its author can write it as {meaning}")));
        }
        Choice::Retyped(_, edits) => edits.clone(),
        _ => vec![match (choice.written_pins(), rule_that_can_have_a_pin(analysis, question)) {
            (Some(pins), _) => lines.set_pin(&pins),
            (None, Some(rule)) => lines.allow_above(&analysis.tree().rules[rule], code),
            (None, None) => lines.set_pin(&format!("allow-file {code}")),
        }],
    })
}

fn rule_that_can_have_a_pin(analysis: &Analysis, question: &Question) -> Option<usize> {
    rule_of(analysis, question).filter(|&rule| analysis.starts_its_line(rule))
}

pub(crate) fn help(analysis: &Analysis, question: &Question) -> String {
    let keep = line_for(analysis, question, &question.taken);
    match &question.other {
        Choice::Retyped(_, edits) if edits.is_empty() => {
            format!("if it is read as meant, add the line {keep}")
        }
        Choice::Retyped(meaning, edits) => {
            let retyped = retyped(analysis, question.span, edits);
            format!("if it is {meaning}, write {retyped}; if it is read as meant, add the line {keep}")
        }
        other => format!("say which with the line {keep} or {}", line_for(analysis, question, other)),
    }
}

fn line_for(analysis: &Analysis, question: &Question, choice: &Choice) -> String {
    let (document, code) = (analysis.document(), Code::AmbiguousNotation.name());
    match (choice, choice.written_pins()) {
        (Choice::Start(name), _) => format!("`{}`", document.start_line(name)),
        (_, Some(pins)) => format!("`{}`", clipped(document.pin_comment(&pins).into())),
        _ if rule_that_can_have_a_pin(analysis, question).is_some() => {
            format!("`{}` above its rule", document.pin_comment(&format!("allow {code}")))
        }
        _ => format!("`{}`", document.pin_comment(&format!("allow-file {code}"))),
    }
}

/// What `edits` make of the text at `span`.
fn retyped(analysis: &Analysis, span: Span, edits: &[Edit]) -> String {
    let within = edits.iter().filter(|edit| span.covers(edit.span)).map(|edit| Edit {
        span: Span { start: edit.span.start - span.start, end: edit.span.end - span.start },
        text: edit.text.clone(),
    });
    let within: Vec<Edit> = within.collect();
    let rest = if within.len() < edits.len() { " and so on" } else { "" };
    format!("`{}`{rest}", clipped(apply(&analysis.document().slice(span), &within).into()))
}
