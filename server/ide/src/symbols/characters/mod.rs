//! What classes and regular expressions stand for, and grammars over characters.

mod alphabet;
mod class;
mod lettered;
mod meanings;
mod regex;
mod spacing;

pub(crate) use regex_syntax::hir::ClassUnicode as Characters;

pub(crate) use self::class::{
    ClassSyntax, class_spelling, class_text, members, only, only_member, parse_class, shorthand, w3c_code,
};
pub(crate) use self::lettered::{Grain, Lettered};
pub(crate) use self::meanings::letter_together;
pub(crate) use self::regex::Regular;
