//! The gate before every write. While a question is open, it declines an edit that would
//!
//! 1. change the line of text that the audit could not explain, or copy that text,
//! 2. delete a rule that the other reading needs, or
//! 3. delete anything while the start is in doubt.
//!
//! Every edit that is read back passes through [`admit`]. A result that is only printed need meet only the second.

use grammar_syntax::internal::Question;
use grammar_syntax::{Edit, Span, is_newline};
use grammar_theory::{Grammar, Nonterminal, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{OpenQuestion, answers, open_questions};
use crate::{Analysis, Refusal, apply};

/// Fails if an open question forbids `edits`, which turn `text` into the `intended` grammar.
pub(crate) fn admit(
    analysis: &Analysis,
    text: &str,
    edits: &[Edit],
    intended: &Grammar,
) -> Result<(), Refusal> {
    let mut guarding = binding(analysis).filter(|open| !open.question.unexplained.is_empty()).peekable();
    if guarding.peek().is_none() {
        return Ok(());
    }
    let new_text = apply(text, edits);
    let (old_lines, new_lines) = (count_lines(text), count_lines(&new_text));
    for open in guarding {
        let is_lost = |line: String| new_lines.get(&line) < old_lines.get(&line);
        let mut lines = lines_of(text, &open.question.unexplained).map(without_spaces);
        if lines.any(is_lost) || is_copied(analysis, &open.question, intended) {
            return Err(withheld(analysis, open, "it would rewrite text that may be misread"));
        }
    }
    Ok(())
}

/// Fails if `edits` delete text while the start symbol is in doubt. Rewrites call this as well as [`admit`].
pub(crate) fn admit_deletions(analysis: &Analysis, edits: &[Edit]) -> Result<(), Refusal> {
    if edits.iter().any(|edit| !edit.span.is_empty()) {
        require_a_sure_start(analysis, open_questions(analysis))
    } else {
        Ok(())
    }
}

/// Fails if removing the useless symbols is unsafe while `questions` are open. A menu passes only the questions already
/// shown, which are cheap to get.
pub(crate) fn admit_removing_useless(analysis: &Analysis, questions: &[OpenQuestion]) -> Result<(), Refusal> {
    require_none_needed(analysis, questions, |symbol| !analysis.usefulness_as_read().is_useful(symbol))?;
    require_a_sure_start(analysis, questions)
}

fn require_a_sure_start(analysis: &Analysis, questions: &[OpenQuestion]) -> Result<(), Refusal> {
    match questions.iter().find(|open| open.is_about_the_start() && !analysis.only_prints) {
        Some(open) => Err(withheld(analysis, open, "what it deletes depends on the start symbol")),
        None => Ok(()),
    }
}

/// Fails if an open question is about text in `span`. Edits that rewrite all of `span`, such as conversions, call this.
pub(crate) fn require_explained(analysis: &Analysis, span: Span) -> Result<(), Refusal> {
    match binding(analysis).find(|open| open.question.guards(span)) {
        Some(open) => Err(withheld(analysis, open, "it would rewrite text that may be misread")),
        None => Ok(()),
    }
}

/// Fails if `result` drops a symbol that another reading needs: its rules or, if it has none, its uses.
pub(crate) fn require_needed_rules(analysis: &Analysis, result: &Grammar) -> Result<(), Refusal> {
    require_none_needed(analysis, open_questions(analysis), |symbol| {
        if analysis.grammar.is_defined(symbol) {
            !result.is_defined(symbol)
        } else {
            result.uses_of(symbol).is_empty()
        }
    })
}

pub(crate) fn require_none_needed(
    analysis: &Analysis,
    questions: &[OpenQuestion],
    is_deleted: impl Fn(Nonterminal) -> bool,
) -> Result<(), Refusal> {
    match questions.iter().find(|open| open.needs.iter().copied().any(&is_deleted)) {
        Some(open) => Err(Refusal::Doubt(with_help(analysis, open))),
        None => Ok(()),
    }
}

/// The questions that can block an edit. There are none if the result is only printed.
fn binding(analysis: &Analysis) -> impl Iterator<Item = &OpenQuestion> {
    let questions = if analysis.only_prints { &[] } else { open_questions(analysis) };
    questions.iter()
}

fn withheld(analysis: &Analysis, open: &OpenQuestion, harm: &str) -> Refusal {
    Refusal::Unanswered(format!("{harm}: {}", with_help(analysis, open)))
}

pub(crate) fn with_help(analysis: &Analysis, open: &OpenQuestion) -> String {
    format!("{}; {}", open.cited(analysis), answers::help(analysis, &open.question))
}

/// The formatter may change the spaces of any line.
fn without_spaces(line: &str) -> String {
    line.split_whitespace().collect()
}

fn count_lines(text: &str) -> FxHashMap<String, usize> {
    let mut counts = FxHashMap::default();
    for line in text.split(is_newline) {
        *counts.entry(without_spaces(line)).or_default() += 1;
    }
    counts
}

/// The whole lines that `places` lie on, each once.
fn lines_of<'a>(text: &'a str, places: &'a [Span]) -> impl Iterator<Item = &'a str> {
    let mut next_place = 0;
    let mut line_end = 0;
    text.split_inclusive(is_newline).filter(move |line| {
        let line_start = line_end;
        line_end += line.len() as u32;
        while places.get(next_place).is_some_and(|place| place.end <= line_start) {
            next_place += 1;
        }
        places.get(next_place).is_some_and(|place| place.start < line_end)
    })
}

/// Whether `intended` seems to copy the text in question, because it uses that text's symbols more often.
fn is_copied(analysis: &Analysis, question: &Question, intended: &Grammar) -> bool {
    let (mut inside, mut outside) = (FxHashSet::default(), FxHashSet::default());
    for word in &analysis.tree().words {
        let has_no_rule =
            |symbol: &Symbol| symbol.nonterminal().is_none_or(|it| !analysis.grammar.is_defined(it));
        let symbol = analysis.symbols.of(word.name).filter(has_no_rule);
        if question.guards(word.span) { inside.extend(symbol) } else { outside.extend(symbol) }
    }
    // Prefer symbols that occur only in the text in question, since the others may be copied from elsewhere.
    let own: FxHashSet<Symbol> = inside.difference(&outside).copied().collect();
    let telling = if own.is_empty() { inside } else { own };
    let uses = |grammar: &Grammar| {
        let symbols = grammar.productions().flat_map(|production| grammar.body(production));
        symbols.filter(|symbol| telling.contains(symbol)).count()
    };
    uses(intended) > uses(&analysis.grammar)
}
