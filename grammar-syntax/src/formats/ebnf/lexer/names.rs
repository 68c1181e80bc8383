//! Bare names.

use super::place::{Cut, Place};
use super::token::Kind;
use crate::characters::{arrow_at, is_prime};

/// Whether `c` can be part of a name. Combining accents and the vowel signs of Indic scripts can.
fn is_letter(c: char) -> bool {
    c.is_alphanumeric() || matches!(c, '_' | '\u{300}'..='\u{36f}' | '\u{900}'..='\u{dff}')
}

pub(super) fn name(place: Place) -> Cut {
    let text = place.rest;
    let letters_from = |start: usize| text.len() - text[start..].trim_start_matches(is_letter).len();
    let mut length = letters_from(0);
    loop {
        let rest = &text[length..];
        let is_before_letter = rest.get(1..).is_some_and(|after| after.starts_with(is_letter));
        let joins = match rest.as_bytes().first() {
            Some(b'-') if place.dialect.is_gbnf => arrow_at(rest).is_none() || is_before_letter,
            Some(b'-') => is_before_letter,
            Some(b'.') => !place.dialect.is_gbnf && is_before_letter,
            Some(b':') => is_before_letter && is_kind_of_token(place, &text[..length]),
            _ => false,
        };
        if !joins {
            return (Kind::Name, length + primes(place, rest));
        }
        length = letters_from(length + 1);
    }
}

/// Whether `word` is the `KEYWORD` of a name such as `KEYWORD:if`. At the start of an unindented line it is a head
/// instead.
fn is_kind_of_token(place: Place, word: &str) -> bool {
    let may_be_head = place.starts_line() && !place.is_indented();
    !may_be_head
        && !place.dialect.is_gbnf
        && word.len() > 1
        && word.bytes().all(|byte| byte.is_ascii_uppercase() || byte == b'_')
}

/// The length of the primes that `text` starts with. In `name'('` the quote opens a literal instead.
fn primes(place: Place, text: &str) -> usize {
    let after = text.trim_start_matches(is_prime);
    let mut next = after.chars();
    let ends_name = next.next().is_none_or(|c| c.is_whitespace() || ")]}|;,*+?:=-→".contains(c));
    let is_closed_soon = next.take(2).take_while(|c| !c.is_whitespace()).any(|c| c == '\'')
        && !after.starts_with([' ', '\n', '\r']);
    let is_quoted_space = after.starts_with(" ' ");
    let is_literal = (is_closed_soon && !place.starts_line()) || is_quoted_space;
    if ends_name && !is_literal && !place.dialect.is_gbnf { text.len() - after.len() } else { 0 }
}
