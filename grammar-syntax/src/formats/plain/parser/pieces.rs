//! The parser's terminals, and the list of them that is made from a block's tokens.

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
pub(super) struct Piece {
    pub(super) part: Part,
    pub(super) kind: Kind,
    pub(super) span: Span,
}

pub(super) struct Pieces<'a> {
    pub(super) text: &'a str,
    pub(super) notation: &'a Notation,
    pub(super) list: Vec<Piece>,
    pub(super) problems: Vec<Problem>,
    pub(super) scratch: Vec<Token>,
    /// The end of the `\\` or `$` that closes the statement so far.
    pub(super) closed_at: u32,
}

impl<'a> Pieces<'a> {
    pub(super) fn new(text: &'a str, notation: &'a Notation) -> Self {
        Self { text, notation, list: Vec::new(), problems: Vec::new(), scratch: Vec::new(), closed_at: 0 }
    }

    pub(super) fn push(&mut self, part: Part, token: Token) {
        self.list.push(Piece { part, kind: token.kind, span: token.span });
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
