//! Tests on the text inside quotes or brackets, which classes and the other enclosed tokens share.

use crate::characters::is_newline;

/// The offset of the first `closer` on the line that no backslash escapes.
pub(super) fn closer_after_escapes(text: &str, closer: char) -> Option<usize> {
    let mut is_escaped = false;
    for (offset, c) in text.char_indices().take_while(|&(_, c)| !is_newline(c)) {
        if c == closer && !is_escaped {
            return Some(offset);
        }
        is_escaped = c == '\\' && !is_escaped;
    }
    None
}

pub(crate) fn is_padded(inside: &str) -> bool {
    inside.starts_with(' ') && inside.ends_with(' ')
}

/// Whether `word` starts a description such as `any character except a quote`.
pub(crate) fn starts_prose(word: &str) -> bool {
    ["any", "all", "anything", "every", "everything"].iter().any(|known| word.eq_ignore_ascii_case(known))
}
