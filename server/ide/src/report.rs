//! Collecting the findings of one check after another.

use std::ops::Range;

use grammar_syntax::Span;

use crate::findings::Message;
use crate::findings::allowances::Allowances;
use crate::reading::is_in_a_misread_rule;
use crate::{Analysis, Code, Diagnostic, Severity};

pub(crate) struct Report<'a> {
    pub(crate) analysis: &'a Analysis,
    allowances: Allowances,
    pub(crate) check: (Code, Severity),
    most: usize,
    /// In the present check, what only follows from another finding is counted and not shown.
    pub(crate) shows_only_causes: bool,
    pub(crate) is_for_an_editor: bool,
    /// Only the findings that touch this are wanted.
    pub(crate) place: Option<Span>,
    /// Only the findings that start in this range are wanted.
    pub(crate) part: Option<Range<u32>>,
    /// If it is set, each finding only adds its start to it.
    pub(crate) starts: Option<Vec<u32>>,
    pub(crate) shown: Vec<Diagnostic>,
    pub(crate) left_out: usize,
}

impl<'a> Report<'a> {
    pub(crate) fn new(analysis: &'a Analysis, most: usize) -> Self {
        let check = (Code::SyntaxError, Severity::Error);
        Self {
            analysis,
            allowances: Allowances::new(analysis),
            check,
            most,
            shows_only_causes: false,
            is_for_an_editor: false,
            place: None,
            part: None,
            starts: None,
            shown: Vec::new(),
            left_out: 0,
        }
    }

    pub(crate) fn add(&mut self, span: Span, message: impl FnOnce() -> Message) {
        self.add_at(self.check.1, span, message);
    }

    /// Whether to pass over a finding that follows from another. It is then counted.
    pub(crate) fn leaves_out(&mut self, span: Span, is_an_effect: impl FnOnce() -> bool) -> bool {
        let is_left_out = self.shows_only_causes && is_an_effect();
        if is_left_out && !self.allowances.allow(self.check.0, span) {
            self.left_out += 1;
        }
        is_left_out
    }

    pub(crate) fn checking(mut self, code: Code, severity: Severity) -> Self {
        self.check = (code, severity);
        self
    }

    /// Adds a finding at level `information` at most, for something that is usually intended and must not fail a check.
    pub(crate) fn add_mildly(&mut self, span: Span, message: impl FnOnce() -> Message) {
        self.add_at_most(Severity::Information, span, message);
    }

    /// Adds a finding that is no more severe than `limit`, whatever level its code has.
    pub(crate) fn add_at_most(&mut self, limit: Severity, span: Span, message: impl FnOnce() -> Message) {
        self.add_at(self.check.1.max(limit), span, message);
    }

    /// Adds a finding as an error, for something that the file's own tool would reject.
    pub(crate) fn add_as_error(&mut self, span: Span, message: impl FnOnce() -> Message) {
        self.add_as(Severity::Error, span, message);
    }

    /// Adds a finding at `level` in place of its code's usual one. A level set by the user is kept.
    pub(crate) fn add_as(&mut self, level: Severity, span: Span, message: impl FnOnce() -> Message) {
        let (code, severity) = self.check;
        self.add_at(if code.default_severity() == Some(severity) { level } else { severity }, span, message);
    }

    /// Whether further findings are only counted, so that their places need not be found.
    pub(crate) fn only_counts(&self) -> bool {
        self.shown.len() >= self.most && !self.allowances.has_any_for(self.check.0)
    }

    fn add_at(&mut self, severity: Severity, span: Span, message: impl FnOnce() -> Message) {
        let (code, _) = self.check;
        let is_in_another_part = self.part.as_ref().is_some_and(|part| !part.contains(&span.start));
        if is_in_another_part || self.place.is_some_and(|place| !place.touches(span)) {
            return;
        }
        let is_only_an_effect = code.follows_from_the_reading() && is_in_a_misread_rule(self.analysis, span);
        if is_only_an_effect || self.allowances.allow(code, span) {
            return;
        }
        if let Some(starts) = &mut self.starts {
            return starts.push(span.start);
        }
        if self.shown.len() >= self.most {
            return self.left_out += 1;
        }
        let message = message();
        let symbol = message.symbol.map(|symbol| self.analysis.name(self.analysis.owner(symbol)).to_owned());
        self.shown.push(message.into_diagnostic(code, severity, span, symbol));
    }
}
