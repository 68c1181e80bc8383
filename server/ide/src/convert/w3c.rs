//! Literals in the W3C's EBNF (XML 1.0, section 6). It has no escapes, and writes other characters as `#xN`.

use grammar_syntax::escape_at;

use crate::symbols::characters::w3c_code;

/// `text` as one terminal, if the W3C and cfgls have a way to write it that both read alike.
pub(super) fn literal(text: &str) -> Option<String> {
    let seems_escaped =
        text.ends_with('\\') || text.match_indices('\\').any(|(at, _)| escape_at(&text[at..]).is_some());
    let quote = ['"', '\''].into_iter().find(|&quote| !text.contains(quote));
    match quote {
        Some(quote) if !seems_escaped && !text.contains(is_unseen) => Some(format!("{quote}{text}{quote}")),
        _ => text.parse().ok().map(w3c_code),
    }
}

/// `text` cut into pieces that [`literal`] can write: `a`, a line break and `b` for `a\nb`.
pub(super) fn pieces(text: &str) -> Vec<String> {
    let stands_alone = |c: char| is_unseen(c) || matches!(c, '\\' | '"');
    let characters: Vec<char> = text.chars().collect();
    characters
        .chunk_by(|&one, &next| !stands_alone(one) && !stands_alone(next))
        .map(String::from_iter)
        .collect()
}

fn is_unseen(character: char) -> bool {
    character.is_control() || (character.is_whitespace() && character != ' ') || character == '\u{feff}'
}
