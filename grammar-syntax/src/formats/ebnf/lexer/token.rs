//! What the lexer makes of a text.

use crate::Span;
use crate::formats::ebnf::dialect::Bracket;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Name,
    Angled,
    Quoted,
    /// A literal whose backslash is no escape: `'\'`.
    Raw,
    /// One character by its number or its escape: `#x41`, or a bare `\n`.
    Code,
    Class,
    Regex,
    /// `? any letter ?`, the address of another document's rule, or llama.cpp's `<[1000]>`.
    Opaque,
    Arrow,
    Bar,
    Open(Bracket),
    Close(Bracket),
    /// `*`, `+` or `?`, which may yet turn out to be a terminal.
    Postfix,
    /// `{2,5}`
    Count,
    Comma,
    Minus,
    Semicolon,
    Stop,
    /// `..`, `...` or `…`
    Dots,
    /// Any other run of punctuation.
    Sign,
    Directive,
    UnclosedQuote,
    Comment,
    UnclosedComment,
    Newline,
    /// A token without text, put between two lines of a rule that no bar or other sign joins.
    Wrap,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token {
    pub(crate) kind: Kind,
    pub(crate) span: Span,
}

impl Token {
    pub(crate) fn is_name(self) -> bool {
        matches!(self.kind, Kind::Name | Kind::Angled)
    }

    pub(crate) fn is_literal(self) -> bool {
        matches!(self.kind, Kind::Quoted | Kind::Raw | Kind::Code)
    }

    pub(crate) fn is_symbol(self) -> bool {
        self.is_name() || self.is_literal() || matches!(self.kind, Kind::Class | Kind::Regex | Kind::Opaque)
    }

    pub(crate) fn starts_operand(self) -> bool {
        self.is_symbol() || matches!(self.kind, Kind::Open(_))
    }

    pub(crate) fn ends_operand(self) -> bool {
        self.is_symbol() || matches!(self.kind, Kind::Close(_) | Kind::Postfix | Kind::Count)
    }

    pub(crate) fn is_comment(self) -> bool {
        matches!(self.kind, Kind::Comment | Kind::UnclosedComment)
    }

    /// Whether it is a comment or a line end, which add nothing to a rule.
    pub(crate) fn is_trivia(self) -> bool {
        self.is_comment() || self.kind == Kind::Newline
    }

    /// The space and the comments between this token and the `next`.
    pub(crate) fn gap(self, next: Token, text: &str) -> &str {
        self.span.gap_to(next.span).of(text)
    }

    pub(crate) fn touches(self, next: Token) -> bool {
        self.span.end == next.span.start
    }
}
