//! The file formats, one a folder. Each knows how to recognise, read and write its files.

mod counted;
pub(crate) mod ebnf;
mod format;
mod head;
mod jflap;
pub(crate) mod plain;
mod records;
mod window;
mod writer;
pub(crate) mod yacc;

use self::counted::Counted;
use self::ebnf::Ebnf;
pub(crate) use self::format::Format;
pub(crate) use self::head::{head_of_rope, head_of_text, is_in_head};
use self::jflap::Jflap;
use self::plain::Plain;
use self::yacc::Yacc;
use crate::Family;
use crate::choice::Choice;
use crate::parsed::Parsed;

/// The formats in the order in which they are tried. The plain format accepts every file, and so comes last.
const FORMATS: &[&dyn Format] = &[&Jflap, &Yacc, &Counted, &Ebnf, &Plain];

/// The format of a file. `head` is the start of its text, and `claim` is the format that its name suggests.
pub(crate) fn recognise(head: &str, claim: Option<Family>) -> &'static dyn Format {
    FORMATS.iter().copied().find(|format| format.recognises(head, claim)).unwrap_or(&Plain)
}

pub(crate) fn of(family: Family) -> &'static dyn Format {
    match family {
        Family::Plain => &Plain,
        Family::Ebnf | Family::Gbnf => &Ebnf,
        Family::Jflap => &Jflap,
        Family::Counted => &Counted,
        Family::Yacc => &Yacc,
    }
}

/// Another reading of the `text` of `parsed`, as if it had the pins of `choices`.
pub(crate) fn read_with(text: &str, parsed: &Parsed, choices: &[Choice]) -> Parsed {
    if choices.contains(&Choice::Format(Family::Ebnf)) {
        return Ebnf.read(text, parsed.claim, &|| parsed.text.clone());
    }
    Parsed { claim: parsed.claim, ..plain::read_with(text, parsed.text.clone(), choices) }
}
