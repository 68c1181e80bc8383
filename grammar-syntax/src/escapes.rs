//! Backslashes in EBNF's literals and classes.

/// The character that the escape at the start of `text` stands for, and its length.
pub fn escape_at(text: &str) -> Option<(char, usize)> {
    let (code, length) = escaped_code_at(text)?;
    Some((char::from_u32(code)?, length))
}

/// Like [`escape_at`], but the number need not be a character's. A class can have a range such as `\uD800-\uDFFF`.
pub fn escaped_code_at(text: &str) -> Option<(u32, usize)> {
    let rest = text.strip_prefix('\\')?;
    let code = |digits: usize| {
        let hex = rest.get(1..=digits).filter(|hex| hex.bytes().all(|byte| byte.is_ascii_hexdigit()))?;
        Some((u32::from_str_radix(hex, 16).ok()?, digits + 2))
    };
    match rest.chars().next()? {
        'n' => Some(('\n'.into(), 2)),
        'r' => Some(('\r'.into(), 2)),
        't' => Some(('\t'.into(), 2)),
        'x' => code(2),
        'u' => code(4),
        'U' => code(8),
        sign @ ('\\' | '"' | '\'' | '`' | '[' | ']') => Some((sign.into(), 2)),
        _ => None,
    }
}

/// GBNF also has `\-`.
pub fn gbnf_escape_at(text: &str) -> Option<(char, usize)> {
    if text.starts_with("\\-") { Some(('-', 2)) } else { escape_at(text) }
}

/// Replaces each escape by its character. A backslash that starts no escape stays.
pub(crate) fn unescaped(mut text: &str, escape_at: fn(&str) -> Option<(char, usize)>) -> String {
    let mut result = String::with_capacity(text.len());
    while let Some(at) = text.find('\\') {
        let (character, length) = escape_at(&text[at..]).unwrap_or(('\\', 1));
        result.push_str(&text[..at]);
        result.push(character);
        text = &text[at + length..];
    }
    result + text
}

/// A literal that both cfgls and llama.cpp read as `text`, if `quote` is `"`.
pub(crate) fn literal(text: &str, quote: char) -> String {
    let mut written = String::from(quote);
    for character in text.chars() {
        if character == quote {
            written.push('\\');
        }
        push_escaped(&mut written, character);
    }
    written.push(quote);
    written
}

/// The class of these ranges, as both cfgls and llama.cpp read it.
pub fn class_of(ranges: impl IntoIterator<Item = (char, char)>, is_negated: bool) -> String {
    let push = |written: &mut String, character: char| match character {
        '[' | ']' => written.extend(['\\', character]),
        '-' | '^' | '#' => written.push_str(&format!("\\x{:02X}", character as u32)),
        _ => push_escaped(written, character),
    };
    let mut written = String::from(if is_negated { "[^" } else { "[" });
    for (first, last) in ranges {
        push(&mut written, first);
        if last != first {
            written.push('-');
            push(&mut written, last);
        }
    }
    written + "]"
}

fn push_escaped(written: &mut String, character: char) {
    let is_unseen = character.is_control() || (character.is_whitespace() && character != ' ');
    match character {
        '\\' => written.push_str("\\\\"),
        '\n' => written.push_str("\\n"),
        '\r' => written.push_str("\\r"),
        '\t' => written.push_str("\\t"),
        '\u{e000}'..='\u{f8ff}' | '\u{d7ff}' | '\u{feff}' => {
            written.push_str(&format!("\\u{:04X}", character as u32))
        }
        '\u{f0000}'.. => written.push_str(&format!("\\U{:08X}", character as u32)),
        _ if is_unseen && character <= '\u{ff}' => written.push_str(&format!("\\x{:02X}", character as u32)),
        _ if is_unseen => written.push_str(&format!("\\u{:04X}", character as u32)),
        _ => written.push(character),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_literal_reads_back_as_its_text() {
        for text in ["a\"b", "\\n", "\n\t\u{1}\u{a0}\u{2028}", "é\u{10ffff}"] {
            let written = literal(text, '"');
            assert_eq!(unescaped(&written[1..written.len() - 1], escape_at), text, "{written}");
        }
    }

    #[test]
    fn an_unknown_escape_keeps_its_backslash() {
        assert_eq!(unescaped("\\{\\x4", escape_at), "\\{\\x4");
    }
}
