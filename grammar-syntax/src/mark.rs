//! What a Yacc file holds besides its productions.

use crate::{Name, Span, Word};

/// Something in a Yacc file that is not a symbol of a production: an action, a declared token, a level of precedence
/// and so on. Marks are in the order of the text, and one may lie within another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mark {
    pub span: Span,
    pub kind: MarkKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MarkKind {
    /// `%%`
    Separator,
    /// A declaration that is only about the symbols that it lists: `%type`, `%nterm`, `%destructor`, `%printer`.
    Listing,
    /// Any declaration but `%start`, `%token` and `%nterm`, the prologue, or the epilogue.
    ForTheParser,
    /// A symbol that is declared as a token.
    Token(Name),
    /// The string of `%token PLUS "+"`.
    Alias { string: Name, token: Name },
    /// The number of `%token END 0`.
    EndOfInput(Name),
    /// A symbol whose value has a type.
    Typed(Name),
    /// `%left` or the like: the next level of precedence.
    Level(Grouping),
    /// A token that has the precedence of the latest `Level`.
    Ranked(Name),
    /// `%default-prec`, or with `false` `%no-default-prec`.
    DefaultPrecedence(bool),
    /// `%expect`
    ShiftReduceExpected(u32),
    /// `%expect-rr`
    ReduceReduceExpected(u32),
    /// `%define lr.type ielr`
    Ielr,
    /// `%define lr.type canonical-lr`
    CanonicalLr,
    /// `%define lr.keep-unreachable-state`
    KeepsUnreachableStates,

    /// Code in an alternative.
    Action {
        is_mid_rule: bool,
        /// It has `$1`, `$name` or the like, and not only `$$`.
        uses_values: bool,
        /// It has `$0` or `$-1`: a value from outside its own production.
        reaches_outside: bool,
    },
    /// A name after `$` or `@` in an action, where it is that of a symbol of the alternative.
    Reference(Name),
    /// The name of `exp[left]`.
    Label(Name),
    /// The token after `%prec`.
    Prec(Name),
    /// `%dprec` or `%merge`.
    GlrChoice,
    /// `%empty`
    Empty,
    /// `%glr-parser`
    Glr,
    /// A symbol that `%nterm` lists.
    Nonterminal(Name),
}

/// How operators of one level group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Grouping {
    Left,
    Right,
    NonAssociative,
    /// `%precedence`
    Undeclared,
}

impl Mark {
    /// The symbol that the mark names inside a rule, as `$name` and `%prec name` do.
    pub fn word_in_rule(self) -> Option<Word> {
        match self.kind {
            MarkKind::Reference(name) | MarkKind::Prec(name) => Some(Word { span: self.span, name }),
            _ => None,
        }
    }
}
