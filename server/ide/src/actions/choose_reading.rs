//! Change how the file is read, by writing a pin.

use super::{Cursor, Offers, make_start};
use crate::diagnostics::ambiguous_notation::questions;
use crate::edit::Lines;
use crate::{Analysis, Code, Edit, Refusal};

/// Listed only for a client that asks for this kind by name.
const KIND: &str = "source.reading.cfgls";
const MOST_STARTS: usize = 200;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let questions = questions(cursor.analysis);
    for question in questions.iter().filter(|question| question.span.touches(cursor.range)) {
        for (title, pin) in question.readings.clone() {
            offers.mend((Code::AmbiguousNotation, question.span), title, move |analysis| {
                write_pin(analysis, &pin)
            });
        }
    }
    if offers.scope.only.as_ref().is_some_and(|only| only.iter().any(|kind| kind == KIND)) {
        let doubtful = questions.into_iter().flat_map(|question| question.readings);
        for (title, pin) in doubtful.chain(other_readings(cursor.analysis)) {
            offers.add(KIND, title, move |analysis, _| write_pin(analysis, &pin));
        }
        let grammar = &cursor.analysis.grammar;
        for start in grammar
            .nonterminals()
            .filter(|&head| grammar.is_defined(head) && head != grammar.start())
            .take(MOST_STARTS)
        {
            offers.add(KIND, make_start::title(cursor.analysis, start), move |analysis, _| {
                make_start::make_start(analysis, start)
            });
        }
    }
}

fn other_readings(analysis: &Analysis) -> impl Iterator<Item = (String, String)> {
    let notation = analysis.notation();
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
        .filter(|(applies, ..)| *applies)
        .map(|(_, title, pin)| (title.to_owned(), pin.to_owned()))
}

fn write_pin(analysis: &Analysis, pin: &str) -> Result<Vec<Edit>, Refusal> {
    Ok(vec![Lines::new(analysis, &String::from(analysis.document().text())).set_pin(pin)])
}
