//! Diagnostics, one a file.

pub(crate) mod ahead;
mod ambiguous_notation;
mod approximations;
pub(crate) mod conflict;
mod cycle;
mod duplicate_production;
mod effects;
mod empty_language;
mod expected_conflicts;
mod failed_example;
mod ignored_text;
mod left_recursion;
mod lost_to_precedence;
pub(crate) mod misspelt_token;
mod nltk_difference;
pub(crate) mod non_generating;
mod nullable;
pub(crate) mod nullable_repetition;
pub(crate) mod parts;
mod syntax_error;
mod unchecked_example;
pub(crate) mod undefined_symbol;
mod unit_production;
pub(crate) mod unreachable;
mod useless_production;
mod weight_sum;
mod wrong_derivation;
mod wrong_form;
mod wrong_language;

use grammar_syntax::Span;
use grammar_theory::Cancel;

use crate::marking::task::outcome;
use crate::report::Report;
use crate::{Analysis, Code, Diagnostic, Severities, Severity};

fn check_of(code: Code) -> Option<fn(&Analysis, &mut Report)> {
    Some(match code {
        Code::SyntaxError => syntax_error::check,
        Code::EmptyLanguage => empty_language::check,
        Code::AmbiguousNotation => ambiguous_notation::check,
        Code::UndefinedSymbol => undefined_symbol::check,
        Code::NonGenerating => non_generating::check,
        Code::Unreachable => unreachable::check,
        Code::Cycle => cycle::check,
        Code::UselessProduction => useless_production::check,
        Code::DuplicateProduction => duplicate_production::check,
        Code::Nullable => nullable::check,
        Code::UnitProduction => unit_production::check,
        Code::LeftRecursion => left_recursion::check,
        Code::IgnoredText => ignored_text::check,
        Code::NltkDifference => nltk_difference::check,
        // Only the GBNF format reports this code, in its own `check`.
        Code::InvalidGbnf => |_, _| {},
        Code::NullableRepetition => nullable_repetition::check,
        Code::WeightSum => weight_sum::check,
        Code::NotAGrammar
        | Code::TooLarge
        | Code::UnsupportedNotation
        | Code::FailedExample
        | Code::Conflict
        | Code::LostToPrecedence
        | Code::WrongLanguage
        | Code::WrongForm => return None,
    })
}

fn run_checks(
    mut report: Report,
    severities: &Severities,
    is_a_flood: impl Fn(Code) -> bool,
) -> (Vec<Diagnostic>, usize) {
    fill(&mut report, severities, is_a_flood);
    (report.shown, report.left_out)
}

fn fill(report: &mut Report, severities: &Severities, is_a_flood: impl Fn(Code) -> bool) {
    let mut checks: Vec<_> =
        Code::ALL.iter().filter_map(|&code| Some((code, severities.of(code)?, check_of(code)?))).collect();
    checks.sort_by_key(|&(_, severity, _)| severity);
    for (code, severity, check) in checks {
        report.check = (code, severity);
        report.shows_only_causes = is_a_flood(code);
        check(report.analysis, report);
        report.analysis.file_format().check(code, report.analysis, report);
    }
}

/// Like [`Analysis::diagnostics`], but where many warnings follow from a few, only those few are shown.
pub fn diagnostics_for_an_editor(
    analysis: &Analysis,
    severities: &Severities,
    most: usize,
) -> (Vec<Diagnostic>, usize) {
    let mut report = Report::new(analysis, most);
    report.is_for_an_editor = true;
    run_checks(report, severities, |code| effects::is_a_flood(analysis, severities, code))
}

/// What an editor marks at `offset`, the most severe first. Conflicts count if they have been found already.
pub(crate) fn marks_at(analysis: &Analysis, severities: &Severities, offset: u32) -> Vec<(Code, Span)> {
    let mut report = Report::new(analysis, usize::MAX);
    (report.is_for_an_editor, report.place) = (true, Some(Span::at(offset)));
    let (marks, _) = run_checks(report, severities, |code| effects::is_a_flood(analysis, severities, code));
    let conflicts = analysis.conflicts.get().into_iter().flatten().map(|it| (it.code, it.span));
    let conflicts =
        conflicts.filter(|&(code, span)| span.touches(Span::at(offset)) && severities.of(code).is_some());
    conflicts.chain(marks.into_iter().map(|mark| (mark.code, mark.span))).collect()
}

pub(crate) fn unusual_encoding(analysis: &Analysis, severities: &Severities) -> Option<Diagnostic> {
    let (code, message) = analysis.file_format().objection_to_encoding()?;
    Some(message.into_diagnostic(code, severities.of(code)?, Span::at(0), None))
}

pub(crate) fn diagnostics(
    analysis: &Analysis,
    severities: &Severities,
    most: usize,
) -> (Vec<Diagnostic>, usize) {
    run_checks(Report::new(analysis, most), severities, |_| false)
}

pub(crate) fn failed_examples(
    analysis: &Analysis,
    severities: &Severities,
    is_hurried: bool,
    cancel: &Cancel,
) -> Option<Vec<Diagnostic>> {
    let Some(severity) = severities.of(Code::FailedExample) else { return Some(Vec::new()) };
    let mut report = Report::new(analysis, usize::MAX).checking(Code::FailedExample, severity);
    failed_example::check(analysis, &mut report, is_hurried, cancel)?;
    unchecked_example::check(analysis, &mut report);
    wrong_derivation::check(analysis, &mut report);
    Some(report.shown)
}

pub(crate) fn conflicts(
    analysis: &Analysis,
    severities: &Severities,
    is_hurried: bool,
    cancel: &Cancel,
) -> Option<Vec<Diagnostic>> {
    if [Code::Conflict, Code::LostToPrecedence].into_iter().all(|code| severities.of(code).is_none()) {
        return Some(Vec::new());
    }
    let mut report = Report::new(analysis, usize::MAX);
    for finding in conflict::findings(analysis, is_hurried, cancel)? {
        let Some(severity) = severities.of(finding.code) else { continue };
        report.check = (finding.code, severity);
        let limit = if finding.is_mild { Severity::Information } else { Severity::Error };
        report.add_at_most(limit, finding.span, || finding.message.clone());
    }
    Some(report.shown)
}

/// What the pins `language` and `form` find. In a hurry, this gives `None` unless it is known already.
pub fn task_diagnostics(
    analysis: &Analysis,
    severities: &Severities,
    is_hurried: bool,
    cancel: &Cancel,
) -> Option<Vec<Diagnostic>> {
    if !analysis.task().is_set() {
        return Some(Vec::new());
    }
    let outcome = if is_hurried { analysis.outcome().get()? } else { outcome(analysis, cancel)? };
    let mut report = Report::new(analysis, usize::MAX);
    if let Some(severity) = severities.of(Code::WrongLanguage) {
        report.check = (Code::WrongLanguage, severity);
        wrong_language::check(analysis, outcome, &mut report);
    }
    if let Some(severity) = severities.of(Code::WrongForm) {
        report.check = (Code::WrongForm, severity);
        wrong_form::check(outcome, &mut report);
    }
    Some(report.shown)
}
