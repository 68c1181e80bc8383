//! A class such as `[^a-z_]`, to its set of characters and back.

use grammar_syntax::class_of;
use grammar_syntax::internal::{escaped_code_at, is_surely_a_class};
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

pub(crate) fn only_member(set: &Characters) -> Option<char> {
    match set.ranges() {
        [range] if range.start() == range.end() => Some(range.start()),
        _ => None,
    }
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
        ranges.extend(characters_between(first, last));
    }
    let mut set = Characters::new(ranges);
    if inside.starts_with('^') {
        set.negate();
    }
    set
}

/// Surrogates and the numbers past the end of Unicode are no characters, so a range may shrink to nothing.
fn characters_between(first: u32, last: u32) -> Option<ClassUnicodeRange> {
    let numbers = first..=last.min(char::MAX.into());
    Some(ClassUnicodeRange::new(
        numbers.clone().find_map(char::from_u32)?,
        numbers.rev().find_map(char::from_u32)?,
    ))
}

/// The number of the character that `text` starts with, in any spelling, and the length of that.
fn member_at(text: &str, syntax: ClassSyntax) -> Option<(u32, usize)> {
    let mut letters = text.chars();
    let first = letters.next()?;
    if first == '\\' {
        let as_itself = letters.next().map_or(('\\'.into(), 1), |sign| (sign.into(), 1 + sign.len_utf8()));
        return Some(escaped_code_at(text).unwrap_or(as_itself));
    }
    let code = if syntax == ClassSyntax::Gbnf { None } else { w3c_code_at(text) };
    Some(code.unwrap_or((first.into(), first.len_utf8())))
}

/// The number in a code such as `#x41` at the start of `text`, and the length of the code.
fn w3c_code_at(text: &str) -> Option<(u32, usize)> {
    let digits = text.strip_prefix("#x")?;
    let length = digits.bytes().take_while(u8::is_ascii_hexdigit).count();
    Some((u32::from_str_radix(&digits[..length], 16).ok()?, 2 + length))
}

/// The ASCII class that `\d`, `\w` or `\s` stands for, given its letter in either case.
pub(crate) fn shorthand(letter: char) -> Option<&'static str> {
    match letter.to_ascii_lowercase() {
        'd' => Some("[0-9]"),
        'w' => Some("[a-zA-Z0-9_]"),
        's' => Some(r"[ \t-\r]"),
        _ => None,
    }
}

/// `\d`, `\w` and `\s`, which hold only ASCII, or `\p{Lu}`.
fn named_set_at(text: &str) -> Option<(Characters, usize)> {
    let letter = text.strip_prefix('\\')?.chars().next()?;
    let (pattern, length) = match letter {
        'p' | 'P' => (&text[..=text.find('}')?], text.find('}')? + 1),
        _ => (shorthand(letter)?, 2),
    };
    let HirKind::Class(Class::Unicode(mut set)) = regex_syntax::parse(pattern).ok()?.into_kind() else {
        return None;
    };
    if matches!(letter, 'D' | 'W' | 'S') {
        set.negate();
    }
    Some((set, length))
}

/// The one name of `set`. It is negated if the last character of Unicode is in it.
pub(crate) fn class_text(set: &Characters) -> String {
    let (ranges, is_negated) = ranges_to_write(set);
    class_of(ranges, is_negated)
}

/// `set` as a file must write it, so that other tools and every dialect read just this class.
pub(crate) fn class_spelling(set: &Characters, syntax: ClassSyntax) -> String {
    let (mut ranges, mut is_negated) = ranges_to_write(set);
    // `[^]` is no class to the W3C, and nothing at all to llama.cpp. Nor is `[]`.
    if ranges.is_empty() {
        if is_negated && syntax == ClassSyntax::Gbnf {
            return ".".to_owned();
        }
        (ranges, is_negated) = (vec![('\0', char::MAX)], !is_negated);
    }
    if syntax == ClassSyntax::Gbnf {
        return class_of(ranges, is_negated);
    }
    let plain = w3c_class(&ranges, is_negated, false);
    if is_surely_a_class(&plain) { plain } else { w3c_class(&ranges, is_negated, true) }
}

fn ranges_to_write(set: &Characters) -> (Vec<(char, char)>, bool) {
    let is_negated = set.ranges().last().is_some_and(|range| range.end() == char::MAX);
    let mut written = set.clone();
    if is_negated {
        written.negate();
    }
    (written.iter().map(|range| (range.start(), range.end())).collect(), is_negated)
}

/// A class that starts with a code cannot be taken for an option, as `[ac]` can.
fn w3c_class(ranges: &[(char, char)], is_negated: bool, starts_with_a_code: bool) -> String {
    let mut written = String::from(if is_negated { "[^" } else { "[" });
    let mut follows_a_code = false;
    for (index, &(first, last)) in ranges.iter().enumerate() {
        let is_plain = |c: char| {
            let is_syntax = "[]\\^-# ".contains(c) || (!is_negated && "\"'".contains(c));
            (c.is_alphanumeric() || c.is_ascii_graphic()) && !is_syntax
        };
        let would_extend_the_code = follows_a_code && first.is_ascii_hexdigit();
        let is_coded = !is_plain(first)
            || !is_plain(last)
            || would_extend_the_code
            || (starts_with_a_code && index == 0);
        let spelt = |c: char| if is_coded { w3c_code(c) } else { c.to_string() };
        written += &spelt(first);
        if last != first {
            written += &format!("-{}", spelt(last));
        }
        follows_a_code = is_coded;
    }
    written + "]"
}

pub(crate) fn w3c_code(character: char) -> String {
    format!("#x{:X}", u32::from(character))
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
            ("[a\\uD800-\\uDFFF]", "[a]"),
        ] {
            assert_eq!(class_text(&parse_class(written, ClassSyntax::W3c)), set);
        }
        assert_eq!(class_text(&parse_class("[#x4]", ClassSyntax::Gbnf)), "[\\x234x]");
    }

    #[test]
    fn a_class_is_spelt_so_that_it_is_no_option() {
        for (set, spelt) in [("[a-z_]", "[_a-z]"), ("[acx]", "[#x61#x63x]"), ("[^]", "[#x0-#x10FFFF]")] {
            assert_eq!(class_spelling(&parse_class(set, ClassSyntax::W3c), ClassSyntax::W3c), spelt);
        }
    }
}
