//! `ambiguous-notation`

use super::{Message, Report};
use crate::Analysis;
use crate::reading::{answers, shown_questions};

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    for open in shown_questions(analysis) {
        let question = &open.question;
        let message = || {
            Message::new(question.in_words(analysis.document().text()))
                .help(answers::help(analysis, question))
        };
        if question.is_mild {
            report.add_mildly(question.span, message)
        } else {
            report.add(question.span, message)
        }
    }
}
