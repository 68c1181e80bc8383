//! `ambiguous-notation`

mod doubts;
mod ebnf;
mod heads;
mod lone_word;
mod operators;
mod shape;
mod suspects;

pub(crate) use self::shape::start_that_reaches_little;
use super::{Message, Report};
use crate::question::{Question, Remedy};
use crate::{Analysis, Family};

/// What looks like a misreading once the whole grammar is known.
const SUSPECTS: [fn(&Analysis) -> Option<Question>; 17] = [
    suspects::false_bar,
    suspects::fused_symbols,
    suspects::lone_zero,
    suspects::head_between_quotes,
    suspects::empty_word_among_symbols,
    heads::of_several_symbols,
    heads::small_letter_among_capitals,
    heads::two_written_as_one,
    operators::regular_expression,
    operators::ebnf_among_bare_terminals,
    operators::typeset_star,
    operators::lone_bar,
    operators::precedence,
    operators::class_of_characters,
    heads::in_square_brackets,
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
            // The other formats quote or list what plain rules leave to be guessed.
            if self.notation().kind() != Family::Plain {
                return ebnf::questions(self);
            }
            let mut questions = doubts::questions(self);
            for suspect in SUSPECTS.iter().filter_map(|suspect| suspect(self)) {
                if questions.iter().all(|known| !known.span.covers(suspect.span)) {
                    questions.push(suspect);
                }
            }
            // A misread symbol can cut the start off from the rest, and is then the one cause.
            if questions.iter().all(|question| question.is_mild) {
                questions.extend(start_that_reaches_little(self));
            }
            questions
        })
    }
}

impl Question {
    pub(crate) fn help(&self, analysis: &Analysis) -> String {
        if let Some(advice) = self.advice {
            return advice.to_owned();
        }
        let line = |(_, remedy): &(String, Remedy)| match remedy {
            Remedy::Pins(pins) => Some(format!("`{}`", analysis.document().pin_comment(pins))),
            Remedy::Start(start) => {
                Some(format!("`{}`", analysis.document().start_line(&analysis.show(*start))))
            }
            Remedy::CommentOutFrom(_) => None,
        };
        match &self.readings.iter().filter_map(line).collect::<Vec<_>>()[..] {
            [only] if self.readings.len() > 1 => format!("make comments of one, or add the line {only}"),
            [only] => format!("if it is read as meant, add the line {only}"),
            lines => format!("say which with the line {}", lines.join(" or ")),
        }
    }
}
