//! What a reader has to say about syntax that only its format has: the brackets of EBNF, the declarations of Yacc,
//! the XML of JFLAP. Lines, quotes, comments and pins are in every format, and give a [`Problem`](crate::Problem).

use crate::{Edit, Span};

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FormatNote {
    pub span: Span,
    pub kind: FormatNoteKind,
    /// An edit that fixes it, if there is one that cannot change the meaning.
    pub fix: Option<Edit>,
}

impl FormatNote {
    pub(crate) fn new(span: Span, kind: FormatNoteKind) -> Self {
        Self { span, kind, fix: None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FormatNoteKind {
    Error(Mistake),
    /// A place with two readings.
    Doubt(Unclear),
    /// cfgls reads it, but llama.cpp does not.
    NotGbnf(GbnfFault),
    /// Words that describe a terminal, and are read as one.
    Prose,
    TooDeep,
    TooManyCopies,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mistake {
    UnclosedBracket,
    UnopenedBracket,
    /// A sign such as `*` with nothing to apply to.
    NoOperand,
    /// An arrow or a terminator in the middle of a rule.
    Misplaced,
    /// `x{5,2}`
    BackwardCount,
    /// In counted lists, the stated number of productions is not the number that follow.
    WrongCount,
    BrokenXml,
    /// A JFLAP production with anything but one capital on its left.
    NotContextFree,
    /// Code or a comment that runs to the end of a Yacc file.
    NeverClosed,
    /// In Yacc, text that starts neither a rule nor a declaration.
    NoStatement,
    NotInRule,
    NotInDeclaration,
    UnknownDirective,
    /// A directive without the symbol or number that it needs.
    NoArgument,
    /// `%empty` among symbols.
    NotEmpty,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Unclear {
    /// A bare sign is read as a terminal, and is an operator in some dialects.
    Sign,
    /// A bracket or a sign is read as an operator, and may be a terminal.
    ReadAsOperator,
    /// A bracket or a sign is read as a terminal, and may be an operator.
    ReadAsTerminal,
    /// A bar before the first alternative is read as decoration, and may follow an empty one.
    BarAsDecoration,
    /// A bar before the first alternative is read as following an empty alternative, and may be decoration.
    BarAfterEmpty,
    /// `list(x)` is read as a symbol and a group, and may be a macro.
    Call,
    /// `[abc]` is read as an option, and may be a class.
    LettersAsOption,
    /// `[ "0".."9" ]` is read as a class, and may be an option.
    RangeAsClass,
    /// A head such as `a-z` comes too late in the file for its uses to be read as a name.
    HeadAsRange,
    /// `'\\'` is read as one backslash, in a file that also has `'\'`.
    TwoBackslashes,
    /// `{ x }` in a file that also has `{ x }*`.
    BareBraces,
    /// A line with no bar is read as another alternative, and may be more of the one above.
    LineAsAlternative,
    /// A line with no bar is read as more of the alternative above, and may be another alternative.
    LineAsContinuation,
    /// A rule has only a comment after its arrow. It is read as empty, but the comment may describe its body.
    CommentAsBody,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GbnfFault {
    Arrow,
    Comment,
    Quotes,
    Escape,
    Space,
    Count,
    LeadingBar,
    WrappedLine,
    /// A rule that ends in a bar or in its arrow.
    OpenEnd,
    /// `""*`
    NothingRepeated,
    /// Anything else that GBNF does not have.
    Syntax,
    /// An escape in a literal that has no one meaning, such as `\d`.
    UnknownEscape,
    /// `[]` or `[^]`, which llama.cpp loads and takes for nothing at all.
    EmptyClass,
    /// `\-`, or a count of just 2000, which only older versions of llama.cpp refuse.
    TooNew,
    /// `{1,5000}`, which llama.cpp takes for `{1,}`.
    IgnoredBound,
}
