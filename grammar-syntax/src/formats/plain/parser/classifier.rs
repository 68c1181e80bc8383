//! The tokens that the parser gets, and the classifier that makes them from the lexer's tokens once the notation is
//! known.

use crate::formats::plain::lexer::{Kind, Token};
use crate::{Doubt, Notation, Problem, ProblemKind, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Part {
    Number,
    Head,
    Arrow,
    Bar,
    Symbol,
    Empty,
    Weight,
    Terminator,
    Start,
    Token,
    End,
    Invalid,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct ParserToken {
    pub(super) part: Part,
    pub(super) kind: Kind,
    pub(super) span: Span,
}

pub(super) struct Classifier<'a> {
    pub(super) text: &'a str,
    pub(super) notation: &'a Notation,
    pub(super) list: Vec<ParserToken>,
    pub(super) problems: Vec<Problem>,
    pub(super) scratch: Vec<Token>,
    /// The end of the latest `\\` or `$` of LaTeX, so that the statement's span includes it.
    pub(super) closed_at: u32,
}

impl<'a> Classifier<'a> {
    pub(super) fn new(text: &'a str, notation: &'a Notation) -> Self {
        Self { text, notation, list: Vec::new(), problems: Vec::new(), scratch: Vec::new(), closed_at: 0 }
    }

    pub(super) fn push(&mut self, part: Part, token: Token) {
        self.list.push(ParserToken { part, kind: token.kind, span: token.span });
    }

    pub(super) fn report(&mut self, span: Span, kind: ProblemKind) {
        self.problems.push(Problem { span, kind });
    }

    pub(super) fn doubt(&mut self, span: Span, doubt: Doubt) {
        if self.notation.is_in_doubt(doubt) {
            self.report(span, ProblemKind::Doubt(doubt));
        }
    }

    pub(super) fn ends_in_terminator(&self, token: Token) -> bool {
        let Notation { terminator, quoted, .. } = *self.notation;
        token.kind == Kind::Run
            && token.span.of(self.text).ends_with(|sign| {
                Some(sign) == terminator
                    || (sign == ';' && quoted)
                    || (sign == '.' && terminator == Some(','))
            })
    }
}
