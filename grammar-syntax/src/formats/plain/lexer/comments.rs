//! Comments in the syntax of other languages. In most places their signs are terminals.

use crate::characters::{arrow_at, is_space, line_end};

/// The signs that a `comments=` pin can make the start of a comment at the end of a line.
pub(crate) const TRAILING_COMMENT_SIGNS: [&str; 6] = [";", "--", "{", "(", "%", "!"];

/// Whether `line` is a comment as Haskell, Lisp or Prolog write one.
pub(super) fn starts_foreign_comment(line: &str) -> bool {
    if line.starts_with("--") {
        return arrow_at(line).is_none();
    }
    if let Some(rest) = line.strip_prefix(';') {
        // A `;` that is alone, or before a comment or the next rule, ends a Yacc rule.
        let rest = rest[..line_end(rest, 0)].trim_matches(is_space);
        let is_rule = rest.contains(':') && rest.ends_with(';');
        return !rest.is_empty() && !rest.starts_with(['#', '/', '%', '|']) && !is_rule;
    }
    line.strip_prefix('%').is_some_and(|rest| rest.starts_with([' ', '\t', '-', '\n', '\r']))
}

/// Whether `text` starts with a `(*` that opens a comment. In the middle of a line, the comment must close on that
/// line.
pub(super) fn starts_pascal_comment(text: &str, starts_line: bool) -> bool {
    /// How far ahead `*)` is looked for. The limit keeps lexing a long line linear.
    const FURTHEST_CLOSER: usize = 400;
    let Some(inside) = text.strip_prefix("(*") else { return false };
    if starts_line {
        return !inside.starts_with(')');
    }
    let mut near =
        inside.char_indices().take(FURTHEST_CLOSER).take_while(|&(_, c)| !matches!(c, '\n' | '\r'));
    inside.starts_with(' ') && near.any(|(offset, _)| inside[offset..].starts_with(" *)"))
}

/// Whether `sign` is at `at`, with a space before it and a word after it.
pub(crate) fn starts_trailing_comment(text: &str, at: usize, sign: &str) -> bool {
    let is_before_word = |rest: &str| rest.trim_start_matches(is_space).starts_with(char::is_alphabetic);
    text[..at].ends_with(is_space) && text[at..].strip_prefix(sign).is_some_and(is_before_word)
}
