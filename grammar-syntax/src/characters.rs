//! What the characters of a grammar file stand for.

/// Longer arrows come before their prefixes.
pub(crate) const ARROWS: [&str; 14] =
    ["->", "→", "-->", "−>", "–>", "—>", "⟶", "➔", "==>", "=>", "::=", ":=", ":", "="];

/// The signs that always mean the empty body when they stand alone.
pub(crate) const EMPTY_SIGNS: [&str; 9] = ["ε", "ϵ", "Ɛ", "λ", "∈", "€", "''", "\"\"", "%empty"];

/// Signs that some authors use for the empty body, and others as terminals.
pub(crate) const MARKS: [&str; 5] = ["#", "$", "&", "_", "@"];
/// The same, but only in compact files and more often terminals.
pub(crate) const COMPACT_MARKS: [&str; 4] = ["e", ".", "*", "^"];

pub(crate) fn arrow_at(text: &str) -> Option<&'static str> {
    ARROWS.into_iter().find(|arrow| text.starts_with(arrow))
}

/// Whether configuration files use this arrow too.
pub(crate) fn is_weak_arrow(arrow: &str) -> bool {
    matches!(arrow, ":" | "=" | ":=" | "=>")
}

/// Includes the invisible characters that come along with pasted text.
pub(crate) fn is_space(c: char) -> bool {
    (c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}')) && !matches!(c, '\n' | '\r')
}

pub(crate) fn is_prime(c: char) -> bool {
    matches!(c, '\'' | '’' | '′' | '″')
}

fn is_subscript(c: char) -> bool {
    matches!(c, '₀'..='₉' | 'ₐ'..='ₜ' | 'ᵢ'..='ᵥ')
}

pub(crate) fn is_bracket(c: char) -> bool {
    matches!(c, '(' | ')' | '[' | ']' | '{' | '}')
}

pub(crate) fn is_name_character(c: char) -> bool {
    if c.is_ascii() {
        c.is_ascii_alphanumeric() || matches!(c, '_' | '-' | '/' | '^' | '<' | '>' | '\'')
    } else {
        !is_space(c) && !matches!(c, '→' | '⟶' | '➔' | '−' | '‘' | '“' | '”' | '⇒')
    }
}

/// Whether `text` can be a head, without angle brackets.
pub fn is_name(text: &str) -> bool {
    !text.is_empty() && !text.starts_with('<') && crate::lexer::name_length(text) == text.len()
}

pub fn is_nltk_name(text: &str) -> bool {
    let opens = |c: char| c.is_alphanumeric() || matches!(c, '_' | '/');
    text.starts_with(opens) && text.chars().all(|c| opens(c) || matches!(c, '^' | '<' | '>' | '-'))
}

pub(crate) fn is_empty_word(text: &str) -> bool {
    ["eps", "epsilon", "lambda"].iter().any(|word| text.eq_ignore_ascii_case(word))
}

/// Whether `text`, alone in an alternative, is the empty body in a file that does not say otherwise.
pub fn is_empty_spelling(text: &str) -> bool {
    text.len() <= "epsilon".len() && (EMPTY_SIGNS.contains(&text) || is_empty_word(text))
}

/// Words and letters that may be meant as the empty body, but are symbols in some grammars.
pub(crate) fn resembles_empty(text: &str) -> bool {
    let is_word = |word: &str| is_empty_word(word) || word.eq_ignore_ascii_case("empty");
    match text.as_bytes() {
        [b'\\', ..] => matches!(&text[1..], "e" | "E" | "L" | "varepsilon") || is_word(&text[1..]),
        [b'<', .., b'>'] => is_word(&text[1..text.len() - 1]),
        _ => matches!(text, "empty" | "Empty" | "EMPTY" | "ɛ" | "є" | "Λ" | "𝜀" | "𝜖" | "𝛆" | "𝜺" | "𝜆"),
    }
}

pub(crate) fn is_capitalised(text: &str) -> bool {
    text.chars().find(|&c| c != '_').is_some_and(char::is_uppercase)
}

pub(crate) fn is_all_caps(text: &str) -> bool {
    // This is asked of every head, and heads can be long.
    if text
        .bytes()
        .fold(true, |all, byte| all & (byte.is_ascii_uppercase() | byte.is_ascii_digit() | (byte == b'_')))
    {
        return text.bytes().filter(u8::is_ascii_uppercase).nth(1).is_some();
    }
    let is_caps = |c: char| !c.is_lowercase() && is_name_character(c);
    text.chars().all(is_caps) && text.chars().filter(|c| c.is_uppercase()).nth(1).is_some()
}

/// The length of a leading capital with its primes and subscript, and with its digits if asked.
pub(crate) fn capital_length(text: &str, with_digits: bool) -> Option<usize> {
    let mut rest = text.strip_prefix(char::is_uppercase)?;
    loop {
        let is_decoration = |c: char| is_prime(c) || is_subscript(c) || (with_digits && c.is_ascii_digit());
        let mut after = rest.trim_start_matches(is_decoration);
        if let Some(index) = after.strip_prefix('_') {
            let digits = index.trim_start_matches(|c: char| c.is_ascii_digit());
            after = if digits.len() < index.len() {
                digits
            } else {
                index.strip_prefix(char::is_lowercase).unwrap_or(after)
            };
        }
        if after.len() == rest.len() {
            return Some(text.len() - rest.len());
        }
        rest = after;
    }
}

/// One capital with optional primes, digits or a subscript.
pub fn is_compact_name(text: &str) -> bool {
    capital_length(text, true) == Some(text.len())
}

pub(crate) fn is_number(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit() || c == '.') && text.parse::<f64>().is_ok()
}

pub(crate) fn is_decimal(text: &str) -> bool {
    is_number(text) && text.contains('.') && !text.ends_with('.')
}

/// The `[0.5]` or `(0.5)` that ends `word`.
pub(crate) fn weight_suffix(word: &str) -> Option<&str> {
    let open = match word.as_bytes().last()? {
        b']' => '[',
        b')' => '(',
        _ => return None,
    };
    let weight = &word[word.rfind(open)?..];
    is_number(&weight[1..weight.len() - 1]).then_some(weight)
}
