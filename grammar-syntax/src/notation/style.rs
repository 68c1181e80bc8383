//! The usual name of a notation, such as BNF. Plain rules have several.

use super::Notation;
use crate::Family;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Style {
    /// `S → aSb`
    Compact,
    /// `Sum -> Sum + n`
    Spaced,
    /// `Sum -> Sum '+' 'n'`
    Nltk,
    /// Terminals in quotes, with another arrow than NLTK's or with a terminator.
    Quoted,
    /// `<sum> ::= <sum> + n`
    Bnf,
    /// A Yacc file, or plain rules such as `sum : sum '+' 'n' ;`
    Yacc,
    Ebnf,
    Gbnf,
    Jflap,
    Counted,
}

impl Notation {
    pub(crate) fn style(&self) -> Style {
        match self.kind {
            Family::Ebnf => Style::Ebnf,
            Family::Gbnf => Style::Gbnf,
            Family::Jflap => Style::Jflap,
            Family::Counted => Style::Counted,
            Family::Yacc => Style::Yacc,
            Family::Plain => match self {
                Notation { compact: true, .. } => Style::Compact,
                Notation { angled: true, .. } => Style::Bnf,
                Notation { arrow: ":", terminator: Some(';'), .. } => Style::Yacc,
                Notation { quoted: true, arrow: "->", terminator: None, .. } => Style::Nltk,
                Notation { quoted: true, .. } => Style::Quoted,
                _ => Style::Spaced,
            },
        }
    }

    /// One word for the notation, to show.
    pub fn family(&self) -> &'static str {
        match self.style() {
            Style::Compact => "compact",
            Style::Spaced => "spaced",
            Style::Nltk => "nltk",
            Style::Quoted => "quoted",
            Style::Bnf => "bnf",
            Style::Yacc => "yacc",
            Style::Ebnf => "ebnf",
            Style::Gbnf => "gbnf",
            Style::Jflap => "jflap",
            Style::Counted => "counted",
        }
    }
}
