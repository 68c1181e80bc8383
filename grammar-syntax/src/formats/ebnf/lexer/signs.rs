//! Punctuation that is no bracket.

use super::enclosed::{anchored_regex, prefixed_regex};
use super::names;
use super::place::{Cut, Place};
use super::token::Kind;
use crate::characters::{TYPESET_STAR, arrow_at, is_space};
use crate::escape_at;

/// The characters of operators such as `<=` and `&&`, which stand bare as one terminal.
const JOINING: &str = "=<>!&%^~:+-*/";

pub(super) fn sign(place: Place) -> Cut {
    let rest = place.rest;
    if let Some(arrow) = arrow_at(rest).filter(|arrow| !rest[arrow.len()..].starts_with('=')) {
        return (Kind::Arrow, arrow.len());
    }
    if place.dialect.is_gbnf {
        return gbnf_sign(place);
    }
    let clings_to_operand = place.follows_operand() && place.touches();
    if rest.starts_with(TYPESET_STAR) && clings_to_operand && place.dialect.reads_typeset_star {
        return (Kind::Postfix, TYPESET_STAR.len());
    }
    if let Some(regex) = prefixed_regex(place).or_else(|| anchored_regex(place)) {
        return regex;
    }
    let mut length = place.first_length();
    if rest.starts_with(|c| JOINING.contains(c)) {
        while rest[length..].starts_with(|c| JOINING.contains(c)) && !starts_name_or_comment(&rest[length..])
        {
            length += 1;
        }
    }
    (if &rest[..length] == "-" { Kind::Minus } else { Kind::Sign }, length)
}

fn starts_name_or_comment(text: &str) -> bool {
    text.strip_prefix('<').is_some_and(|name| name.starts_with(char::is_alphabetic)) || text.starts_with("/*")
}

fn gbnf_sign(place: Place) -> Cut {
    if place.rest.starts_with('-') && arrow_at(place.rest).is_none() {
        return names::name(place);
    }
    match place.near().strip_prefix("!<").and_then(|token| token.find('>')) {
        Some(length) => (Kind::Opaque, length + 3),
        None => (Kind::Sign, place.first_length()),
    }
}

/// Cuts a `*`, `+` or `?`. Outside GBNF, `++`, `+=`, `**`, `*=`, and `*/` with no operand before it are one terminal
/// each.
pub(super) fn postfix(place: Place) -> Cut {
    let is_operator = ["++", "+=", "**", "*="].iter().any(|operator| place.rest.starts_with(operator));
    let ends_a_comment = place.rest.starts_with("*/") && !place.follows_operand();
    if (is_operator || ends_a_comment) && !place.dialect.is_gbnf { sign(place) } else { (Kind::Postfix, 1) }
}

pub(super) fn bar(place: Place) -> Cut {
    let is_operator = place.rest.starts_with("||") || place.rest.starts_with("|= ");
    if is_operator && !place.dialect.is_gbnf && !place.starts_line() {
        (Kind::Sign, 2)
    } else {
        (Kind::Bar, place.first_length())
    }
}

/// `\n` and `\.` outside quotes are one character, and `\d` is a class.
pub(super) fn backslash(place: Place) -> Cut {
    let after = &place.rest[1..];
    if let Some((_, length)) = escape_at(place.rest)
        && !place.rest[length..].starts_with(char::is_alphabetic)
    {
        return (Kind::Code, length);
    }
    if after.strip_prefix(['d', 'w', 's']).is_some_and(|rest| !rest.starts_with(char::is_alphabetic))
        && !place.dialect.is_gbnf
    {
        (Kind::Class, 2)
    } else if after.starts_with(|c: char| c.is_ascii_punctuation()) {
        (Kind::Code, 2)
    } else {
        (Kind::Sign, 1)
    }
}

pub(super) fn directive(place: Place) -> Option<Cut> {
    let after = place.rest[1..].trim_start_matches(|c: char| c.is_ascii_alphabetic());
    let length = place.rest.len() - after.len();
    if matches!(&place.rest[..length], "%empty" | "%prec") {
        return Some((Kind::Sign, length));
    }
    let is_directive = place.starts_line() && (length > 1 || !after.starts_with(is_space));
    is_directive.then_some((Kind::Directive, length))
}
