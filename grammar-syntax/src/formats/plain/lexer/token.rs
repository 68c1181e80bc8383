//! What the lexer makes of a text, and the choices that it takes.

use crate::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// What stands before a head and belongs to its rule: a number, a weight, a bullet, `#` or `$`.
    Prefix,
    Head,
    /// A head if the rule before it has ended, and else a symbol. The parser decides, since it knows the terminator.
    InnerHead,
    Arrow,
    Directive,
    /// The separator between alternatives. It has no text where only a line break separates them.
    Bar,
    /// The rule's own arrow at the start of a line, where it stands for a bar.
    RepeatedArrow,
    /// A token without text: the line continues the alternative above.
    Wrap,
    /// A token without text: what follows is not part of the rule before it.
    Break,
    /// LaTeX's `\\`, or the `$` that ends a formula.
    LatexLineEnd,
    /// A run of ASCII letters, digits and `_`, or a treebank's name. It needs no closer look.
    Plain,
    /// Any other run without spaces. It may hold several symbols.
    Run,
    /// One symbol in LaTeX, such as `\alpha` or `\texttt{id}`.
    Command,
    Angled,
    Quoted,
    QuotedWithEscapes,
    UnclosedQuote,
    Comment,
    UnclosedComment,
    Newline,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token {
    pub(crate) kind: Kind,
    pub(crate) span: Span,
}

impl Token {
    pub(crate) fn is_bare(self) -> bool {
        matches!(self.kind, Kind::Plain | Kind::Run)
    }

    pub(crate) fn is_separator(self) -> bool {
        matches!(self.kind, Kind::Bar | Kind::RepeatedArrow)
    }

    pub(crate) fn is_quoted(self) -> bool {
        matches!(self.kind, Kind::Quoted | Kind::QuotedWithEscapes)
    }

    /// Whether it is a line end or a comment, which add nothing to a rule.
    pub(crate) fn is_trivia(self) -> bool {
        matches!(self.kind, Kind::Newline | Kind::Comment | Kind::LatexLineEnd)
    }
}

/// The choices of a notation that change where tokens start and end.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Lexing {
    /// `A'x'` is `A` and `'x'`, since no name has a prime.
    pub(crate) touching_quotes: bool,
    pub(crate) escapes: bool,
    /// `a<b>` is `a` and `<b>`, and not one of NLTK's names.
    pub(crate) touching_angles: bool,
    /// `< b >` is `<b>`.
    pub(crate) padded_angles: bool,
    pub(crate) hash: Hash,
    /// Within a line of a rule, `|` is a symbol.
    pub(crate) bar_is_symbol: bool,
    /// `/` parts alternatives, as `|` does.
    pub(crate) slash_is_bar: bool,
    pub(crate) slashes_are_symbol: bool,
    pub(crate) single_quote_is_symbol: bool,
    pub(crate) double_quote_is_symbol: bool,
    /// The token, `Wrap` or `Bar`, that joins an indented line without a bar to the rule above it.
    pub(crate) indented_link: Option<Kind>,
    /// A sign that starts a comment where it stands between a space and a word.
    pub(crate) trailing_comment_sign: Option<&'static str>,
}

/// Where a `#` in a body is a symbol, and not a comment.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Hash {
    Nowhere,
    #[default]
    Alone,
    Everywhere,
}
