//! Where a quoted terminal ends, and what it stands for.

use std::borrow::Cow;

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

/// Only a backslash before a quote or a backslash is an escape.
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
