//! What a check says, and the diagnostic that it becomes.

use grammar_syntax::Span;
use grammar_theory::Nonterminal;

use crate::{Code, Severity};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub code: Code,
    pub severity: Severity,
    pub span: Span,
    /// What is wrong, and why. Plain text, with symbols between backticks.
    pub message: String,
    /// The nonterminal that it is about.
    pub symbol: Option<String>,
    pub related: Vec<Related>,
    /// What to do about it.
    pub help: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Related {
    pub span: Span,
    pub message: String,
}

/// The words of a diagnostic, which are made only for those that will be shown.
#[derive(Clone, Default)]
pub(crate) struct Message {
    pub(crate) text: String,
    pub(crate) symbol: Option<Nonterminal>,
    pub(crate) related: Vec<Related>,
    pub(crate) help: Option<String>,
}

impl Message {
    pub(crate) fn new(text: impl Into<String>) -> Self {
        Self { text: text.into(), ..Self::default() }
    }

    pub(crate) fn about(symbol: Nonterminal, text: String) -> Self {
        Self { text, symbol: Some(symbol), ..Self::default() }
    }

    pub(crate) fn related(mut self, span: Span, message: String) -> Self {
        self.related.push(Related { span, message });
        self
    }

    pub(crate) fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    pub(crate) fn into_diagnostic(
        self,
        code: Code,
        severity: Severity,
        span: Span,
        symbol: Option<String>,
    ) -> Diagnostic {
        Diagnostic {
            code,
            severity,
            span,
            message: self.text,
            symbol,
            related: self.related,
            help: self.help,
        }
    }
}

/// A message that was costly to find. It is cached without a severity, since the settings may change.
pub(crate) struct Finding {
    pub(crate) code: Code,
    pub(crate) span: Span,
    pub(crate) message: Message,
    pub(crate) is_mild: bool,
}
