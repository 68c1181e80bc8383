//! Any text, written so that it stays text in another language.

use grammar_syntax::internal::latex_formula_for;

pub(crate) fn markdown_text(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        if "\\`*_[]<>|&~$#!".contains(character) {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    escaped
}

/// A spreadsheet would run a field such as `=A1` as a formula, unless an apostrophe comes first.
pub fn csv_field(text: &str) -> String {
    let is_formula = text.starts_with(['=', '+', '-', '@', '\t', '\r']);
    let guarded = if is_formula { format!("'{text}") } else { text.to_owned() };
    if guarded.contains([',', '"', '\n', '\r']) {
        format!("\"{}\"", guarded.replace('"', "\"\""))
    } else {
        guarded
    }
}

/// `text` escaped for LaTeX's text mode, with no package needed.
pub(crate) fn latex_text(text: &str) -> String {
    let escaped = |c: char| match c {
        '<' | '>' | '|' => format!("${c}$"),
        _ => latex_character(c),
    };
    text.chars().map(escaped).collect()
}

pub(crate) fn latex_character(character: char) -> String {
    match character {
        '\\' => "\\textbackslash ".to_owned(),
        '^' => "\\textasciicircum ".to_owned(),
        '~' => "\\textasciitilde ".to_owned(),
        '_' | '{' | '}' | '&' | '%' | '$' | '#' => format!("\\{character}"),
        _ => latex_formula_for(character).unwrap_or_else(|| character.to_string()),
    }
}

/// `text` escaped for a Graphviz label between double quotes.
pub(crate) fn dot_text(text: &str) -> String {
    text.replace('&', "&amp;").replace('\\', "\\\\").replace('"', "\\\"")
}

/// With its quotes.
pub(crate) fn json_string(text: &str) -> String {
    let escaped = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        '\n' => "\\n".to_owned(),
        _ if c < ' ' => format!("\\u{:04x}", u32::from(c)),
        _ => c.to_string(),
    };
    format!("\"{}\"", text.chars().map(escaped).collect::<String>())
}

/// For the content of an element. XML has no way to write a control character, so that becomes `�`.
pub(crate) fn xml_text(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace(|c: char| c < ' ', "\u{fffd}")
}
