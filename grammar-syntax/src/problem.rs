//! What is wrong or doubtful in plain rules, or in the quotes, comments and pins of any format. Anything else is a
//! [`FormatNote`](crate::FormatNote). The messages for both are in `grammar-ide`.

use crate::Span;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub span: Span,
    pub kind: ProblemKind,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ProblemKind {
    /// The span holds what was found instead, and is empty at the end of a line.
    Expected(Vec<Expected>),
    UnclosedQuote,
    UnclosedComment,
    UnknownDirective,
    UnknownPin,
    /// A pin that does not have its line to itself.
    TrailingPin,
    Doubt(Doubt),
    Unsupported(Unsupported),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Expected {
    Head,
    Arrow,
    Symbol,
    Bar,
    EndOfLine,
}

/// A place that has two sensible readings.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Doubt {
    /// `$`, `#` or the like alone in an alternative: the empty body, or a terminal.
    LoneMark,
    /// `a#b`: a comment, or a terminal.
    TouchingHash,
    /// `A -> | a`: an empty alternative, or decoration.
    LeadingBar,
    /// `E || T`: an empty alternative, or a terminal.
    DoubleBar,
    /// `a,S,a`: terminals, or separators.
    Commas,
    /// `id` in a compact file: two terminals, or one.
    WordInCompact,
    /// A rule without the terminator that the others end in, which may then be a terminal.
    MissingTerminator,
    /// The sign that ends each rule also stands inside a body, so it may be a terminal everywhere.
    InnerTerminator,
    /// `(1)` or `0.5` at the end of each rule: terminals, or a number for the rule.
    TrailingNumber,
    /// `<digit>+` or `…`: a terminal, or an operator that cfgls does not have.
    Operator,
}

/// A form of grammar that cfgls does not read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unsupported {
    Ebnf,
    FeatureStructures,
    SymbolLists,
    NoArrows,
    UnknownArrow,
    /// No reader reports this variant or the next three. They are kept for compatibility.
    Title,
    CommentedRules,
    ForeignComments,
    SemicolonWeights,
    MostlyOtherText,
}

impl Problem {
    /// Whether it is a syntax error. A doubt becomes a question instead, and an unsupported form declines the whole
    /// file.
    pub(crate) fn is_error(&self) -> bool {
        !matches!(self.kind, ProblemKind::Doubt(_) | ProblemKind::Unsupported(_))
    }
}
