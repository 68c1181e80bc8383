//! The doubts that the reader of EBNF had, and tokens that look like a misreading.

use grammar_syntax::{Family, NoteKind, Pattern, Span, Unclear};
use grammar_theory::Terminal;
use rustc_hash::FxHashSet;

use super::{lone_word, operators};
use crate::phrases::clipped;
use crate::question::{Question, Remedy};
use crate::{Analysis, plural};

const SUSPECTS: [fn(&Analysis) -> Option<Question>; 4] =
    [lone_word::may_be_empty, operators::precedence, run_of_words, heads_as_a_description];
const LEADING_BAR: &str = "a `|` with nothing before it";

/// The first place of each doubt.
pub(super) fn questions(analysis: &Analysis) -> Vec<Question> {
    let (mut asked, mut questions) = (FxHashSet::default(), Vec::new());
    for note in &analysis.tree().notes {
        let NoteKind::Doubt(unclear) = note.kind else { continue };
        let is_about_lines = matches!(unclear, Unclear::LineAsAlternative | Unclear::LineAsContinuation);
        let sign = if is_about_lines { "".into() } else { analysis.document().slice(note.span) };
        if asked.insert((unclear, sign.clone())) && !analysis.notation().reads_as_empty(&sign) {
            questions.push(question(unclear, note.span, &sign));
        }
    }
    if analysis.notation().kind() == Family::Ebnf {
        for suspect in SUSPECTS.iter().filter_map(|suspect| suspect(analysis)) {
            // The reader knew less when it asked about the same sign.
            questions.retain(|known| known.span != suspect.span);
            questions.push(suspect);
        }
    }
    questions
}

/// Among quoted terminals, several new tokens in a row, all in small letters, are more likely a description.
fn run_of_words(analysis: &Analysis) -> Option<Question> {
    const FEWEST_WORDS: usize = 3;
    if !analysis.notation().quoted {
        return None;
    }
    let is_word = |&terminal: &Terminal| {
        let name = analysis.name(terminal);
        analysis.is_token(terminal)
            && analysis.span_of(terminal).len() == name.len()
            && name.chars().all(char::is_lowercase)
            && !analysis.notation().is_listed(name)
    };
    let words: Vec<Terminal> = analysis.terminals().filter(is_word).collect();
    let are_neighbours = |&left: &Terminal, &right: &Terminal| {
        analysis.span_of(left).end + 1 == analysis.span_of(right).start
            && analysis.document().text().byte(analysis.span_of(left).end as usize) == b' '
    };
    let run = words.chunk_by(are_neighbours).find(|run| run.len() >= FEWEST_WORDS)?;
    let span = analysis.span_of(run[0]).to(analysis.span_of(run[run.len() - 1]));
    let names: Vec<_> = run.iter().map(|&word| analysis.name(word)).collect();
    let reading = (plural(run.len(), "token"), format!("terminals={}", names.join(",")));
    Some(Question::misspelt(
        span,
        &format!("`{}`", clipped(analysis.document().slice(span))),
        reading,
        "a description, which is written between question marks",
    ))
}

/// `type ? init value ?`, where `init` and `value` have rules.
fn heads_as_a_description(analysis: &Analysis) -> Option<Question> {
    let has_only_heads = |&terminal: &Terminal| {
        let mut words = analysis.name(terminal).trim_matches('?').split_whitespace().peekable();
        analysis.pattern(terminal) == Some(Pattern::Opaque)
            && words.peek().is_some_and(|&first| first != "any")
            && words.all(|word| analysis.head_with_name(word).is_some())
    };
    let description = analysis.terminals().find(has_only_heads)?;
    let text = format!("`{}` is read as a description, but its words have rules", analysis.show(description));
    let question = Question::new(analysis.span_of(description), text, Vec::new()).mild();
    Some(question.advising("if the question marks are options, write each right after its operand"))
}

fn question(unclear: Unclear, span: Span, sign: &str) -> Question {
    let subject = format!("`{}`", clipped(sign.into()));
    let terminal = ("a terminal".to_owned(), format!("terminals={sign}"));
    let operator = operator_meaning(sign).map(|meaning| (meaning.to_owned(), format!("operators={sign}")));
    let alternative = ("another alternative".to_owned(), "lines=alternatives".to_owned());
    let continuation = ("more of the alternative above".to_owned(), "lines=continued".to_owned());
    let decoration = ("decoration".to_owned(), "leading-bar=decoration".to_owned());
    let empty = ("an empty alternative".to_owned(), "leading-bar=empty".to_owned());
    match (unclear, operator) {
        (Unclear::LineAsAlternative, _) => {
            Question::between(span, "a line with no bar", [alternative, continuation])
        }
        (Unclear::LineAsContinuation, _) => {
            Question::between(span, "a line with no bar", [continuation, alternative])
        }
        (Unclear::BarAsDecoration, _) => Question::between(span, LEADING_BAR, [decoration, empty]),
        (Unclear::BarAfterEmpty, _) => Question::between(span, LEADING_BAR, [empty, decoration]),
        (Unclear::LettersAsOption, _) => {
            let option = ("an optional token".to_owned(), "letters=option".to_owned());
            Question::between(span, &subject, [option, ("a class".to_owned(), "letters=class".to_owned())])
        }
        (Unclear::RangeAsClass, _) => Question::new(
            span,
            format!("{subject} is read as a class, but may be meant as an option"),
            Vec::new(),
        )
        .advising("write a class as `[0-9]`, and an option as `[ [0-9] ]`"),
        (Unclear::TwoBackslashes, _) => {
            let text = format!(
                "{subject} is read as one backslash, but may be meant as two, since the file has `'\\'` too"
            );
            Question::new(span, text, Vec::new()).advising(r"write one as `'\'`, and two as `'\' '\'`").mild()
        }
        (Unclear::CommentAsBody, _) => {
            let text = "this rule is read as empty, but its comment may be meant as a description".to_owned();
            Question::new(span, text, Vec::new())
                .advising("write a description between question marks, and the empty body as `ε`")
                .mild()
        }
        (Unclear::HeadAsRange, _) => {
            let pin = Remedy::Pins(format!("nonterminals={sign}"));
            let text = format!("{subject} has a rule, but is read as a range where it is used");
            Question::new(span, text, vec![(format!("Read {subject} as a nonterminal"), pin)])
        }
        (Unclear::Call, _) => {
            let reading = ("a symbol before a group".to_owned(), format!("terminals={sign}"));
            Question::misspelt(span, &subject, reading, "a macro, which needs a rule for each use")
        }
        (Unclear::BareBraces, Some(repetition)) => Question::misspelt(
            span,
            "a pair of braces with no sign after it",
            repetition,
            "a group, which is written `( )`",
        ),
        (Unclear::ReadAsOperator, Some(operator)) => Question::between(span, &subject, [operator, terminal]),
        (_, Some(operator)) => Question::between(span, &subject, [terminal, operator]),
        _ if sign == ";" => {
            Question::misspelt(span, &subject, terminal, "a comment, which is written `(* *)`")
        }
        _ if sign == "//" => {
            Question::misspelt(span, &subject, terminal, "a comment, which must not start with `|`")
        }
        _ if sign.starts_with(['.', '…']) => {
            Question::misspelt(span, &subject, terminal, "a range, which needs one character at each end")
        }
        _ => Question::misspelt(span, &subject, terminal, "an operator that cfgls does not have"),
    }
}

fn operator_meaning(sign: &str) -> Option<&'static str> {
    Some(match sign {
        "(" => "the start of a group",
        "[" => "the start of an option",
        "{" | "*" | "+" => "a repetition",
        "?" => "an option",
        "-" => "an exception",
        "," => "a separator",
        "/" => "a bar",
        "." => "any character",
        _ => return None,
    })
}
