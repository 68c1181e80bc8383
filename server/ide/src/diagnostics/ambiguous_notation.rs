//! `ambiguous-notation`

use crate::Analysis;
use crate::findings::Message;
use crate::reading::{answers, shown_questions};
use crate::report::Report;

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

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    #[test]
    fn a_sign_that_may_be_the_empty_body_is_asked_about_until_a_pin_says() {
        reported(
            Code::AmbiguousNotation,
            "S -> aS | $\n",
            expect![[r#"
            «$» `$` is read as the empty body, but may be meant as a terminal
        "#]],
        );
        not_reported(Code::AmbiguousNotation, "# cfgls: empty=$\nS -> aS | $\n");
    }
}
