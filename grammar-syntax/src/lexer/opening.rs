//! Recognising where a rule or a directive begins.

use crate::Span;
use crate::characters::{arrow_at, is_name_character, is_nltk_name, is_prime, is_space};

/// `1. S ->`. The arrow may be on a later line.
#[derive(Clone, Copy, Debug)]
pub(super) struct Opening {
    pub(super) number: Option<Span>,
    pub(super) head: Span,
    pub(super) arrow: Span,
}

pub(super) fn skip_spaces(text: &str, mut at: usize) -> usize {
    let bytes = text.as_bytes();
    while bytes.get(at) == Some(&b' ') {
        at += 1;
    }
    if bytes.get(at).is_some_and(u8::is_ascii_graphic) {
        return at;
    }
    text.len() - text[at..].trim_start_matches(is_space).len()
}

pub(super) fn line_end(text: &str, at: usize) -> usize {
    memchr::memchr2(b'\n', b'\r', &text.as_bytes()[at..]).map_or(text.len(), |length| at + length)
}

/// The rule that begins at `at`, if one does.
pub(super) fn opening(text: &str, at: usize) -> Option<Opening> {
    head_and_arrow(text, at, None).or_else(|| {
        let number = Span::new(at, at + number_length(&text[at..])?);
        head_and_arrow(text, skip_spaces(text, number.end as usize), Some(number))
    })
}

/// The `%start` or other directive that begins at `at`. NLTK allows a space after the `%`.
pub(super) fn directive(text: &str, at: usize) -> Option<Span> {
    let word = text[at..].strip_prefix('%')?.trim_start_matches(' ');
    let rest = word.trim_start_matches(|c: char| c.is_ascii_alphabetic());
    (rest.len() < word.len() && !word.starts_with("empty")).then(|| Span::new(at, text.len() - rest.len()))
}

fn head_and_arrow(text: &str, at: usize, number: Option<Span>) -> Option<Opening> {
    let mut end = at + name_length(&text[at..]);
    if end == at {
        return None;
    }
    if text[end..].starts_with("->") {
        // NLTK reads `A->B -> c` as a rule for `A->B`.
        let longer = text.len() - text[end..].trim_start_matches(is_name_character).len();
        if is_nltk_name(&text[at..longer]) && text[longer..].starts_with(" ->") {
            end = longer;
        }
    }
    let arrow_start = skip_trivia(text, end);
    let arrow = Span::new(arrow_start, arrow_start + arrow_at(&text[arrow_start..])?.len());
    Some(Opening { number, head: Span::new(at, end), arrow })
}

/// Skips spaces, line ends and line comments. Block comments could hold any number of would-be heads.
fn skip_trivia(text: &str, mut at: usize) -> usize {
    loop {
        at = skip_spaces(text, at);
        match text.as_bytes()[at..] {
            [b'\n' | b'\r', ..] => at += 1,
            [b'#', ..] | [b'/', b'/', ..] | [b'%', b'%', ..] => at = line_end(text, at),
            [b'/', b'*', ..] => match text[at + 2..line_end(text, at)].find("*/") {
                Some(length) => at += length + 4,
                None => return at,
            },
            _ => return at,
        }
    }
}

/// `12.`, `12)` or `(12)`.
fn number_length(text: &str) -> Option<usize> {
    let digits = text.strip_prefix('(').unwrap_or(text);
    let rest = digits.trim_start_matches(|c: char| c.is_ascii_digit());
    (rest.len() < digits.len() && rest.starts_with(['.', ')'])).then(|| text.len() - rest.len() + 1)
}

/// The length of the name that `text` starts with, or 0.
pub(crate) fn name_length(text: &str) -> usize {
    if text.starts_with('<') {
        return angled_length(text).unwrap_or(0);
    }
    let is_other_syntax = |c: char| is_prime(c) || matches!(c, '>' | '^');
    if text.starts_with(is_other_syntax) || text.starts_with("//") || text.starts_with("--") {
        return 0;
    }
    let mut length = 0;
    loop {
        length += text.as_bytes()[length..].iter().take_while(|&&byte| IS_PLAIN[usize::from(byte)]).count();
        let rest = &text[length..];
        match rest.chars().next() {
            Some('-' | '–' | '—') if arrow_at(rest).is_some() => return length,
            Some('/') if rest.starts_with("/*") || rest.starts_with("// ") => return length,
            Some(c) if is_name_character(c) => length += c.len_utf8(),
            _ => return length,
        }
    }
}

const IS_PLAIN: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0u8;
    while byte < 128 {
        table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_';
        byte += 1;
    }
    table
};

/// The length of the `<any text>` that `text` starts with.
pub(super) fn angled_length(text: &str) -> Option<usize> {
    let inside = &text[1..text[1..].find(['>', '<', '|', '\n', '\r'])? + 1];
    let is_name =
        inside.starts_with(|c: char| c.is_alphanumeric() || c == '_') && !inside.ends_with(is_space);
    (is_name && text[inside.len() + 1..].starts_with('>')).then_some(inside.len() + 2)
}
