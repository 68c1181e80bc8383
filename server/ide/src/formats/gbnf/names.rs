//! The names that llama.cpp reads.

use crate::symbols::new_names::identifier;

/// A name of ASCII letters, digits and `-` that recalls `text`.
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
