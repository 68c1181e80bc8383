//! Comments, in the signs of every dialect.

use super::place::{Cut, Place};
use super::token::Kind;
use crate::characters::{arrow_at, block_comment_length, is_space, starts_with_bang};

pub(super) fn comment(place: Place) -> Option<Cut> {
    let rest = place.rest;
    let is_line_comment = match rest.as_bytes() {
        [b'(', b'*', ..] if !opens_group_of_signs(place) => return Some(nesting_block(rest)),
        [b'/', b'*', ..] if !is_slash_star_a_terminal(place) => return Some(block(rest)),
        [b'[', ..] => return constraint(place),
        [b'/', b'/', ..] => !are_slashes_a_terminal(place),
        [b'#', ..] => is_hash_comment(place),
        [b'-', b'-', ..] if arrow_at(rest).is_none() && !place.dialect.is_gbnf => {
            place.starts_line() || (!place.dialect.is_bare && !place.touches() && is_before_words(&rest[2..]))
        }
        [b'!', ..] => {
            place.dialect.has_bang_comments && !place.dialect.is_gbnf && starts_with_bang(place.before, rest)
        }
        [b';', ..] => is_semicolon_comment(place),
        [b'%', b' ' | b'\t', ..] => place.starts_line() && !place.is_indented(),
        _ => false,
    };
    is_line_comment.then(|| (Kind::Comment, place.line().len()))
}

/// Cuts a `(* *)` comment, which nests in ISO EBNF. An inner `(*` counts only before a space, since `(*p)` is more
/// likely code.
fn nesting_block(text: &str) -> Cut {
    let (mut depth, mut end) = (1, 2);
    while depth > 0 {
        let Some(length) = text[end..].find("*)") else { return (Kind::UnclosedComment, text.len()) };
        depth += text[end..end + length].matches("(* ").count();
        depth -= 1;
        end += length + 2;
    }
    (Kind::Comment, end)
}

fn block(text: &str) -> Cut {
    match block_comment_length(text) {
        Some(length) => (Kind::Comment, length),
        None => (Kind::UnclosedComment, text.len()),
    }
}

/// In `(*|/)` the star is a terminal, but `(* | old *)` is an alternative that has been commented out.
fn opens_group_of_signs(place: Place) -> bool {
    if !is_before_closer_or_bar(&place.rest[2..]) {
        return false;
    }
    let inside = &place.near()[2..];
    let mut depth = 0;
    for (offset, c) in inside.char_indices() {
        match c {
            '(' => depth += 1,
            ')' if depth > 0 => depth -= 1,
            ')' => return !inside[..offset].ends_with(" *"),
            _ => {}
        }
    }
    false
}

/// Whether `//` is a bare terminal, and no comment: it stands before a bar or `)`, or is the last alternative on its
/// line.
fn are_slashes_a_terminal(place: Place) -> bool {
    if !place.dialect.is_bare || place.starts_line() {
        return false;
    }
    let after = &place.near()[2..];
    let follows_bar = place.previous.is_some_and(|previous| previous.kind == Kind::Bar);
    is_before_closer_or_bar(after) || (follows_bar && after.trim().is_empty())
}

/// Whether `/*` is a bare terminal, as in `/* | */ | //`. In `/* | old */` it opens a comment.
fn is_slash_star_a_terminal(place: Place) -> bool {
    if !place.dialect.is_bare {
        return false;
    }
    let inside = &place.near()[2..];
    let is_closed = inside.split_once("*/").is_some_and(|(words, _)| !words.trim_end().ends_with('|'));
    is_before_closer_or_bar(inside) && !is_closed
}

fn is_before_closer_or_bar(text: &str) -> bool {
    text.trim_start_matches(is_space).starts_with(['|', ')'])
}

fn is_before_words(text: &str) -> bool {
    text.trim_start_matches(is_space).starts_with(char::is_alphanumeric)
}

/// A constraint in the W3C's notation, such as `[WFC: Unique Names]`, is read as a comment.
fn constraint(place: Place) -> Option<Cut> {
    let inside = place.rest[1..].trim_start_matches(is_space);
    let is_constraint = ["WFC:", "VC:", "NSC:", "wfc:", "vc:"].iter().any(|label| inside.starts_with(label));
    if !is_constraint || place.dialect.is_gbnf {
        return None;
    }
    Some((Kind::Comment, place.near().find(']')? + 1))
}

fn is_hash_comment(place: Place) -> bool {
    let after = &place.rest[1..];
    if place.dialect.is_gbnf {
        return true;
    }
    let digits = after.strip_prefix('x').map(|hex| hex.trim_start_matches(|c: char| c.is_ascii_hexdigit()));
    let is_code =
        digits.is_some_and(|end| end.len() + 1 < after.len() && !end.starts_with(char::is_alphabetic));
    if is_code {
        false
    } else if place.starts_line() {
        true
    } else if place.dialect.is_bare {
        // A `#` before one of these signs, or at the end of its line, is more likely a terminal.
        let words = place.near()[1..].trim();
        let is_comment =
            !words.is_empty() && !words.starts_with(['|', ')', ']', '}', '<', ';']) && words != ".";
        !place.touches() && after.starts_with(is_space) && is_comment
    } else {
        !after.starts_with(['"', '\''])
    }
}

fn is_semicolon_comment(place: Place) -> bool {
    let has_text = !place.near()[1..].trim().is_empty();
    if place.dialect.terminator == Some(';') || place.dialect.is_gbnf || !has_text {
        return false;
    }
    (place.starts_line() && !place.is_indented())
        || (place.dialect.has_semicolon_comments && !place.touches())
}
