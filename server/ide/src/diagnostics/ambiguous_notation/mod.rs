//! `ambiguous-notation`

mod doubts;
mod operators;
mod question;
mod shape;
mod suspects;

pub(crate) use self::question::{Question, Remedy};
use super::{Message, Report};
use crate::Analysis;

/// What looks like a misreading once the whole grammar is known.
const SUSPECTS: [fn(&Analysis) -> Option<Question>; 9] = [
    suspects::false_bar,
    suspects::fused_symbols,
    suspects::lone_zero,
    suspects::empty_word_among_symbols,
    suspects::head_of_several_symbols,
    operators::regular_expression,
    operators::ebnf_among_bare_terminals,
    shape::second_draft,
    shape::many_names_without_rules,
];

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    for question in analysis.questions() {
        let message = || Message::new(question.text.clone()).help(question.help(analysis));
        if question.is_mild {
            report.add_mildly(question.span, message)
        } else {
            report.add(question.span, message)
        }
    }
}

impl Analysis {
    /// Every place with two readings.
    pub(crate) fn questions(&self) -> &[Question] {
        self.questions.get_or_init(|| {
            let mut questions = doubts::questions(self);
            for suspect in SUSPECTS.iter().filter_map(|suspect| suspect(self)) {
                if questions.iter().all(|known| !known.span.covers(suspect.span)) {
                    questions.push(suspect);
                }
            }
            // A misread symbol can cut the start off from the rest, and is then the one cause.
            if questions.iter().all(|question| question.is_mild) {
                questions.extend(shape::start_that_reaches_little(self));
            }
            questions
        })
    }
}
