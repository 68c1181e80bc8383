//! Making a legal name of any text.

/// A longer stem is cut, so that a huge name is not copied for each of its helpers.
pub(crate) const LONGEST_STEM: usize = 120;

/// Letters, digits and underscores that recall `text`.
pub(crate) fn identifier(text: &str) -> String {
    const SIGNS: &str = "+plus -minus *star /slash (lparen )rparen [lbracket ]rbracket {lbrace }rbrace <less >greater \
        =equals ,comma .dot ;semicolon :colon !bang ?question &and |bar ^caret %percent ~tilde #hash $dollar @at";
    if text.contains(char::is_alphanumeric) {
        return text.chars().take(LONGEST_STEM).map(|c| if c.is_alphanumeric() { c } else { '_' }).collect();
    }
    let word = |sign: char| SIGNS.split(' ').find_map(|entry| entry.strip_prefix(sign)).unwrap_or("sign");
    text.chars().take(3).map(word).collect::<Vec<_>>().join("_")
}

/// The same with what GBNF allows: ASCII letters, digits and `-`.
pub(crate) fn gbnf_name(text: &str) -> String {
    let spell = |c: char| match c {
        '_' => "-".to_owned(),
        _ if c.is_ascii() => c.to_string(),
        _ => format!("u{:x}", c as u32),
    };
    identifier(text).chars().map(spell).collect()
}

pub(crate) fn is_gbnf_name(name: &str) -> bool {
    !name.is_empty() && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '-')
}
