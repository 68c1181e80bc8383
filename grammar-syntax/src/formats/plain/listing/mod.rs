//! Splitting a line such as `Terminals: a, b` or `G = ({S}, {a}, P, S)` into a label and items. The caller finds what
//! they name.

mod label;

pub(crate) use self::label::Label;
use crate::Span;
use crate::characters::{angled_length, is_space};

/// A grammar is a tuple of four, but some leave out the productions or add a part.
const PARTS_OF_A_TUPLE: std::ops::RangeInclusive<usize> = 3..=5;
/// A label of more words than this is a sentence.
const MOST_LABEL_WORDS: usize = 5;

pub(crate) struct Listing<'a> {
    /// What stands before `:` or `=`.
    pub(crate) label: Option<&'a str>,
    /// The spans of the items, relative to the line.
    pub(crate) items: Vec<Span>,
    /// Braces or commas mark it as a list.
    pub(crate) is_punctuated: bool,
    pub(crate) is_braced: bool,
}

impl<'a> Listing<'a> {
    pub(crate) fn new(line: &'a str) -> Self {
        let (label, start) = split_label(line);
        let content = trim(line, Span::new(start, line.len()));
        let inside = inside_braces(line, content, label.is_some());
        let content = inside.unwrap_or(content);
        let separator = separator(line, content);
        let items = split(line, content, separator);
        Self {
            label,
            items,
            is_punctuated: inside.is_some() || separator.is_some(),
            is_braced: inside.is_some(),
        }
    }
}

/// The parts of `({S, A}, {a, b}, P, S)`, each as its items. A part in braces comes with `true`.
pub(crate) fn tuple_parts(line: &str) -> Option<Vec<(bool, Vec<Span>)>> {
    let content = trim(line, Span::new(split_label(line).1, line.len()));
    let written = content.of(line).trim_end_matches(['.', ';']);
    let inside = written.strip_prefix(['(', '<', '⟨'])?.trim_end_matches([')', '>', '⟩']);
    let mut at = content.start as usize + written.chars().next()?.len_utf8();
    let end = at + inside.len();
    let mut parts = Vec::new();
    while at < end {
        let rest = line[at..end].trim_start_matches(|c| is_space(c) || matches!(c, ',' | ';'));
        at = end - rest.len();
        let is_set = rest.starts_with('{');
        let length = if is_set { rest.find('}')? + 1 } else { rest.find([',', ';']).unwrap_or(rest.len()) };
        let part = if is_set { Span::new(at + 1, at + length - 1) } else { Span::new(at, at + length) };
        parts.push((is_set, split(line, part, separator(line, part))));
        at += length;
    }
    PARTS_OF_A_TUPLE.contains(&parts.len()).then_some(parts)
}

/// The label, and where the rest starts.
fn split_label(line: &str) -> (Option<&str>, usize) {
    let Some((before, after)) = line.split_once([':', '=', '：']) else { return (None, 0) };
    let label = before.trim();
    let is_in_label = |c: char| c.is_alphanumeric() || is_space(c) || "_-'’()@%".contains(c);
    let is_label = label.trim_start_matches(['@', '%']).starts_with(char::is_alphabetic)
        && label.chars().all(is_in_label)
        && label.split_whitespace().all(|word| word.contains(char::is_alphanumeric))
        && label.split_whitespace().count() <= MOST_LABEL_WORDS;
    if !is_label {
        return (None, 0);
    }
    let after = after.strip_prefix(":=").or(after.strip_prefix('=')).unwrap_or(after);
    (Some(label), line.len() - after.len())
}

fn trim(line: &str, span: Span) -> Span {
    let start = span.end as usize - span.of(line).trim_start_matches(is_space).len();
    Span::new(start, start + span.of(line).trim_matches(is_space).len())
}

/// The text between the braces of a set. Without a label or commas, the braces of `{ a }` are items themselves.
fn inside_braces(line: &str, content: Span, is_labelled: bool) -> Option<Span> {
    let written = content.of(line);
    let closed = written.trim_end_matches([';', ',', '.', ' ']);
    let is_bracketed = closed.starts_with('[') && closed.ends_with(']') && closed.contains(',');
    if closed.len() >= 2 && (is_bracketed || (closed.starts_with('{') && closed.ends_with('}'))) {
        let inside = Span::new(content.start as usize + 1, content.start as usize + closed.len() - 1);
        return (is_labelled || closed.contains(',')).then_some(inside);
    }
    // The set goes on below, or a comment hides its end.
    (is_labelled && written.starts_with('{') && !written.contains('}'))
        .then_some(Span { start: content.start + 1, ..content })
}

/// The sign that separates most of the items, if any. One comma among many spaces is an item itself.
fn separator(line: &str, content: Span) -> Option<char> {
    [',', ';', '，', '、', '|'].into_iter().find(|&sign| {
        let signs = content.of(line).matches(sign).count();
        let items = if signs == 0 { 0 } else { split(line, content, Some(sign)).len() };
        items > 1 && items <= 2 * signs + usize::from(signs > 1)
    })
}

fn split(line: &str, content: Span, separator: Option<char>) -> Vec<Span> {
    let end = content.end as usize;
    let mut rest = content.of(line).trim_start_matches(is_space);
    let mut items = Vec::new();
    while let Some(first) = rest.chars().next() {
        let is_gap = |c: char| is_space(c) || Some(c) == separator;
        let enclosed = match first {
            '<' => angled_length(rest),
            '\'' | '"' => {
                rest[1..].find(first).map(|inside| inside + 2).filter(|&n| !rest[..n].contains(' '))
            }
            _ => None,
        };
        let after_first = &rest[first.len_utf8()..];
        let length =
            enclosed.unwrap_or(first.len_utf8() + after_first.find(is_gap).unwrap_or(after_first.len()));
        items.push(Span::new(end - rest.len(), end - rest.len() + length));
        rest = rest[length..].trim_start_matches(is_space);
        rest = rest.strip_prefix(|c| Some(c) == separator).unwrap_or(rest).trim_start_matches(is_space);
    }
    items
}

/// `x` for `<x>`, `'x'` and `"x"`.
pub(crate) fn bare(item: &str) -> &str {
    match item.as_bytes() {
        [b'<', _, .., b'>'] if angled_length(item).is_some() => &item[1..item.len() - 1],
        [b'\'', _, .., b'\''] | [b'"', _, .., b'"'] => &item[1..item.len() - 1],
        _ => item,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(line: &str) -> (Option<&str>, Vec<&str>) {
        let listing = Listing::new(line);
        (listing.label, listing.items.iter().map(|item| item.of(line)).collect())
    }

    #[test]
    fn signs_are_items_unless_they_part_most_neighbours() {
        assert_eq!(read("T = { (, ), ,, id }"), (Some("T"), vec!["(", ")", ",", "id"]));
        assert_eq!(read("num + = id , ;"), (None, vec!["num", "+", "=", "id", ",", ";"]));
        assert_eq!(read("Non terminals: <a b><c>"), (Some("Non terminals"), vec!["<a b>", "<c>"]));
    }

    #[test]
    fn a_name_may_have_spaces() {
        assert_eq!(read("N = {<a b>, <c d>, <e f>}").1, ["<a b>", "<c d>", "<e f>"]);
    }

    #[test]
    fn a_tuple_has_sets_and_names() {
        let line = "G = ({S, A}; {a}; P; S)";
        let sizes: Vec<_> =
            tuple_parts(line).unwrap().iter().map(|(is_set, items)| (*is_set, items.len())).collect();
        assert_eq!(sizes, [(true, 2), (true, 1), (false, 1), (false, 1)]);
    }
}
