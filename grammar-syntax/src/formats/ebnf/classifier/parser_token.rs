//! The tokens that the parser gets: the lexer's tokens, each with the role that the dialect gives it.

use crate::{Name, Span, Times};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Symbol(Name),
    /// `""` or `ε`
    Nothing,
    Bar,
    Open(Times),
    Close,
    Postfix(Times),
    /// ISO's `3 *`
    Prefix(Times),
    Minus,
    /// An error that has been reported already.
    Invalid,
    UnclosedQuote,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct ParserToken {
    pub(crate) role: Role,
    pub(crate) span: Span,
}

impl ParserToken {
    pub(super) fn ends_operand(self) -> bool {
        matches!(self.role, Role::Symbol(_) | Role::Nothing | Role::Close | Role::Postfix(_) | Role::Invalid)
    }
}
