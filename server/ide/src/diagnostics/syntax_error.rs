//! `syntax-error`

use grammar_syntax::{
    CommentKind, Document, Expected, MarkKind, Problem, ProblemKind, Span, pin_keys, pins_in,
};

use super::{Message, Report, mistakes};
use crate::phrases::clipped;
use crate::{Analysis, Code, plural};

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    let document = analysis.document();
    if !report_as_one_layout(analysis, report) {
        for (span, describe) in unread_places(analysis) {
            report.add(span, describe);
        }
    }
    for mark in &document.tree().marks {
        if let MarkKind::Token(name) = mark.kind
            && let Some(head) = analysis.symbols.head_named(document, name)
        {
            let text = || {
                format!("`{}` is a token, by this declaration, and cannot have a rule", analysis.show(head))
            };
            report.add(mark.span, || {
                Message::about(head, text()).related(analysis.span_of(head), "its rule".to_owned())
            });
        }
    }
    for comment in document.tree().comments.iter().filter(|comment| comment.kind == CommentKind::Pin) {
        let text = document.slice(comment.span);
        for pin in
            pins_in(&text).into_iter().filter(|pin| pin.is_allow() && pin.value.parse::<Code>().is_err())
        {
            let span =
                Span { start: comment.span.start + pin.span.start, end: comment.span.start + pin.span.end };
            report.add(span, || {
                Message::new(format!("there is no diagnostic `{}` to allow", clipped(pin.value.into())))
            });
        }
    }
}

/// Each place that the reader could not read, with a way to its message.
fn unread_places(analysis: &Analysis) -> impl Iterator<Item = (Span, Box<dyn FnOnce() -> Message + '_>)> {
    let document = analysis.document();
    let problems = analysis.problems().filter(|problem| is_error(problem));
    let problems =
        problems.map(move |problem| (problem.span, Box::new(move || describe(document, problem)) as _));
    let mistakes = mistakes::mistakes(document);
    problems.chain(
        mistakes.map(move |(span, it)| (span, Box::new(move || mistakes::describe(document, span, it)) as _)),
    )
}

/// Many errors for so few rules are no slips, but a layout that cfgls does not know. Returns whether that is so.
fn report_as_one_layout(analysis: &Analysis, report: &mut Report) -> bool {
    const FEWEST_ERRORS: usize = 3;
    const MOST_SLIPS: usize = 10;
    const MOST_RELATED: usize = 50;
    let count = unread_places(analysis).count();
    if count < FEWEST_ERRORS || (count <= MOST_SLIPS && count * 2 <= analysis.tree().rules.len()) {
        return false;
    }
    let mut places: Vec<_> = unread_places(analysis).collect();
    places.sort_by_key(|(span, _)| *span);
    let mut places = places.into_iter();
    let Some((first, describe)) = places.next() else { return false };
    report.add(first, || {
        let mut message = describe();
        message.text += &format!(", and {} cannot be read", plural(count - 1, "later place"));
        places
            .take(MOST_RELATED)
            .fold(message, |message, (span, describe)| message.related(span, describe().text))
    });
    true
}

pub(super) fn is_error(problem: &Problem) -> bool {
    !matches!(problem.kind, ProblemKind::Doubt(_) | ProblemKind::Unsupported(_))
}

pub(super) fn describe(document: &Document, problem: &Problem) -> Message {
    let found = clipped(document.slice(problem.span));
    match &problem.kind {
        ProblemKind::Expected(expected) => unexpected(document, expected, &found),
        ProblemKind::UnclosedQuote if found.starts_with('[') => {
            Message::new("expected `]` before the end of the line")
        }
        ProblemKind::UnclosedQuote => Message::new("expected a closing quote before the end of the line"),
        ProblemKind::UnclosedComment => {
            let closer = if found == "(*" { "*)" } else { "*/" };
            Message::new(format!("expected `{closer}`: this comment hides the rest of the file"))
        }
        ProblemKind::UnknownDirective => {
            Message::new(format!("expected `%start`, `%token` or `%nterm`, found `{found}`"))
        }
        ProblemKind::TrailingPin => {
            Message::new("expected this pin on a line of its own: here it has no effect")
        }
        _ => {
            let keys: Vec<_> = pin_keys()
                .into_iter()
                .map(|(key, values)| {
                    format!("{key}={}", if values.is_empty() { "…".into() } else { values.join("|") })
                })
                .collect();
            Message::new(format!(
                "expected a pin such as `symbols=compact` or `allow nullable`, found `{found}`"
            ))
            .help(format!("the pins are {}", keys.join("  ")))
        }
    }
}

fn unexpected(document: &Document, expected: &[Expected], found: &str) -> Message {
    let arrow = document.notation().written_arrow();
    let words = expected.iter().map(|expected| match expected {
        Expected::Head => "the name of a nonterminal".to_owned(),
        Expected::Arrow => format!("`{arrow}`"),
        Expected::Symbol => "a symbol".to_owned(),
        Expected::Bar => "`|`".to_owned(),
        Expected::EndOfLine => "the end of the line".to_owned(),
    });
    let words = words.collect::<Vec<_>>().join(" or ");
    let found = if found.is_empty() { "the end of the line".to_owned() } else { format!("`{found}`") };
    let message = Message::new(format!("expected {words}, found {found}"));
    if expected.iter().any(|expected| matches!(expected, Expected::Head | Expected::Arrow)) {
        message.help(format!("a rule is one name, `{arrow}` and its alternatives; a line that goes on from the one above starts with `|`"))
    } else {
        message
    }
}
