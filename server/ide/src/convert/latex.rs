//! Symbols in a formula that pdflatex compiles with `amsmath` alone.

use crate::wording::escaping::latex_character;

const PRIMES: [char; 3] = ['\'', '’', '′'];

/// `S_{10}'` for `S₁₀′` or `S_10'`. None for a name that is not one letter with an index or primes.
pub(super) fn formula(name: &str) -> Option<String> {
    let letter = name.chars().next().filter(char::is_ascii_alphabetic)?;
    let rest = &name[1..];
    let index = rest.trim_matches(PRIMES);
    let primes = "'".repeat(rest.chars().count() - index.chars().count());
    if index.chars().all(|c| c.is_ascii_digit()) {
        return Some(format!("{letter}{index}{primes}"));
    }
    let lowered = |c: char| char::from_digit(u32::from(c).checked_sub('₀'.into())?, 10);
    let subscript = match index.strip_prefix('_') {
        Some(written) => written.trim_start_matches('{').trim_end_matches('}').to_owned(),
        None => index.chars().map(lowered).collect::<Option<String>>()?,
    };
    if subscript.is_empty() || !subscript.chars().all(|c| c.is_ascii_alphanumeric()) {
        return None;
    }
    let needs_braces = subscript.len() > 1 || index.contains('{');
    Some(if needs_braces {
        format!("{letter}_{{{subscript}}}{primes}")
    } else {
        format!("{letter}_{subscript}{primes}")
    })
}

pub(super) fn in_angles(name: &str) -> String {
    let inside = match formula(name) {
        Some(formula) if formula.contains(['_', '\'']) => formula,
        _ => format!("\\text{{{}}}", in_a_font(name)),
    };
    format!("\\langle {inside} \\rangle")
}

pub(super) fn terminal(name: &str) -> String {
    let is_one_letter = name.parse().is_ok_and(|c: char| c.is_ascii_lowercase() || c.is_ascii_digit());
    if is_one_letter { name.to_owned() } else { format!("\\texttt{{{}}}", in_a_font(name)) }
}

fn in_a_font(text: &str) -> String {
    text.chars().map(|c| if c == ' ' { "\\ ".to_owned() } else { latex_character(c) }).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_index_is_lowered_whole() {
        for (name, expected) in [("S₀", "S_0"), ("A_10", "A_{10}"), ("E′₁₂", "E_{12}'"), ("A1", "A1")]
        {
            assert_eq!(formula(name).as_deref(), Some(expected));
        }
        assert_eq!(formula("A_b_c"), None);
    }
}
