//! Caveats on an answer: what it depends on that the author may not have meant.
//!
//! `Sum -> Sum "+" Sum | n` has no conflict and no ambiguous sentence, but only because `n` has no rule.

use grammar_theory::{Nonterminal, Usefulness};

use super::open_questions;
use crate::Analysis;
use crate::symbols::near_names::may_be_meant_as_empty;
use crate::wording::phrases::{listed, show};

/// The caveat for an answer that shows a sentence or a tree. Missing rules cannot make that wrong, so only an open
/// question counts.
pub(crate) fn of_a_witness(analysis: &Analysis) -> Option<String> {
    let questions = open_questions(analysis).iter();
    questions.min_by_key(|open| open.question.is_mild).map(|open| open.cited(analysis))
}

/// The caveat for an answer about all sentences, such as "rejected" or "unambiguous".
pub(crate) fn of_the_language(analysis: &Analysis) -> Option<String> {
    match (of_a_witness(analysis), missing_rules(analysis)) {
        (Some(question), Some(missing)) => Some(format!("{missing}, and {question}")),
        (question, missing) => question.or(missing),
    }
}

/// The caveat for an answer about a file with several start symbols, of which sentences come from one.
pub(crate) fn of_the_start(analysis: &Analysis) -> Option<String> {
    let start = show(analysis, analysis.grammar.start());
    (analysis.grammar.roots().len() > 1)
        .then(|| format!("of several start symbols, only `{start}` was looked at"))
}

/// `answer`, with its premise if it has one.
pub(crate) fn qualified(answer: String, premise: Option<String>) -> String {
    match premise {
        Some(premise) if answer.contains("; but ") => format!("{answer}; and {premise}"),
        Some(premise) => format!("{answer}; but {premise}"),
        None => answer,
    }
}

pub(crate) fn is_empty(analysis: &Analysis) -> bool {
    !analysis.grammar.roots().iter().any(|&root| analysis.usefulness_as_read().is_generating(root))
}

/// The symbols without a rule that sentences would use if they had one.
pub(crate) fn awaited_symbols(analysis: &Analysis) -> Vec<Nonterminal> {
    let mut undefined: Vec<_> = analysis.without_rule().filter(|&it| analysis.is_undefined(it)).collect();
    if !undefined.is_empty() {
        let with_rules = Usefulness::assuming(&analysis.grammar, &undefined, &[]);
        undefined.retain(|&symbol| with_rules.is_useful(symbol));
    }
    undefined
}

pub(crate) fn missing_rules(analysis: &Analysis) -> Option<String> {
    let awaited = awaited_symbols(analysis);
    if awaited.is_empty() {
        let start = show(analysis, analysis.grammar.start());
        return is_empty(analysis)
            .then(|| format!("the language is empty, since `{start}` never derives a sentence"));
    }
    let names = listed(awaited.iter().map(|&symbol| format!("`{}`", show(analysis, symbol))));
    let lack = if awaited.len() == 1 { "has no rule" } else { "have no rules" };
    let effect = if is_empty(analysis) { ", which makes the language empty" } else { "" };
    let guess = match awaited[..] {
        [only] if may_be_meant_as_empty(analysis, only) => ", and may be meant as ε",
        _ => "",
    };
    Some(format!("{names} {lack}{effect}{guess}"))
}
