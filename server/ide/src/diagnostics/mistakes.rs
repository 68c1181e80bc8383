//! `syntax-error` and `too-large` in the formats other than the plain one: wording their readers' notes.

use grammar_syntax::{DEEPEST_NESTING, Document, MOST_COPIES, Mistake, Note, NoteKind, Span};

use super::Message;
use crate::phrases::clipped;

pub(super) fn mistakes(document: &Document) -> impl Iterator<Item = (Span, Mistake)> {
    document.tree().notes.iter().filter_map(|note| match note.kind {
        NoteKind::Error(mistake) => Some((note.span, mistake)),
        _ => None,
    })
}

pub(super) fn describe(document: &Document, span: Span, mistake: Mistake) -> Message {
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

/// The first place that is past a limit.
pub(super) fn excess(document: &Document) -> Option<(Span, Message)> {
    let describe = |note: &Note| match note.kind {
        NoteKind::TooDeep => Some(format!("the nesting here is deeper than the limit of {DEEPEST_NESTING}")),
        NoteKind::TooManyCopies => {
            Some(format!("the counts here multiply to more than the limit of {MOST_COPIES}"))
        }
        _ => None,
    };
    document.tree().notes.iter().find_map(|note| Some((note.span, Message::new(describe(note)?))))
}
