//! Tokens between two delimiters: literals, angle brackets, regular expressions and descriptions.

use super::inside::{closer_after_escapes, is_padded, starts_prose};
use super::place::{Cut, Place};
use super::token::{Kind, Token};
use crate::characters::{between_angles, is_space, starts_as_a_name};
use crate::escapes::{escape_at, gbnf_escape_at, unescaped};
use crate::formats::ebnf::dialect::Dialect;

pub(super) fn literal(place: Place) -> Cut {
    if place.rest.starts_with("```") && place.starts_line() {
        return (Kind::Sign, place.line().len());
    }
    let opener = place.first_length();
    let closer = match place.rest.chars().next() {
        Some('“') => '”',
        Some('‘') => '’',
        quote => quote.unwrap_or('"'),
    };
    let inside = &place.rest[opener..];
    let whole = |length: usize| opener + length + closer.len_utf8();
    let escaped = closer_after_escapes(inside, closer);
    if !place.dialect.is_gbnf && is_one_raw_sign(&place.near()[opener..], closer) {
        return (Kind::Raw, whole(1));
    }
    // Among bare terminals, `" letters "` is three symbols.
    let stands_alone = place.dialect.is_bare && inside.starts_with(' ');
    match escaped {
        Some(length) if stands_alone && length > 1 => (Kind::Sign, opener),
        Some(length) => (Kind::Quoted, whole(length)),
        None if place.dialect.is_bare => (Kind::Sign, opener),
        None => match place.line()[opener..].find(closer) {
            Some(length) if !place.dialect.is_gbnf => (Kind::Raw, whole(length)),
            _ => (Kind::UnclosedQuote, place.line().len()),
        },
    }
}

/// Whether the literal is `'\'` or `'''`, as dialects without escapes write them. `'\'` counts only if the other quotes
/// of the line then pair up.
fn is_one_raw_sign(inside: &str, quote: char) -> bool {
    let Some(after) = inside.strip_prefix(['\\', quote]).and_then(|rest| rest.strip_prefix(quote)) else {
        return false;
    };
    let ends_token = after.chars().next().is_none_or(|c| is_space(c) || "|,;)]}*+?".contains(c));
    let others = after.replace("'''", "").replace("\"\"\"", "").replace("'\"'", "").replace("\"'\"", "");
    // Classes such as `['a-z]` are left out, since their quote has no partner.
    let is_class = |word: &&str| word.starts_with('[') && word.contains(']');
    let others = others.split(' ').filter(|word| !is_class(word)).collect::<Vec<_>>().join(" ");
    let is_tripled = inside.starts_with(quote);
    quote.is_ascii() && ends_token && (is_tripled || quotes_pair_up(&others, quote))
}

/// Whether each `quote` of `line` has a partner. A comment is not counted, unless the line ends in a quote: then its
/// sign is more likely inside a literal.
fn quotes_pair_up(line: &str, quote: char) -> bool {
    let may_have_comment = !line.trim_end().ends_with(quote);
    let mut is_open = false;
    for (offset, c) in line.char_indices() {
        let starts_comment =
            ["/*", "(*", "//", "# ", "-- "].iter().any(|sign| line[offset..].starts_with(sign));
        if starts_comment && may_have_comment && !is_open {
            break;
        }
        if c == quote {
            is_open = !is_open;
        }
    }
    !is_open
}

/// The characters that a literal or a code stands for.
pub(crate) fn literal_text(token: Token, text: &str, dialect: &Dialect) -> String {
    let written = token.span.of(text);
    let mut inside = written.chars();
    if token.kind == Kind::Code {
        let number = || char::from_u32(u32::from_str_radix(&written[2..], 16).ok()?);
        return match escape_at(written) {
            Some((character, _)) => character.to_string(),
            None if written.starts_with('\\') => written[1..].to_owned(),
            None => number().map_or(written.to_owned(), String::from),
        };
    }
    let (_opener, _closer) = (inside.next(), inside.next_back());
    if token.kind == Kind::Raw {
        return inside.as_str().to_owned();
    }
    unescaped(inside.as_str(), if dialect.is_gbnf { gbnf_escape_at } else { escape_at })
}

pub(super) fn angled(place: Place) -> Option<Cut> {
    let near = &place.near()[1..];
    if place.dialect.is_gbnf && near.starts_with(['[', '/', '|']) {
        // A token of the language model: `<[1000]>`, `</think>` or `<|im_end|>`.
        return Some((Kind::Opaque, near.find('>')? + 2));
    }
    let inside = between_angles(place.near())?;
    let is_padded = inside.trim() != inside;
    let is_words = || inside.chars().all(|c| c.is_alphanumeric() || " _-".contains(c));
    let may_be_padded = (place.dialect.is_angled || place.starts_line()) && is_words();
    let is_name = starts_as_a_name(inside.trim());
    (is_name && (!is_padded || may_be_padded)).then_some((Kind::Angled, inside.len() + 2))
}

/// `<;>` and `<(>` are one terminal each, as they are in plain rules.
pub(super) fn angled_sign(place: Place) -> Option<Cut> {
    const LONGEST_SIGN: usize = 3;
    let inside = if place.rest.starts_with("<||>") { "||" } else { between_angles(place.near())? };
    let is_sign = |c: char| c.is_ascii_punctuation() && !matches!(c, '"' | '\'');
    let is_one = (1..=LONGEST_SIGN).contains(&inside.len()) && inside.chars().all(is_sign);
    (is_one && !place.dialect.is_gbnf).then_some((Kind::Sign, inside.len() + 2))
}

/// The W3C's `[http://www.w3.org/TR/xml#NT-Char]`, a rule of another document.
pub(super) fn reference(place: Place) -> Option<Cut> {
    if !is_address(place.rest.strip_prefix('[')?) || place.dialect.is_gbnf {
        return None;
    }
    Some((Kind::Opaque, place.near().find(']')? + 1))
}

fn is_address(text: &str) -> bool {
    text.starts_with("http://") || text.starts_with("https://")
}

/// `/[a-z]+/`
pub(super) fn regex(place: Place) -> Option<Cut> {
    let inside = &place.near()[1..];
    if place.dialect.is_gbnf
        || inside.starts_with([' ', '|', ')', '=', '/', '*'])
        || (place.touches() && place.follows_operand())
    {
        return None;
    }
    let (mut is_escaped, mut is_in_class) = (false, false);
    for (offset, c) in inside.char_indices() {
        match c {
            _ if is_escaped => {}
            '[' => is_in_class = true,
            ']' => is_in_class = false,
            '/' if !is_in_class => {
                let is_like_one = !place.dialect.is_bare || inside[..offset].contains(['[', '\\', '*', '+']);
                let is_before_word = inside[offset + 1..].starts_with(char::is_alphanumeric);
                return (is_like_one && !is_before_word).then_some((Kind::Regex, offset + 2));
            }
            _ => {}
        }
        is_escaped = c == '\\' && !is_escaped;
    }
    None
}

/// `^[a-z]+$`
pub(super) fn anchored_regex(place: Place) -> Option<Cut> {
    if !place.rest.starts_with('^') || place.dialect.is_gbnf {
        return None;
    }
    let word = place.near().split(is_space).next()?.trim_end_matches(';');
    let word = word.find("$|").map_or(word, |anchor| &word[..=anchor]);
    let is_like_one = word.ends_with('$') && word.contains(['[', '\\']) && !word.contains('/');
    is_like_one.then_some((Kind::Regex, word.len()))
}

/// `r"[a-z]+"` and `#"[a-z]+"`
pub(super) fn prefixed_regex(place: Place) -> Option<Cut> {
    let [b'r' | b'#', quote @ (b'"' | b'\''), ..] = place.rest.as_bytes() else { return None };
    let inside = &place.near()[2..];
    let length = closer_after_escapes(inside, char::from(*quote))?;
    let has_operator = length > 1 && inside[..length].contains(['[', '\\', '.', '*', '+', '?', '|']);
    let is_like_one = place.rest.starts_with('#') || has_operator;
    (is_like_one && length > 0 && !place.dialect.is_gbnf).then_some((Kind::Regex, length + 3))
}

/// `? any letter ?`
pub(super) fn special_sequence(place: Place) -> Option<Cut> {
    let follows_sign =
        place.previous.is_some_and(|previous| matches!(previous.kind, Kind::Sign | Kind::Minus));
    let clings = place.touches() && (place.follows_operand() || follows_sign);
    if !place.rest.starts_with('?') || place.dialect.is_gbnf || clings {
        return None;
    }
    let inside = up_to_closing_mark(&place.near()[1..])?;
    let first_word = inside.split_whitespace().next()?;
    let is_one = if place.follows_operand() {
        let are_no_options = place.dialect.has_touching_postfix && !place.dialect.operators.contains("?");
        starts_prose(first_word) || is_address(first_word) || (are_no_options && is_padded_prose(inside))
    } else {
        !first_word.starts_with('|')
    };
    is_one.then_some((Kind::Opaque, inside.len() + 2))
}

/// The text up to the `?` that ends a description. A `?` inside double quotes is skipped, unless a space is before it.
fn up_to_closing_mark(text: &str) -> Option<&str> {
    let mut candidates = text.match_indices('?').map(|(at, _)| &text[..at]);
    let first = candidates.clone().next()?;
    let closes = |inside: &&str| inside.ends_with(' ') || inside.matches('"').count().is_multiple_of(2);
    Some(candidates.find(closes).unwrap_or(first))
}

/// Whether `inside` is several words and nothing else, with a space at each end.
fn is_padded_prose(inside: &str) -> bool {
    let has_only_words = inside.chars().all(|c| c.is_alphanumeric() || " -_".contains(c));
    is_padded(inside) && has_only_words && inside.split_whitespace().nth(1).is_some()
}
