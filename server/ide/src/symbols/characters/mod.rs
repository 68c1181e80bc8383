//! What classes and regular expressions stand for, and grammars over characters.

mod alphabet;
mod class;
mod lettered;
mod meanings;
mod regex;

pub(crate) use regex_syntax::hir::ClassUnicode as Characters;

pub(crate) use self::class::{ClassSyntax, class_text, members, only, parse_class};
pub(crate) use self::lettered::{Grain, Lettered};
pub(crate) use self::meanings::letter_together;
pub(crate) use self::regex::Regular;
