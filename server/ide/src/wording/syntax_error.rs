//! A syntax error in words, in any format.

use grammar_syntax::internal::SyntaxError;
use grammar_syntax::{Document, Expected, Mistake, ProblemKind, Span, pin_keys};

use super::phrases::clipped;
use crate::findings::Message;

pub(crate) fn describe(document: &Document, span: Span, error: SyntaxError) -> Message {
    match error {
        SyntaxError::Common(kind) => of_common_syntax(document, span, kind),
        SyntaxError::OfTheFormat(mistake) => of_one_format(document, span, mistake),
        _ => Message::new("this cannot be read"),
    }
}

fn of_common_syntax(document: &Document, span: Span, kind: &ProblemKind) -> Message {
    let found = clipped(document.slice(span));
    match kind {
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

fn of_one_format(document: &Document, span: Span, mistake: Mistake) -> Message {
    let found = clipped(document.slice(span));
    let or_quote = |text: String, help: &str| {
        Message::new(text).help(format!("{help}, or quote it if it is a terminal"))
    };
    match mistake {
        Mistake::UnclosedBracket => or_quote(format!("this `{found}` is not closed in its rule"), "close it"),
        Mistake::UnopenedBracket => or_quote(format!("this `{found}` closes nothing"), "remove it"),
        Mistake::NoOperand if matches!(&*found, "|" | ")" | "]" | "}") => {
            Message::new(format!("expected a symbol or a group, found `{found}`"))
        }
        Mistake::NoOperand => {
            or_quote(format!("this `{found}` has nothing to apply to"), "give it a symbol or a group")
        }
        Mistake::Misplaced => or_quote(
            format!("expected more of the rule, found `{found}`"),
            "start the next rule on a line of its own",
        ),
        Mistake::BackwardCount => Message::new(format!("expected the smaller number first, found `{found}`")),
        Mistake::WrongCount => Message::new(format!(
            "expected {}, the number of productions below, found `{found}`",
            document.tree().rules.len()
        )),
        Mistake::NotContextFree => Message::new("expected one capital on the left of a production")
            .help("JFLAP also has unrestricted grammars, but cfgls reads only context-free ones"),
        Mistake::NeverClosed => {
            let closer = match &*found {
                "/*" => "*/",
                "%{" => "%}",
                _ => "}",
            };
            Message::new(format!("expected `{closer}`: this `{found}` takes in the rest of the file"))
        }
        Mistake::NoStatement => Message::new(format!("expected a rule or a declaration, found `{found}`"))
            .help("a rule starts with a name and `:`, and a declaration with `%`"),
        Mistake::NotInRule => {
            Message::new(format!("expected a symbol, an action, `|` or `;`, found `{found}`"))
                .help("put it in quotes if it is a token")
        }
        Mistake::NotInDeclaration => {
            Message::new(format!("expected more of the declaration, found `{found}`"))
        }
        Mistake::UnknownDirective => {
            Message::new(format!("expected one of Bison's declarations, found `{found}`"))
        }
        Mistake::NoArgument => Message::new(format!("expected what `{found}` applies to after it")),
        Mistake::NotEmpty => Message::new("expected no symbols beside `%empty`"),
        _ => Message::new("this is not well-formed XML"),
    }
}
