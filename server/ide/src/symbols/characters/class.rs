//! A class such as `[^a-z_]`, to its set of characters and back.

use grammar_syntax::{class_of, escape_at};
use regex_syntax::hir::{Class, ClassUnicode as Characters, ClassUnicodeRange, HirKind};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum ClassSyntax {
    /// `#x41` is the character `A`.
    W3c,
    /// `#x41` is four characters.
    Gbnf,
}

pub(crate) fn only(character: char) -> Characters {
    Characters::new([ClassUnicodeRange::new(character, character)])
}

/// In the order of their numbers.
pub(crate) fn members(set: &Characters) -> impl Iterator<Item = char> {
    set.iter().flat_map(|range| range.start()..=range.end())
}

/// A range that runs backwards has no members.
pub(crate) fn parse_class(written: &str, syntax: ClassSyntax) -> Characters {
    let inside = &written[1..written.len() - 1];
    let mut rest = inside.strip_prefix('^').unwrap_or(inside);
    let mut ranges = Vec::new();
    while let Some((first, length)) = member_at(rest, syntax) {
        if let Some((named, length)) = named_set_at(rest) {
            ranges.extend(named.iter());
            rest = &rest[length..];
            continue;
        }
        rest = &rest[length..];
        let mut last = first;
        if let Some((end, length)) = rest.strip_prefix('-').and_then(|end| member_at(end, syntax)) {
            (last, rest) = (end, &rest[1 + length..]);
        }
        if first <= last {
            ranges.push(ClassUnicodeRange::new(first, last));
        }
    }
    let mut set = Characters::new(ranges);
    if inside.starts_with('^') {
        set.negate();
    }
    set
}

/// The character that `text` starts with, in any spelling, and the length of that.
fn member_at(text: &str, syntax: ClassSyntax) -> Option<(char, usize)> {
    let mut letters = text.chars();
    let first = letters.next()?;
    if first == '\\' {
        let as_itself = letters.next().map_or(('\\', 1), |sign| (sign, 1 + sign.len_utf8()));
        return Some(escape_at(text).unwrap_or(as_itself));
    }
    let code = if syntax == ClassSyntax::Gbnf { None } else { w3c_code_at(text) };
    Some(code.unwrap_or((first, first.len_utf8())))
}

/// The character that a code such as `#x41` at the start of `text` stands for, and the length of the code.
fn w3c_code_at(text: &str) -> Option<(char, usize)> {
    let digits = text.strip_prefix("#x")?;
    let length = digits.bytes().take_while(u8::is_ascii_hexdigit).count();
    Some((char::from_u32(u32::from_str_radix(&digits[..length], 16).ok()?)?, 2 + length))
}

/// `\d`, `\w` and `\s`, which hold only ASCII, or `\p{Lu}`.
fn named_set_at(text: &str) -> Option<(Characters, usize)> {
    let letter = text.strip_prefix('\\')?.chars().next()?;
    let (pattern, length) = match letter.to_ascii_lowercase() {
        'd' => ("[0-9]", 2),
        'w' => ("[a-zA-Z0-9_]", 2),
        's' => ("[ \t-\r]", 2),
        'p' => (&text[..=text.find('}')?], text.find('}')? + 1),
        _ => return None,
    };
    let HirKind::Class(Class::Unicode(mut set)) = regex_syntax::parse(pattern).ok()?.into_kind() else {
        return None;
    };
    if matches!(letter, 'D' | 'W' | 'S') {
        set.negate();
    }
    Some((set, length))
}

/// The one way to write `set`. It is negated if the last character of Unicode is in it.
pub(crate) fn class_text(set: &Characters) -> String {
    let is_negated = set.ranges().last().is_some_and(|range| range.end() == char::MAX);
    let mut written = set.clone();
    if is_negated {
        written.negate();
    }
    class_of(written.iter().map(|range| (range.start(), range.end())), is_negated)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_spelling_gives_its_set() {
        for (written, set) in [
            ("[c-ea_]", "[_ac-e]"),
            ("[^\"\\\\]", "[^\"\\\\]"),
            ("[#x41-#x43\\d]", "[0-9A-C]"),
            ("[+-]", "[+\\x2D]"),
            ("[z-a]", "[]"),
        ] {
            assert_eq!(class_text(&parse_class(written, ClassSyntax::W3c)), set);
        }
        assert_eq!(class_text(&parse_class("[#x4]", ClassSyntax::Gbnf)), "[\\x234x]");
    }
}
