//! What differs between formats beyond their syntax, in a folder or a file for each. Features call [`FileFormat`], and
//! never test which format a file has.

mod counted;
mod ebnf;
mod file_format;
pub(crate) mod gbnf;
mod jflap;
mod plain;
pub(crate) mod yacc;

use grammar_syntax::Family;

pub(crate) use self::file_format::{FileFormat, Start};

pub(crate) fn of(family: Family) -> &'static dyn FileFormat {
    match family {
        Family::Ebnf => &ebnf::Ebnf,
        Family::Gbnf => &gbnf::Gbnf,
        Family::Jflap => &jflap::Jflap,
        Family::Counted => &counted::Counted,
        Family::Yacc => &yacc::Yacc,
        _ => &plain::Plain,
    }
}
