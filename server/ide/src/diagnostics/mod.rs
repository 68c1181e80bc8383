//! Diagnostics, one a file.

mod ahead;
mod ambiguous_notation;
mod approximations;
mod code;
pub(crate) mod conflict;
mod cycle;
mod duplicate_production;
mod effects;
mod empty_language;
mod failed_example;
mod ignored_text;
pub(crate) mod invalid_gbnf;
mod left_recursion;
mod message;
pub(crate) mod misspelt_token;
mod nltk_difference;
pub(crate) mod non_generating;
mod nullable;
pub(crate) mod nullable_repetition;
mod syntax_error;
pub(crate) mod undefined_symbol;
mod unit_production;
pub(crate) mod unreachable;
mod unread;
mod useless_production;
mod weight_sum;

use grammar_syntax::Span;
use grammar_theory::Cancel;

pub use self::code::{Code, Severities, Severity};
pub use self::message::{Diagnostic, Related};
pub(crate) use self::message::{Finding, Message};
use crate::Analysis;
use crate::allowances::Allowances;
use crate::reading::is_in_a_misread_rule;

/// Collects the findings of one check after another.
struct Report<'a> {
    analysis: &'a Analysis,
    allowances: Allowances,
    check: (Code, Severity),
    most: usize,
    /// In the present check, what only follows from another finding is counted and not shown.
    shows_only_causes: bool,
    shown: Vec<Diagnostic>,
    left_out: usize,
}

impl<'a> Report<'a> {
    fn new(analysis: &'a Analysis, most: usize) -> Self {
        let check = (Code::SyntaxError, Severity::Error);
        Self {
            analysis,
            allowances: Allowances::new(analysis),
            check,
            most,
            shows_only_causes: false,
            shown: Vec::new(),
            left_out: 0,
        }
    }

    fn add(&mut self, span: Span, message: impl FnOnce() -> Message) {
        self.add_at(self.check.1, span, message);
    }

    /// Whether to pass over a finding that follows from another. It is then counted.
    fn leaves_out(&mut self, span: Span, is_an_effect: impl FnOnce() -> bool) -> bool {
        let is_left_out = self.shows_only_causes && is_an_effect();
        if is_left_out && !self.allowances.allow(self.check.0, span) {
            self.left_out += 1;
        }
        is_left_out
    }

    /// For what is more often meant than not, and so must not fail a check.
    fn add_mildly(&mut self, span: Span, message: impl FnOnce() -> Message) {
        self.add_at(self.check.1.max(Severity::Information), span, message);
    }

    /// For what makes the tool that the file is for refuse it. A level that the user has set stands.
    fn add_as_error(&mut self, span: Span, message: impl FnOnce() -> Message) {
        let (code, severity) = self.check;
        self.add_at(
            if code.default_severity() == Some(severity) { Severity::Error } else { severity },
            span,
            message,
        );
    }

    /// Whether further findings are only counted, so that their places need not be found.
    fn only_counts(&self) -> bool {
        self.shown.len() >= self.most && !self.allowances.has_any_for(self.check.0)
    }

    fn add_at(&mut self, severity: Severity, span: Span, message: impl FnOnce() -> Message) {
        let (code, _) = self.check;
        let is_only_an_effect = code.follows_from_the_reading() && is_in_a_misread_rule(self.analysis, span);
        if is_only_an_effect || self.allowances.allow(code, span) {
            return;
        }
        if self.shown.len() >= self.most {
            return self.left_out += 1;
        }
        let message = message();
        let symbol = message.symbol.map(|symbol| self.analysis.name(self.analysis.owner(symbol)).to_owned());
        self.shown.push(message.into_diagnostic(code, severity, span, symbol));
    }
}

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
        Code::InvalidGbnf => invalid_gbnf::check,
        Code::NullableRepetition => nullable_repetition::check,
        Code::WeightSum => weight_sum::check,
        Code::NotAGrammar
        | Code::TooLarge
        | Code::UnsupportedNotation
        | Code::FailedExample
        | Code::Conflict => return None,
    })
}

fn run_checks(
    mut report: Report,
    severities: &Severities,
    is_a_flood: impl Fn(Code) -> bool,
) -> (Vec<Diagnostic>, usize) {
    let mut checks: Vec<_> =
        Code::ALL.iter().filter_map(|&code| Some((code, severities.of(code)?, check_of(code)?))).collect();
    checks.sort_by_key(|&(_, severity, _)| severity);
    for (code, severity, check) in checks {
        report.check = (code, severity);
        report.shows_only_causes = is_a_flood(code);
        check(report.analysis, &mut report);
    }
    (report.shown, report.left_out)
}

/// As [`Analysis::diagnostics`], but of a flood of warnings only its causes are shown.
pub fn diagnostics_for_an_editor(
    analysis: &Analysis,
    severities: &Severities,
    most: usize,
) -> (Vec<Diagnostic>, usize) {
    run_checks(Report::new(analysis, most), severities, |code| {
        effects::is_a_flood(analysis, severities, code)
    })
}

impl Analysis {
    /// The `most` most severe diagnostics, and how many more there are. Linear: examples and conflicts are checked apart.
    pub fn diagnostics(&self, severities: &Severities, most: usize) -> (Vec<Diagnostic>, usize) {
        run_checks(Report::new(self, most), severities, |_| false)
    }

    /// The `# accept:` and `# reject:` lines that do not hold. With `is_hurried`, gives up rather than
    /// take longer than a keystroke. Gives up too when cancelled.
    pub fn failed_examples(
        &self,
        severities: &Severities,
        is_hurried: bool,
        cancel: &Cancel,
    ) -> Option<Vec<Diagnostic>> {
        let Some(severity) = severities.of(Code::FailedExample) else { return Some(Vec::new()) };
        let mut report = Report { check: (Code::FailedExample, severity), ..Report::new(self, usize::MAX) };
        failed_example::check(self, &mut report, is_hurried, cancel)?;
        Some(report.shown)
    }

    /// The conflicts of the parser that the file is meant for. Gives up as [`Analysis::failed_examples`] does, but
    /// an answer that has once been found is kept.
    pub fn conflicts(
        &self,
        severities: &Severities,
        is_hurried: bool,
        cancel: &Cancel,
    ) -> Option<Vec<Diagnostic>> {
        let Some(severity) = severities.of(Code::Conflict) else { return Some(Vec::new()) };
        let mut report = Report { check: (Code::Conflict, severity), ..Report::new(self, usize::MAX) };
        conflict::check(self, &mut report, is_hurried, cancel)?;
        Some(report.shown)
    }
}
