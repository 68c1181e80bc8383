//! What is open about how a file is read, and what must wait for an answer.
//!
//! `grammar-syntax` asks about the text. The questions here need the grammar: which head is the `start`, and whether
//! names are `unruled` on purpose. `needs` finds the rules that each other reading would keep, `answers` writes an
//! answer down, and the `gate` holds back the edits that would do harm meanwhile. A verdict names its `premises`.

pub(crate) mod answers;
pub(crate) mod chosen_start;
pub(crate) mod gate;
mod needs;
pub(crate) mod premises;
pub(crate) mod start;
pub(crate) mod unreadable;
mod unruled;

use grammar_syntax::Span;
use grammar_syntax::internal::{self, Choice, MOST_BYTES_JUDGED, Question};
use grammar_theory::Nonterminal;

use crate::findings::allowances::Allowances;
use crate::{Analysis, Code};

pub(crate) struct OpenQuestion {
    pub(crate) question: Question,
    /// The symbols that count as useful while the question is open, since its other reading uses them.
    pub(crate) needs: Vec<Nonterminal>,
}

impl OpenQuestion {
    pub(crate) fn is_about_the_start(&self) -> bool {
        matches!(self.question.taken, Choice::Start(_))
    }

    /// The question's line and text, for quoting in another message.
    pub(crate) fn cited(&self, analysis: &Analysis) -> String {
        let line = analysis.line_number(self.question.span.start);
        format!("on line {line}, {}", self.question.in_words(analysis.document().text()))
    }
}

/// Every question that no pin has answered or allowed.
pub(crate) fn open_questions(analysis: &Analysis) -> &[OpenQuestion] {
    analysis.open_questions.get_or_init(|| ask(analysis, true))
}

/// The open questions to show. For a large file that is being typed, this skips the slow check of the whole reading.
pub(crate) fn shown_questions(analysis: &Analysis) -> &[OpenQuestion] {
    if analysis.is_hurried && analysis.document().text().len_bytes() > MOST_BYTES_JUDGED {
        analysis.unaudited_questions.get_or_init(|| ask(analysis, false))
    } else {
        open_questions(analysis)
    }
}

fn ask(analysis: &Analysis, is_thorough: bool) -> Vec<OpenQuestion> {
    let mut questions = internal::questions(analysis.document(), is_thorough);
    questions
        .extend(unruled::question(analysis).filter(|new| !questions.iter().any(|it| it.guards(new.span))));
    let about_the_start = start::question(analysis);
    if questions.is_empty() && about_the_start.is_none() {
        return Vec::new();
    }
    let allowances = Allowances::new(analysis);
    let is_open =
        |question: &Question| !allowances.allow(Code::AmbiguousNotation, place_of_pin(analysis, question));
    let with_needs =
        |(index, question)| OpenQuestion { needs: needs::of(analysis, &question, index), question };
    let mut open: Vec<OpenQuestion> =
        questions.into_iter().filter(is_open).enumerate().map(with_needs).collect();
    // A misread symbol can cut the start off from the other rules. If that explains it, do not ask about the start too.
    if let Some(mut question) = about_the_start.filter(is_open)
        && !start::is_explained_by(analysis, &open)
    {
        question.is_mild = open.iter().any(|other| !other.question.is_mild);
        open.push(OpenQuestion { question, needs: Vec::new() });
    }
    open
}

/// The rule that an `allow` pin for `question` stands above: its own, or the last one before it.
fn rule_of(analysis: &Analysis, question: &Question) -> Option<usize> {
    analysis.tree().rules.partition_point(|rule| rule.span.start <= question.span.start).checked_sub(1)
}

fn place_of_pin(analysis: &Analysis, question: &Question) -> Span {
    rule_of(analysis, question).map_or(question.span, |rule| analysis.tree().rules[rule].span)
}

/// Whether `span` lies in a rule that is probably misread, so that a warning there may only follow from that.
pub(crate) fn is_in_a_misread_rule(analysis: &Analysis, span: Span) -> bool {
    let mut questions = shown_questions(analysis).iter().map(|open| &open.question);
    let rule =
        || analysis.tree().rules[analysis.tree().rules_at(span)].first().map_or(span, |rule| rule.span);
    questions.any(|question| !question.is_mild && question.guards(rule()))
}
