//! Where a quoted terminal ends, and what it stands for.

use std::borrow::Cow;

/// More letters than any clitic, such as `'ll` or `'cause`, has.
const MOST_LETTERS_READ: usize = 8;

fn closes(opener: char, c: char) -> bool {
    match opener {
        '‘' | '’' => matches!(c, '‘' | '’'),
        '“' | '”' => matches!(c, '“' | '”'),
        _ => c == opener,
    }
}

/// The length of the quoted terminal that `text` starts with, if it closes on its line.
pub(super) fn quoted_length(text: &str, escapes: bool) -> Option<usize> {
    let mut characters = text.char_indices();
    let (_, opener) = characters.next()?;
    let mut is_escaped = false;
    for (offset, c) in characters.take_while(|&(_, c)| !matches!(c, '\n' | '\r')) {
        if closes(opener, c) && !is_escaped {
            return Some(offset + c.len_utf8());
        }
        is_escaped = escapes && c == '\\' && !is_escaped;
    }
    None
}

/// Whether every straight quote of `line` closes.
pub(super) fn is_balanced(mut line: &str, escapes: bool) -> bool {
    while let Some(start) = line.find(['\'', '"', '#']).filter(|&start| !line[start..].starts_with('#')) {
        let Some(length) = quoted_length(&line[start..], escapes) else { return false };
        line = &line[start + length..];
    }
    true
}

/// The text between the quotes. With `escapes`, a backslash escapes a quote or a backslash, and nothing else.
pub(crate) fn unquote(quoted: &str, escapes: bool) -> Cow<'_, str> {
    let mut characters = quoted.chars();
    characters.next();
    characters.next_back();
    if !escapes {
        return characters.as_str().into();
    }
    let mut text = String::new();
    while let Some(c) = characters.next() {
        let is_escape = c == '\\' && characters.as_str().starts_with(['\\', '\'', '"']);
        text.extend(if is_escape { characters.next() } else { Some(c) });
    }
    text.into()
}

/// The length of the `'ll` or `'s` that `text` starts with, if its apostrophe opens no quoted terminal.
pub(super) fn clitic_length(text: &str) -> Option<usize> {
    const CLITICS: [&str; 12] = ["s", "ll", "re", "ve", "d", "m", "t", "n", "em", "til", "tis", "cause"];
    let word = text.strip_prefix(['\'', '’'])?;
    let letters = word.bytes().take(MOST_LETTERS_READ).take_while(u8::is_ascii_alphabetic).count();
    let ends_word = word[letters..].chars().next().is_none_or(|next| next.is_whitespace() || next == '|');
    if !ends_word || !CLITICS.iter().any(|clitic| clitic.eq_ignore_ascii_case(&word[..letters])) {
        return None;
    }
    // A quote before a letter is the next word's apostrophe.
    let is_quoted =
        quoted_length(text, false).is_some_and(|end| !text[end..].starts_with(char::is_alphabetic));
    (!is_quoted).then_some(text.len() - word.len() + letters)
}
