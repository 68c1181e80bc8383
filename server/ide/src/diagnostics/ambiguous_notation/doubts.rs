//! Wording the doubts that the reader had.

use grammar_syntax::{Choice, Doubt, Guess, ProblemKind, Span};
use rustc_hash::FxHashSet;

use crate::Analysis;
use crate::phrases::clipped;
use crate::question::Question;

/// The first place of each doubt.
pub(super) fn questions(analysis: &Analysis) -> Vec<Question> {
    let mut asked = FxHashSet::default();
    let doubts = analysis.problems().filter_map(|problem| match problem.kind {
        ProblemKind::Doubt(doubt) => Some((doubt, problem.span)),
        _ => None,
    });
    let mark = |doubt, span| {
        matches!(doubt, Doubt::LoneMark | Doubt::Operator).then(|| analysis.document().slice(span))
    };
    let firsts = doubts.filter(|&(doubt, span)| asked.insert((doubt, mark(doubt, span))));
    let guesses = analysis.document().guesses().iter().filter(|guess| guess.is_doubtful).map(about_guess);
    guesses.chain(firsts.filter_map(|(doubt, span)| question(analysis, doubt, span))).collect()
}

/// A guess that was not taken leaves the file as its signs read, which is no reason to fail a check.
fn about_guess(guess: &Guess) -> Question {
    let (current, other) =
        if guess.is_taken { (&guess.proposed, &guess.first) } else { (&guess.first, &guess.proposed) };
    let reading = |choice: &Choice| (choice.meaning.clone(), choice.pins.join(" "));
    let question = if other.pins.is_empty() {
        Question::misspelt(guess.span, &guess.subject, reading(current), &other.meaning)
    } else {
        Question::between(guess.span, &guess.subject, [reading(current), reading(other)])
    };
    if guess.is_taken { question } else { question.mild() }
}

fn question(analysis: &Analysis, doubt: Doubt, span: Span) -> Option<Question> {
    let notation = analysis.notation();
    let word = analysis.document().slice(span);
    let shown = clipped(word.clone());
    let sign = notation.terminator.unwrap_or(';');
    let reading = |meaning: &str, pin: &str| (meaning.to_owned(), pin.to_owned());
    let terminal = reading("a terminal", &format!("terminals={word}"));
    let (subject, mut readings, is_swapped) = match doubt {
        Doubt::LoneMark => {
            let written = analysis.symbol_at(span.start).filter(|&(_, found)| found == span);
            let symbol = match written.and_then(|(symbol, _)| symbol.nonterminal()) {
                Some(head) if head.index() < analysis.symbols.heads => return None,
                Some(_) => reading("a nonterminal", &format!("nonterminals={word}")),
                None => terminal,
            };
            (
                format!("`{shown}`"),
                [symbol, reading("the empty body", &format!("empty={word}"))],
                notation.reads_as_empty(&word),
            )
        }
        Doubt::Operator => {
            let other = "a repetition, option or range, which needs the pin `format=ebnf`";
            return Some(Question::misspelt(span, &format!("`{shown}`"), terminal, other));
        }
        Doubt::TrailingNumber => (
            "the number at the end of each rule".to_owned(),
            [reading("part of the body", "weights=no"), reading("a weight or label", "weights=yes")],
            false,
        ),
        Doubt::TouchingHash => ("`#`".to_owned(), [reading("a comment", "comments=#"), terminal], false),
        Doubt::DoubleBar => {
            ("`||`".to_owned(), [reading("an empty alternative", "empty=||"), terminal], false)
        }
        Doubt::LeadingBar => (
            "a `|` before the first alternative".to_owned(),
            [
                reading("an empty alternative", "leading-bar=empty"),
                reading("decoration", "leading-bar=decoration"),
            ],
            notation.leading_bar_decorates,
        ),
        Doubt::Commas => (
            "each comma".to_owned(),
            [reading("a terminal", "commas=terminals"), reading("a separator", "commas=separators")],
            false,
        ),
        Doubt::WordInCompact => (
            format!("`{shown}`"),
            [reading("one terminal a letter", "symbols=compact"), reading("a single terminal", &terminal.1)],
            false,
        ),
        Doubt::MissingTerminator | Doubt::InnerTerminator => (
            match doubt {
                Doubt::InnerTerminator => {
                    format!("the `{sign}` that ends each rule, and also stands in this body,")
                }
                _ => format!("the `{sign}` that ends most rules but not this one"),
            },
            [
                reading("a terminator", &format!("terminator={sign}")),
                reading("a terminal", "terminator=none"),
            ],
            false,
        ),
    };
    if is_swapped {
        readings.reverse();
    }
    Some(Question::between(span, &subject, readings))
}
