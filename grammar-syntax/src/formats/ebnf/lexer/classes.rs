//! Telling the class `[a-z]` from the option `[ x ]`, by what is between the brackets.

use super::inside::{closer_after_escapes, is_padded};
use super::place::{Cut, Place};
use super::token::Kind;
use crate::escapes::class_of;

const QUOTES: [char; 2] = ['"', '\''];
/// The fewest letters that are taken for a name between brackets. Two, as in `[ID]`, are as likely a class.
const SHORTEST_NAME: usize = 3;

pub(super) fn class(place: Place) -> Option<Cut> {
    let after = place.rest.strip_prefix('[')?;
    if place.dialect.is_gbnf {
        let class = closer_after_escapes(after, ']').map(|length| (Kind::Class, length + 2));
        return Some(class.unwrap_or((Kind::UnclosedQuote, place.line().len())));
    }
    let near = &place.near()[1..];
    let length = closer_after_escapes(near, ']').or_else(|| near.find(']'))?;
    is_class(&near[..length], &near[length..], place).then_some((Kind::Class, length + 2))
}

/// Whether the text `inside` square brackets is a class. `after` starts with the closing `]`.
fn is_class(inside: &str, after: &str, place: Place) -> bool {
    if inside.starts_with('^') || quoted_members(inside).is_some() {
        return true;
    }
    if inside.is_empty() || starts_with_literal(inside, after) {
        return false;
    }
    let bare = without_literals(inside);
    let is_nested = bare.contains('[') && !bare.contains("\\[");
    let is_word = |word: &str| {
        word.len() >= SHORTEST_NAME && word.chars().all(|c| c.is_alphabetic() || "_<>".contains(c))
    };
    let has_words = bare.contains(' ') && bare.split(' ').any(is_word);
    if is_nested || has_words {
        return false;
    }
    // A class of one character is pointless, so `[ #xD ]` is an option.
    if is_padded(inside) && is_code(inside.trim()) {
        return false;
    }
    if has_range(&bare) || bare.contains('\\') || bare.contains("#x") {
        return true;
    }
    if inside.contains(char::is_alphanumeric) {
        is_set_of_letters(inside, place)
    } else {
        is_repeated_sign(inside, after) || is_set_of_signs(inside, &bare, place)
    }
}

/// `#x41`
fn is_code(text: &str) -> bool {
    text.strip_prefix("#x").is_some_and(|digits| digits.bytes().all(|byte| byte.is_ascii_hexdigit()))
}

/// Whether it is one sign with `?`, `*` or `+` after the brackets, as in `[-]?`.
fn is_repeated_sign(inside: &str, after: &str) -> bool {
    matches!(inside, "-" | "+" | "*" | "." | "@" | "/") && after[1..].starts_with(['?', '*', '+'])
}

/// Whether `inside`, which has no letters or digits, is a class such as `[+-]`. `bare` is `inside` without its
/// literals.
fn is_set_of_signs(inside: &str, bare: &str, place: Place) -> bool {
    let dialect = place.dialect;
    if matches!(inside, "+-" | "-+") || (inside.trim().is_empty() && dialect.has_only_classes) {
        return true;
    }
    if dialect.is_bare {
        return false;
    }
    let is_row_of_signs = inside.trim().chars().count() > 1 && !inside.contains(" | ") && bare == inside;
    let has_lone_quote = bare.contains(QUOTES);
    is_row_of_signs || has_lone_quote || dialect.has_only_classes
}

/// Whether `inside` starts with a quoted literal: `[ "x" y ]` and `["]"]` do, and `["']` does not.
fn starts_with_literal(inside: &str, after: &str) -> bool {
    let text = inside.trim_start();
    let Some(quote) = text.chars().next().filter(|c| QUOTES.contains(c)) else { return false };
    let is_quoted_bracket =
        after[1..].chars().take(2).any(|c| c == quote) && text.len() <= 2 && !text[1..].contains(QUOTES);
    text[1..].contains(quote) || is_quoted_bracket
}

fn without_literals(text: &str) -> String {
    let (mut bare, mut rest) = (String::new(), text);
    while let Some(at) = rest.find(QUOTES) {
        let quote = char::from(rest.as_bytes()[at]);
        let Some(length) = closer_after_escapes(&rest[at + 1..], quote) else { break };
        bare.extend([&rest[..at], " "]);
        rest = &rest[at + length + 2..];
    }
    bare + rest
}

/// Whether `text` has a range such as `a-z` or `0-9`. The `e-p` of `else-part` is none, since other letters touch it.
fn has_range(text: &str) -> bool {
    let letters: Vec<char> = text.chars().collect();
    let is_free = |neighbour: Option<&char>, beyond: Option<&char>| {
        !neighbour.is_some_and(|c| c.is_alphabetic()) || beyond == Some(&'-')
    };
    (1..letters.len().saturating_sub(1)).filter(|&at| letters[at] == '-').any(|at| {
        let (first, last) = (letters[at - 1], letters[at + 1]);
        let is_one_kind =
            first.is_numeric() == last.is_numeric() && first.is_lowercase() == last.is_lowercase();
        let is_whole_alphabet = matches!((first, last), ('a', 'z') | ('A', 'Z') | ('0' | '1', '9'));
        let stands_free = is_free(letters.get(at.wrapping_sub(2)), letters.get(at.wrapping_sub(3)))
            && is_free(letters.get(at + 2), letters.get(at + 3));
        first.is_alphanumeric() && first < last && is_one_kind && (stands_free || is_whole_alphabet)
    })
}

/// Whether `inside` is a class without a range: `[eE]`, `[eE+-]` and `[01]` always, and `[xyz]` if the file's other
/// square brackets are all classes.
fn is_set_of_letters(inside: &str, place: Place) -> bool {
    let letters: Vec<char> = inside.chars().collect();
    let without_signs: Vec<char> = inside.chars().filter(|c| !"+-.".contains(*c)).collect();
    let is_both_cases =
        matches!(without_signs[..], [one, other] if one != other && one.eq_ignore_ascii_case(&other));
    let is_digits = letters.len() > 1 && letters.iter().all(char::is_ascii_digit);
    let repeats = (1..letters.len()).any(|at| letters[..at].contains(&letters[at]));
    let is_token =
        inside.len() >= SHORTEST_NAME && !inside.contains(char::is_lowercase) && !letters.is_sorted();
    !repeats
        && (is_both_cases
            || is_digits
            || (place.dialect.has_only_classes && !is_token && !inside.contains(['<', ' '])))
}

/// The ranges of `['a'-'z' '_']` or `['+''-']`.
fn quoted_members(inside: &str) -> Option<Vec<(char, char)>> {
    let member = |text: &str| {
        let mut letters = text.chars();
        let (quote, member) = (letters.next().filter(|c| QUOTES.contains(c))?, letters.next()?);
        (letters.next() == Some(quote)).then_some((member, 2 + member.len_utf8()))
    };
    let (mut ranges, mut rest, mut is_class) = (Vec::new(), inside.trim(), false);
    while !rest.is_empty() {
        let (first, length) = member(rest)?;
        rest = &rest[length..];
        let after_dash = rest.trim_start().strip_prefix('-').or(rest.trim_start().strip_prefix(".."));
        let mut last = first;
        if let Some(after) = after_dash.map(str::trim_start) {
            let (end, length) = member(after)?;
            (last, rest) = (end, &after[length..]);
        }
        // It takes a range or `['+''-']` to show a class, since `['[' ']']` and `['a''b']` may be options.
        is_class |= first < last || (rest.starts_with(QUOTES) && "+-*/".contains(first));
        ranges.push((first, last));
        rest = rest.trim_start_matches([' ', ',', '|']);
    }
    is_class.then_some(ranges)
}

/// The class without the quotes and separators that some authors write in it.
pub(crate) fn class_name(written: &str) -> String {
    if written.starts_with('\\') {
        return format!("[{written}]");
    }
    let inside = &written[1..written.len() - 1];
    if let Some(ranges) = quoted_members(inside) {
        return class_of(ranges, false);
    }
    let members: Vec<&str> = inside.split([' ', ',', '|']).filter(|member| !member.is_empty()).collect();
    let is_range = |member: &&str| matches!(member.as_bytes(), [_, b'-', _]);
    let has_separators = members.windows(2).any(|pair| pair.iter().all(is_range))
        || (is_padded(inside) && members.iter().any(|member| is_range(member) || is_code(member)));
    if has_separators { format!("[{}]", members.concat()) } else { written.to_owned() }
}
