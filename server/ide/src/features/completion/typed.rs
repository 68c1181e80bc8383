//! The symbol that is being typed: what a completion must match, and all that it replaces.

use grammar_syntax::{Span, is_compact_name, is_empty_spelling};

use super::symbols::starts_alternative;
use crate::Analysis;
use crate::features::navigation::{symbol_at, words_in};
use crate::symbols::near_names::NAMES_OF_THE_EMPTY_BODY;

/// Only this much of a long line before the cursor is looked at.
const FURTHEST: usize = 2_000;

pub(super) struct Typed {
    /// With the closing quote or bracket after the cursor, if there is one.
    pub(super) span: Span,
    /// Up to the cursor, without quotes or brackets.
    pub(super) text: String,
    /// The quote or `<` that it starts with.
    pub(super) opener: Option<char>,
}

impl Typed {
    pub(super) fn at(analysis: &Analysis, offset: u32) -> Self {
        let rope = analysis.document().text();
        let cursor = rope.byte_to_char(offset as usize);
        let in_line = |c: &char| !matches!(c, '\n' | '\r');
        let mut before: Vec<char> =
            rope.chars_at(cursor).reversed().take(FURTHEST).take_while(in_line).collect();
        before.reverse();
        let before: String = before.into_iter().collect();
        let after: String = rope.chars_at(cursor).take(FURTHEST).take_while(in_line).collect();

        if let Some(enclosed) = Enclosed::ending(&before, analysis.notation().angled) {
            let rest = if enclosed.is_closed { 0 } else { closing_length(enclosed.opener, &after) };
            let span = Span { start: offset - enclosed.written.len() as u32, end: offset + rest as u32 };
            return Self { span, text: enclosed.inside().to_owned(), opener: Some(enclosed.opener) };
        }
        let text = word_for_the_empty_body(analysis, &before)
            .unwrap_or_else(|| bare_word(analysis, &before, offset));
        let span = Span { start: offset - text.len() as u32, end: offset };
        Self { span: with_rest_of_name(analysis, span), text: text.to_owned(), opener: None }
    }
}

/// In a compact file each letter is a symbol, but `ep` at the start of an alternative may become `epsilon`.
fn word_for_the_empty_body<'a>(analysis: &Analysis, before: &'a str) -> Option<&'a str> {
    let word = &before[before.trim_end_matches(|c: char| c.is_ascii_lowercase()).len()..];
    let begins_a_name = word.len() > 1 && NAMES_OF_THE_EMPTY_BODY.iter().any(|name| name.starts_with(word));
    (begins_a_name && starts_alternative(analysis, &before[..before.len() - word.len()])).then_some(word)
}

/// A quoted terminal or a name in angle brackets, up to the cursor.
struct Enclosed<'a> {
    opener: char,
    written: &'a str,
    is_closed: bool,
}

impl<'a> Enclosed<'a> {
    /// The unclosed quote or angle bracket at the end of `line`, if there is one.
    fn ending(line: &'a str, has_angles: bool) -> Option<Self> {
        let mut open: Option<(usize, char)> = None;
        let mut previous = ' ';
        for (at, c) in line.char_indices() {
            let rest = &line[at + c.len_utf8()..];
            match open {
                Some((start, opener)) if c == closer(opener) && rest.is_empty() => {
                    return Some(Self { opener, written: &line[start..], is_closed: true });
                }
                Some((_, opener)) if c == closer(opener) && (previous != '\\' || rest.starts_with(' ')) => {
                    open = None
                }
                Some((_, '<')) if c == '|' => open = None,
                Some((_, quote)) if quote != '<' => {}
                _ if c == '<'
                    && has_angles
                    && (rest.is_empty() || rest.starts_with(char::is_alphanumeric)) =>
                {
                    open = Some((at, c));
                }
                None if opens_quote(previous, c) => open = Some((at, c)),
                _ => {}
            }
            previous = c;
        }
        open.map(|(start, opener)| Self { opener, written: &line[start..], is_closed: false })
    }

    fn inside(&self) -> &'a str {
        let inside = &self.written[self.opener.len_utf8()..];
        if self.is_closed { &inside[..inside.len() - closer(self.opener).len_utf8()] } else { inside }
    }
}

fn closer(opener: char) -> char {
    match opener {
        '<' => '>',
        '‘' => '’',
        '“' => '”',
        quote => quote,
    }
}

/// After a name or a prime, `'` is a prime.
fn opens_quote(previous: char, c: char) -> bool {
    matches!(c, '"' | '“' | '‘') || (c == '\'' && !previous.is_alphanumeric() && previous != '\'')
}

/// How many bytes of `after` finish the symbol that `opener` began. It is 0 if the next closing quote or bracket
/// belongs to another symbol.
fn closing_length(opener: char, after: &str) -> usize {
    let closer = closer(opener);
    let Some((inside, _)) = after.split_once(closer) else { return 0 };
    let is_its_own = if opener == closer {
        inside.is_empty() || after.matches(closer).count() % 2 == 1
    } else {
        !inside.contains([opener, '|']) && !inside.ends_with(['-', '=', ' '])
    };
    if is_its_own { inside.len() + closer.len_utf8() } else { 0 }
}

fn bare_word<'a>(analysis: &Analysis, before: &'a str, offset: u32) -> &'a str {
    let notation = analysis.notation();
    let run =
        before.rsplit(|c: char| c.is_whitespace() || "|→=:>()[]{}".contains(c)).next().unwrap_or_default();
    if is_empty_spelling(run) || notation.reads_as_empty(run) {
        return run;
    }
    if notation.compact {
        let is_on_the_way = run.len() > 1 && ["epsilon", "lambda"].iter().any(|word| word.starts_with(run));
        // In `aSb` the letters before the last capital are other symbols.
        let capital = run.rfind(char::is_uppercase).filter(|&at| is_compact_name(&run[at..]));
        return if is_on_the_way { run } else { &run[capital.unwrap_or(run.len())..] };
    }
    // Where symbols are written without spaces, the parsed words tell where this one starts.
    let mut words = words_in(analysis, Span::at(offset)).map(|(word, _)| word.span);
    let word = words.find(|word| word.start < offset && offset <= word.end);
    let length = word.map_or(run.len(), |word| (offset - word.start) as usize);
    before.get(before.len().saturating_sub(length)..).unwrap_or(run)
}

/// In the middle of a known name, the whole name is replaced.
fn with_rest_of_name(analysis: &Analysis, typed: Span) -> Span {
    match symbol_at(analysis, typed.start) {
        Some((symbol, word)) if word.start == typed.start && !typed.is_empty() && word.end > typed.end => {
            let is_known = analysis.span_of(symbol) != word;
            if is_known { word } else { typed }
        }
        _ => typed,
    }
}
