//! Change how the file is read, by writing a pin.

use grammar_syntax::Family;

use super::{Cursor, Offers, make_start};
use crate::question::Remedy;
use crate::{Analysis, Code, Edit, Refusal};

/// Listed only for a client that asks for this kind by name.
const KIND: &str = "source.reading.cfgls";
const MOST_STARTS: usize = 200;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let questions = cursor.analysis.questions();
    for question in questions.iter().filter(|question| question.span.touches(cursor.range)) {
        for (title, remedy) in question.readings.clone() {
            offers.mend((Code::AmbiguousNotation, question.span), title, move |analysis| {
                apply(analysis, &remedy)
            });
        }
    }
    if offers.scope.only.as_ref().is_some_and(|only| only.iter().any(|kind| kind == KIND)) {
        let doubtful = questions.iter().flat_map(|question| question.readings.clone());
        let others = guessed_readings(cursor.analysis)
            .chain(other_readings(cursor.analysis))
            .chain(other_format(cursor.analysis));
        for (title, remedy) in doubtful.chain(others.map(|(title, pin)| (title, Remedy::Pins(pin)))) {
            offers.add(KIND, title, move |analysis, _| apply(analysis, &remedy));
        }
        let grammar = &cursor.analysis.grammar;
        for start in cursor
            .analysis
            .named()
            .filter(|&head| grammar.is_defined(head) && head != grammar.start())
            .take(MOST_STARTS)
        {
            offers.add(KIND, make_start::title(cursor.analysis, start), move |analysis, _| {
                make_start::make_start(analysis, start)
            });
        }
    }
}

/// A way back from each guess that was taken.
fn guessed_readings(analysis: &Analysis) -> impl Iterator<Item = (String, String)> {
    let taken = analysis.document().guesses().iter().filter(|guess| guess.is_taken);
    taken.map(|guess| {
        (format!("Read {} as {}", guess.subject, guess.first.meaning), guess.first.pins.join(" "))
    })
}

fn other_readings(analysis: &Analysis) -> impl Iterator<Item = (String, String)> {
    let notation = analysis.notation();
    let is_plain = notation.kind() == Family::Plain;
    let choices = [
        (notation.compact, "Read symbols as words between spaces", "symbols=spaced"),
        (!notation.compact && notation.compact_heads, "Read each character as a symbol", "symbols=compact"),
        (notation.quoted, "Read bare names without a rule as terminals", "quotes=no"),
        (!notation.quoted && !notation.compact, "Read only quoted symbols as terminals", "quotes=yes"),
        (notation.terminator.is_some(), "Read the sign that ends each rule as a terminal", "terminator=none"),
        (notation.weighted, "Read numbers in brackets as terminals", "weights=no"),
    ];
    choices
        .into_iter()
        .filter(move |(applies, ..)| *applies && is_plain)
        .map(|(_, title, pin)| (title.to_owned(), pin.to_owned()))
}

/// The pin for the other one of plain rules and EBNF, where the text alone has chosen.
fn other_format(analysis: &Analysis) -> Option<(String, String)> {
    let (title, pin) = match analysis.notation().kind() {
        Family::Plain if !analysis.notation().compact => {
            ("Read brackets and signs as the operators of EBNF", "format=ebnf")
        }
        Family::Ebnf => ("Read brackets and signs as terminals", "format=plain"),
        _ => return None,
    };
    analysis.document().claim().is_none().then(|| (title.to_owned(), pin.to_owned()))
}

fn apply(analysis: &Analysis, remedy: &Remedy) -> Result<Vec<Edit>, Refusal> {
    let text = String::from(analysis.document().text());
    let lines = analysis.document().lines(&text);
    match remedy {
        Remedy::Pins(pins) => Ok(vec![lines.set_pin(pins)]),
        Remedy::Start(start) => make_start::make_start(analysis, *start),
        Remedy::CommentOutFrom(offset) => Ok(lines.comment_out_from(*offset)),
    }
}
