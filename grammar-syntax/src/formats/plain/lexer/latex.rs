//! The commands that a grammar typeset in LaTeX is made of.

use crate::Spelling;
use crate::latex_signs::character_of_formula;

const ARROWS: [&str; 8] =
    ["to", "rightarrow", "longrightarrow", "Rightarrow", "Longrightarrow", "mapsto", "Coloneqq", "coloneqq"];
const BARS: [&str; 3] = ["mid", "vert", "|"];
const SPACES: [&str; 14] =
    [",", ";", ":", "!", " ", "quad", "qquad", "enspace", "left", "right", "big", "Big", "item", "noindent"];
const LINE_ENDS: [&str; 6] = ["\\", "]", ")", "nonumber", "notag", "newline"];
const FONTS: [&str; 12] = [
    "text", "texttt", "textbf", "textit", "textsf", "textrm", "mathtt", "mathbf", "mathit", "mathsf",
    "mathrm", "mbox",
];
/// How far the end of a name in a font or in angle brackets is looked for. The limit keeps lexing a long line linear.
const LONGEST_NAME: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Command {
    Arrow,
    Bar,
    Space,
    LineEnd,
    Symbol,
}

/// The command that `text` starts with, and its length.
pub(super) fn command(text: &str) -> Option<(Command, usize)> {
    let rest = text.strip_prefix('\\')?;
    let letters = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
    let first = rest.chars().next().filter(|c| !matches!(c, '\n' | '\r'))?;
    let name = &rest[..letters.max(first.len_utf8())];
    let length = 1 + name.len();
    let command = if ARROWS.contains(&name) {
        (Command::Arrow, length)
    } else if BARS.contains(&name) {
        (Command::Bar, length)
    } else if SPACES.contains(&name) {
        (Command::Space, length)
    } else if LINE_ENDS.contains(&name) {
        (Command::LineEnd, length + enclosed_length(&text[length..], "[", "]"))
    } else if FONTS.contains(&name) {
        (Command::Symbol, length + enclosed_length(&text[length..], "{", "}"))
    } else {
        (Command::Symbol, length.max(enclosed_length(text, "\\langle", "\\rangle")))
    };
    Some(command)
}

/// The length of `opener…closer` at the start of `text`, or 0.
fn enclosed_length(text: &str, opener: &str, closer: &str) -> usize {
    let Some(inside) = text.strip_prefix(opener) else { return 0 };
    for (offset, c) in inside.char_indices().take(LONGEST_NAME) {
        if matches!(c, '\n' | '\r') {
            break;
        }
        if inside[offset..].starts_with(closer) && !inside[..offset].ends_with('\\') {
            return opener.len() + offset + closer.len();
        }
    }
    0
}

/// The length of the alignment marks, dollars and spacing that `text` starts with.
pub(super) fn padding_length(text: &str) -> usize {
    let mut rest = text;
    loop {
        rest = rest.trim_start_matches(['&', '$', '~', ' ', '\t']);
        match command(rest) {
            Some((Command::Space, length)) => rest = &rest[length..],
            _ if rest.starts_with("\\[") || rest.starts_with("\\(") => rest = &rest[2..],
            _ => return text.len() - rest.len(),
        }
    }
}

/// The name of a written symbol: `id` for `\texttt{id}`, `{` for `\{`, and `\alpha` for itself.
pub(crate) fn symbol(written: &str) -> (String, Spelling) {
    let angled = written.strip_prefix("\\langle").and_then(|rest| rest.strip_suffix("\\rangle"));
    let mut name = angled.unwrap_or(written).trim();
    if let Some((_, inside)) = name.strip_suffix('}').and_then(|rest| rest.split_once('{'))
        && name.starts_with('\\')
        && !inside.trim().is_empty()
    {
        name = if inside.ends_with("\\ ") { inside.trim_start() } else { inside.trim() };
    }
    if name.is_empty() {
        return (written.to_owned(), Spelling::Bare);
    }
    (unescaped(name), if angled.is_some() { Spelling::Angled } else { Spelling::Bare })
}

/// `a_b` for `a\_b`, and `α` for `$\alpha$`. Other commands stay as they are.
fn unescaped(mut text: &str) -> String {
    const NAMED: [(&str, char); 3] =
        [("textbackslash", '\\'), ("textasciicircum", '^'), ("textasciitilde", '~')];
    let mut plain = String::new();
    while let Some(at) = text.find(['\\', '$']) {
        let (before, after) = (&text[..at], &text[at + 1..]);
        plain.push_str(before);
        if text[at..].starts_with('$') {
            let (character, rest) = character_of_formula(&text[at..]).unwrap_or(('$', after));
            plain.push(character);
            text = rest;
            continue;
        }
        let named =
            NAMED.iter().find_map(|&(name, sign)| Some((sign, after.strip_prefix(name)?.trim_start())));
        let mut letters = after.chars();
        let escaped = letters
            .next()
            .filter(|&sign| sign.is_ascii_punctuation() || sign == ' ')
            .map(|sign| (sign, letters.as_str()));
        let (sign, rest) = named.or(escaped).unwrap_or(('\\', after));
        plain.push(sign);
        text = rest;
    }
    plain + text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_symbol_is_named_without_its_markup() {
        assert_eq!(symbol("\\texttt{id}"), ("id".into(), Spelling::Bare));
        assert_eq!(symbol("\\texttt{\\}}"), ("}".into(), Spelling::Bare));
        assert_eq!(symbol("\\langle \\text{noun phrase} \\rangle"), ("noun phrase".into(), Spelling::Angled));
        assert_eq!(symbol("\\alpha"), ("\\alpha".into(), Spelling::Bare));
    }

    #[test]
    fn a_line_end_takes_its_length() {
        assert_eq!(command("\\\\[2pt] S"), Some((Command::LineEnd, 7)));
        assert_eq!(command("\\top"), Some((Command::Symbol, 4)));
    }
}
