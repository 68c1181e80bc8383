//! Change how the file is read, by answering a question or by writing a pin.

use grammar_syntax::Span;
use grammar_syntax::internal::{self, Choice, Question};

use super::{Action, Cursor, Offers, make_start};
use crate::edit::start::declare;
use crate::reading::{OpenQuestion, answers, open_questions, shown_questions, start};
use crate::{Analysis, Code, Edit, Refusal};

/// Listed only for a client that asks for this kind by name.
const KIND: &str = "source.reading.cfgls";
const MOST_STARTS: usize = 200;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    let is_at_the_cursor = |open: &&OpenQuestion| {
        let mut places = [&open.question.span].into_iter().chain(&open.question.unexplained);
        places.any(|place| place.touches(cursor.range))
    };
    for open in shown_questions(analysis).iter().filter(is_at_the_cursor) {
        offer_answers(offers, &open.question, "");
    }
    if offers.scope.only.as_ref().is_some_and(|only| only.iter().any(|kind| kind == KIND)) {
        offer_every_reading(analysis, offers);
    }
}

/// Offers the answers to each open question that disables an action. Editors hide disabled actions, so the titles of
/// these answers tell the user that an action is waiting.
pub(super) fn offer_what_is_awaited(offers: &mut Offers) {
    let analysis = offers.analysis;
    let is_disabled = |action: &Action| action.disabled.is_some();
    if !offers.actions.iter().any(is_disabled) {
        return;
    }
    let others = offers.actions.len();
    for open in shown_questions(analysis) {
        let cited = open.cited(analysis);
        let waits = |action: &Action| action.disabled.as_ref().is_some_and(|reason| reason.contains(&cited));
        let is_answer = |action: &Action| action.fixes == Some((Code::AmbiguousNotation, open.question.span));
        if offers.actions.iter().any(waits) && !offers.actions.iter().any(is_answer) {
            let line = analysis.line_number(open.question.span.start);
            offer_answers(offers, &open.question, &format!(" (fixes wait for this answer, on line {line})"));
        }
    }
    // The answers come first, in the place of the fixes.
    offers.actions.rotate_left(others);
}

fn offer_answers(offers: &mut Offers, question: &Question, title_suffix: &str) {
    for (title, choice) in answers::choices(offers.analysis, question) {
        let (question, choice) = (question.clone(), choice.clone());
        offers.mend((Code::AmbiguousNotation, question.span), title + title_suffix, move |analysis| {
            answer(analysis, &question, &choice)
        });
    }
}

fn answer(analysis: &Analysis, question: &Question, choice: &Choice) -> Result<Vec<Edit>, Refusal> {
    match choice {
        Choice::Start(name) => declare(analysis, start::candidate_called(analysis, name)),
        _ => answers::edits(analysis, question, choice),
    }
}

fn offer_every_reading(analysis: &Analysis, offers: &mut Offers) {
    let mut add = |title: String, question: &Question, choice: &Choice| {
        let (question, choice) = (question.clone(), choice.clone());
        offers.add(KIND, title, move |analysis, _| answer(analysis, &question, &choice));
    };
    for question in open_questions(analysis).iter().map(|open| &open.question) {
        for (title, choice) in answers::choices(analysis, question) {
            add(title, question, choice);
        }
    }
    // For each choice that was made when the notation was inferred, offer the other readings.
    for question in internal::decisions(analysis.document()) {
        for (title, choice) in answers::choices(analysis, question).into_iter().skip(1) {
            add(title, question, choice);
        }
    }
    for (title, choice) in analysis.file_format().other_readings(analysis) {
        add(title.to_owned(), &Question::new(Span::default(), choice.clone(), choice.clone()), &choice);
    }
    let heads = analysis.named().filter(|&head| analysis.grammar.is_defined(head));
    for head in heads.filter(|&head| head != analysis.grammar.start()).take(MOST_STARTS) {
        offers.add(KIND, make_start::title(analysis, head), move |analysis, _| declare(analysis, head));
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn an_answer_is_a_pin() {
        applied(
            "Read `$` as a terminal",
            "S -> aS | $0$\n",
            expect![[r#"
            # cfgls: terminals=$
            S -> aS | $
        "#]],
        );
        not_offered("Read `$` as a terminal", "S -> aS | $0b$\n");
    }
}
