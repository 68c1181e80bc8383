//! The parser's terminals.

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
    /// It has its note already.
    Invalid,
    UnclosedQuote,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Piece {
    pub(crate) role: Role,
    pub(crate) span: Span,
}

impl Piece {
    pub(super) fn ends_operand(self) -> bool {
        matches!(self.role, Role::Symbol(_) | Role::Nothing | Role::Close | Role::Postfix(_) | Role::Invalid)
    }
}
