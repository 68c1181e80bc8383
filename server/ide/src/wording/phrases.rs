//! Symbols and bodies in messages: in the user's own spelling, and of bounded length.

use std::borrow::Cow;

use grammar_theory::{Production, Symbol};

use crate::Analysis;
use crate::one_line::one_line;

const LONGEST_NAME: usize = 100;
pub(crate) const LONGEST_BODY: usize = 12;
const LONGEST_LIST: usize = 12;

/// `1 rule`, `2 rules`.
pub fn plural(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Control characters are shown as escapes, so that they cannot drive a terminal.
pub(crate) fn clipped(text: Cow<'_, str>) -> Cow<'_, str> {
    let is_printable_ascii = || text.bytes().fold(true, |all, byte| all & matches!(byte, b' '..=b'~'));
    if text.len() <= LONGEST_NAME && (is_printable_ascii() || !text.contains(char::is_control)) {
        return text;
    }
    let shown = |c: char| if c.is_control() { c.escape_default().to_string() } else { c.to_string() };
    let start: String = text.chars().take(LONGEST_NAME).map(shown).collect();
    (start + if text.chars().nth(LONGEST_NAME).is_some() { "…" } else { "" }).into()
}

/// The end of the input: `$`, unless that has another meaning.
pub(crate) fn end_sign(analysis: &Analysis) -> &'static str {
    let is_a_terminal = analysis.file_format().find_terminal(analysis, "$").is_some();
    if is_a_terminal || empty_sign(analysis) == "$" { "⊣" } else { "$" }
}

/// The first few items, and how many are left out.
pub(crate) fn listed<T: AsRef<str>>(mut items: impl ExactSizeIterator<Item = T>) -> String {
    let shown: Vec<T> = items.by_ref().take(LONGEST_LIST).collect();
    let shown = shown.iter().map(T::as_ref).collect::<Vec<_>>().join(", ");
    if items.len() == 0 { shown } else { format!("{shown} and {} more", items.len()) }
}

/// A Markdown code span that holds any text as text.
pub(crate) fn code_span(text: &str) -> String {
    let fence = "`".repeat(text.split(|c| c != '`').map(str::len).max().unwrap_or(0) + 1);
    let padding = if fence.len() > 1 { " " } else { "" };
    format!("{fence}{padding}{text}{padding}{fence}")
}

pub(crate) fn show(analysis: &Analysis, symbol: impl Into<Symbol>) -> Cow<'_, str> {
    // XML writes `<` as `&lt;`.
    clipped(if analysis.file_format().is_markup() {
        analysis.name(symbol).into()
    } else {
        analysis.written(symbol)
    })
}

pub(crate) fn show_body(analysis: &Analysis, body: &[Symbol]) -> String {
    let shown: Vec<_> = body.iter().take(LONGEST_BODY).map(|&symbol| show(analysis, symbol)).collect();
    let joined = analysis.notation().join(shown.iter().map(|symbol| &**symbol));
    match body.len() {
        0 => empty_sign(analysis).to_owned(),
        1..=LONGEST_BODY => joined,
        _ => joined + " …",
    }
}

/// A branch of a construct is shown alone.
pub(crate) fn show_production(analysis: &Analysis, production: Production) -> String {
    if !analysis.is_alternative(production) {
        return clipped(one_line(analysis.document(), analysis.production_span(production)).into())
            .into_owned();
    }
    let (head, body) = (analysis.grammar.head(production), analysis.grammar.body(production));
    [&show(analysis, head), " → ", &show_body(analysis, body)].concat()
}

/// The empty body as the file writes it.
pub(crate) fn empty_sign(analysis: &Analysis) -> &str {
    match analysis.notation().empty.as_deref() {
        Some(own) if !analysis.notation().is_latex() => own,
        _ => empty_letter(analysis),
    }
}

/// The letter in words such as "ε-production". Some books have `λ` throughout.
pub(crate) fn empty_letter(analysis: &Analysis) -> &'static str {
    let own = analysis.notation().empty.as_deref().unwrap_or_default().to_lowercase();
    if own.contains('λ') || own.contains("lambda") { "λ" } else { "ε" }
}

pub(crate) fn with_own_letter(analysis: &Analysis, phrase: &str) -> String {
    phrase.replace('ε', empty_letter(analysis))
}
