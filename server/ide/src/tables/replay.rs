//! Running two parsers on the same sentences, to see whether the second does what the first does.

use grammar_syntax::MarkKind;
use grammar_theory::internal::covering_sentences;
use grammar_theory::{Action, Production, Terminal, TraceEnd};
use rustc_hash::{FxHashMap, FxHashSet};

use super::ParserTable;
use crate::declared::marks_of;
use crate::wording::phrases::clipped;

/// From each of the two grammars.
const MOST_SENTENCES: usize = 400;

pub(crate) enum Change {
    Rejects(String),
    RunsOtherActions(String),
}

/// A sentence that `old` accepts, and `new` treats otherwise. Only a sample is tried: sentences through each production,
/// and first through those that the other grammar lacks.
pub(crate) fn first_change(old: &ParserTable, new: &ParserTable) -> Option<Change> {
    let [old, new] = [old, new].map(Runner::new);
    for sentence in new.sentences(&old).into_iter().chain(old.sentences(&new)) {
        let Some(actions) = old.actions_on(&sentence) else { continue };
        match new.actions_on(&sentence) {
            None => return Some(Change::Rejects(shown(&sentence))),
            Some(others) if others != actions => return Some(Change::RunsOtherActions(shown(&sentence))),
            Some(_) => {}
        }
    }
    None
}

/// A sentence of the sample that `old` accepts and `new` does not, whatever their actions do.
pub(crate) fn first_rejected(old: &ParserTable, new: &ParserTable) -> Option<String> {
    let [old, new] = [old, new].map(Runner::new);
    let mut sentences = new.sentences(&old).into_iter().chain(old.sentences(&new));
    let rejected = sentences.find(|it| new.actions_on(it).is_none() && old.actions_on(it).is_some())?;
    Some(shown(&rejected))
}

fn shown(sentence: &[&str]) -> String {
    clipped(if sentence.is_empty() { "ε".into() } else { sentence.join(" ").into() }).into_owned()
}

/// Whether `new`, a parser for the same grammar, rejects a sentence of the sample that `old` accepts.
pub(super) fn loses_a_sentence(old: &ParserTable, new: &ParserTable) -> bool {
    let accepts =
        |table: &ParserTable, sentence: &[Terminal]| table.table().trace(sentence).end == TraceEnd::Accepted;
    let sentences = covering_sentences(&old.subject().grammar, |_| false, MOST_SENTENCES);
    sentences.iter().any(|sentence| !accepts(new, sentence) && accepts(old, sentence))
}

/// Terminals go by their names, since the two tables may number them otherwise.
struct Runner<'a> {
    table: &'a ParserTable<'a>,
    terminals: FxHashMap<&'a str, Terminal>,
    productions: FxHashSet<String>,
}

impl<'a> Runner<'a> {
    fn new(table: &'a ParserTable<'a>) -> Self {
        let grammar = &table.subject().grammar;
        let terminals = (0..grammar.terminal_count()).map(Terminal::new);
        Self {
            table,
            terminals: terminals.map(|terminal| (table.name(terminal), terminal)).collect(),
            productions: grammar.productions().map(|production| table.show_production(production)).collect(),
        }
    }

    fn sentences(&self, other: &Runner) -> Vec<Vec<&'a str>> {
        let is_its_own = |production| !other.productions.contains(&self.table.show_production(production));
        let sentences = covering_sentences(&self.table.subject().grammar, is_its_own, MOST_SENTENCES);
        sentences
            .into_iter()
            .map(|sentence| sentence.into_iter().map(|it| self.table.name(it)).collect())
            .collect()
    }

    /// The code that the parser runs, in order, if it accepts the sentence.
    fn actions_on(&self, sentence: &[&str]) -> Option<Vec<String>> {
        let terminals: Option<Vec<_>> =
            sentence.iter().map(|name| self.terminals.get(name).copied()).collect();
        let trace = self.table.table().trace(&terminals?);
        let reduced = trace.steps.iter().filter_map(|step| step.action.and_then(Action::production));
        (trace.end == TraceEnd::Accepted)
            .then(|| reduced.filter_map(|production| self.code_of(production)).collect())
    }

    fn code_of(&self, production: Production) -> Option<String> {
        let (table, analysis) = (self.table, self.table.analysis);
        let is_added = table.subject().is_added(table.subject().grammar.head(production));
        let action = marks_of(analysis, table.origin_of(production)).iter().find(|mark| match mark.kind {
            MarkKind::Action { is_mid_rule: true, .. } => is_added && mark.span == table.span_of(production),
            MarkKind::Action { .. } => !is_added,
            _ => false,
        });
        Some(analysis.document().slice(action?.span).into_owned())
    }
}
