//! Splitting symbols that touch, in a file that mostly has spaces between them.
//!
//! ```text
//! Tail;     Tail ;          E+T       E + T         aSb     a S b
//! id=id     id = id         ){        ) {           else-if (stays whole)
//! ```

use crate::characters::{
    SHORTEST_WORD, capital_length, is_all_caps, is_bracket, is_common_token, is_number, is_prime,
    looks_like_a_word,
};

/// A longer name is not looked for inside a run, which keeps a long run linear.
const LONGEST_NAME: usize = 64;

type Test<'a> = &'a dyn Fn(&str) -> bool;

/// What a file says about its names.
pub(crate) struct Known<'a> {
    pub(crate) is_head: Test<'a>,
    pub(crate) is_listed: Test<'a>,
    /// Some head is like `NP`, so `PP` is a name even if `P` has a rule.
    pub(crate) has_heads_in_capitals: bool,
}

/// The symbols of `run`, in order and with nothing left out.
pub(crate) fn symbols<'a>(run: &'a str, known: &Known) -> Vec<&'a str> {
    let Known { is_head, is_listed, .. } = *known;
    let is_known = |name: &str| is_head(name) || is_listed(name);
    let is_operator =
        !run.contains(|c: char| c.is_alphanumeric() || "();,".contains(c)) && !run.chars().all(is_bracket);
    if is_operator || (known.has_heads_in_capitals && is_all_caps(run) && !run.contains(is_joint)) {
        return vec![run];
    }
    let mut symbols = Vec::new();
    let mut rest = run;
    while !rest.is_empty() {
        let word = &rest[..word_length(rest, is_head)];
        let length = if word.is_empty() { sign_length(rest) } else { word.len() };
        // A known name may run past the letters, as the head `list+` does.
        let is_longer_name = |&end: &usize| rest.get(..end).is_some_and(is_known) && ends_a_name(rest, end);
        let name = (length..=rest.len().min(LONGEST_NAME)).rev().find(is_longer_name);
        match name {
            Some(end) => symbols.push(&rest[..end]),
            None if word.is_empty() => symbols.push(&rest[..length]),
            None => split_word(word, is_head, &mut symbols),
        }
        rest = &rest[name.unwrap_or(length)..];
    }
    symbols
}

/// A backtick is a prime on some keyboards.
fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() || matches!(c, '_' | '`') || is_prime(c)
}

fn is_joint(c: char) -> bool {
    matches!(c, '-' | '.' | '/')
}

fn ends_a_name(text: &str, end: usize) -> bool {
    !(text[..end].ends_with(is_in_word) && text[end..].starts_with(is_in_word))
}

/// The length of the leading word: letters and digits, any `-`, `.` or `/` between them, and a first sign as in
/// `#push`.
fn word_length(text: &str, is_head: Test) -> usize {
    let letters = |text: &str| text.len() - text.trim_start_matches(is_in_word).len();
    let mut length = letters(text);
    if length == 0
        && let Some(name) = text.strip_prefix(['#', '@', '$', '%', '\\'])
        && letters(name) > 0
        && !is_head(&name[..letters(name)])
    {
        length = 1 + letters(name);
    }
    while length > 0 && text[length..].starts_with(is_joint) && letters(&text[length + 1..]) > 0 {
        length += 1 + letters(&text[length + 1..]);
    }
    let index = if text[..length].ends_with('_') { braced_index_length(&text[length..]) } else { 0 };
    if index > 0 { length + index + letters(&text[length + index..]) } else { length }
}

/// The length of `{10}`, as it follows `A_`, or 0.
fn braced_index_length(text: &str) -> usize {
    let after = text.strip_prefix('{').map(|inside| inside.trim_start_matches(char::is_alphanumeric));
    after.and_then(|rest| rest.strip_prefix('}')).map_or(0, |rest| text.len() - rest.len())
}

/// The length of the leading sign. A bracket, comma or semicolon stands alone, and other signs stay together, as in
/// `<=`.
fn sign_length(text: &str) -> usize {
    let stands_alone = |c: char| is_bracket(c) || matches!(c, ',' | ';' | '（' | '）' | '，' | '；');
    match text.chars().next() {
        Some(first) if stands_alone(first) => first.len_utf8(),
        _ => text.find(|c| stands_alone(c) || is_in_word(c)).unwrap_or(text.len()),
    }
}

/// Adds the symbols of a word that is not a known name, such as `E-T` or `aSb`.
fn split_word<'a>(word: &'a str, is_head: Test, symbols: &mut Vec<&'a str>) {
    let mut parts = word.split(is_joint);
    let is_packed = |part: &str| is_head(part) || packed_symbols(part, is_head).is_some();
    // `-` is so common in names that only heads on all sides make it a minus.
    let has_operators = if word.contains('-') { parts.all(is_packed) } else { parts.any(is_head) };
    if is_number(word) || (word.contains(is_joint) && !has_operators) {
        return symbols.push(word);
    }
    for with_joint in word.split_inclusive(is_joint) {
        let part = with_joint.trim_end_matches(is_joint);
        match packed_symbols(part, is_head) {
            Some(packed) if !is_head(part) => symbols.extend(packed),
            _ => symbols.push(part),
        }
        if part.len() < with_joint.len() {
            symbols.push(&with_joint[part.len()..]);
        }
    }
}

/// The symbols of `aSb` or `TE'`, if each capital is a head and the whole is not a word like `Else` or `ID`.
fn packed_symbols<'a>(word: &'a str, is_head: Test) -> Option<Vec<&'a str>> {
    let is_title = word.len() > 2 && word.chars().skip(1).all(char::is_lowercase);
    let is_shouted = !word.contains(char::is_lowercase) && looks_like_a_word(&word.to_lowercase());
    if !word.contains(char::is_uppercase) || is_title || is_shouted {
        return None;
    }
    let mut symbols = Vec::new();
    let mut rest = word;
    while let Some(first) = rest.chars().next() {
        let letters = &rest[..rest.find(|c: char| !c.is_lowercase()).unwrap_or(rest.len())];
        let length = if first.is_uppercase() {
            let mut lengths =
                [true, false].into_iter().filter_map(|with_digits| capital_length(rest, with_digits));
            lengths.find(|&length| is_head(&rest[..length]))?
        } else if is_common_token(letters) {
            letters.len()
        } else if letters.len() >= SHORTEST_WORD || !first.is_alphanumeric() {
            return None;
        } else {
            first.len_utf8()
        };
        symbols.push(&rest[..length]);
        rest = &rest[length..];
    }
    Some(symbols)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parted(run: &str) -> String {
        let is_head = |name: &str| ["S", "E", "E'", "T", "I", "D", "Tail", "expr", "list+"].contains(&name);
        symbols(
            run,
            &Known { is_head: &is_head, is_listed: &|name| name == "()", has_heads_in_capitals: false },
        )
        .join(" ")
    }

    #[test]
    fn signs_and_heads_are_parted() {
        for (run, expected) in [
            ("Tail;", "Tail ;"),
            ("+TE'", "+ T E'"),
            ("E-T", "E - T"),
            ("f(expr<=3.5){", "f ( expr <= 3.5 ) {"),
            ("list+,idE", "list+ , id E"),
            ("abS", "a b S"),
        ] {
            assert_eq!(parted(run), expected);
        }
    }

    #[test]
    fn names_stay_whole() {
        for run in
            ["expr-list", "Else", "ID", "#push", "else-if", "()", "someEvent", "%{", "Tail`", "A_{10}'"]
        {
            assert_eq!(parted(run), run);
        }
    }
}
