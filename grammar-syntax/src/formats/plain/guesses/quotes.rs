//! Quotes in a file whose terminals are bare.

use super::reading::Reading;
use super::trial::{Trial, shown};
use crate::characters::is_bracket;
use crate::{ProblemKind, Spelling, Word};

/// A file with so many signs outside quotes does not quote its terminals.
const FEWEST_BARE_SIGNS: usize = 3;

/// `text -> " letters "`, or a lone `"`: the quote is itself the terminal.
pub(super) fn quotes_around_heads(reading: &Reading) -> Option<Trial> {
    let quoted = || reading.unruled(Spelling::Quoted);
    if reading.notation.is_pinned("quotes") {
        return None;
    }
    let holds_head = |word: Word| {
        let name = reading.name(word);
        let is_padded = name.starts_with(' ') && name.ends_with(' ') && !name.trim().is_empty();
        is_padded || reading.holds_angled_head(name)
    };
    let is_lone = |span: &crate::Span| {
        let after = span.of(reading.text).chars().nth(1);
        after.is_none_or(|next| next == ' ') && span.of(reading.text).is_ascii()
    };
    let unclosed = reading.tree.problems.iter().filter(|problem| problem.kind == ProblemKind::UnclosedQuote);
    let unclosed =
        unclosed.map(|problem| problem.span).filter(|span| !reading.parsed.frame.passes_over(span.start));
    // The first quote of a file is typed before its partner, so a lone one needs bare signs beside it.
    let has_bare_signs = reading
        .unruled(Spelling::Bare)
        .filter(|&word| !reading.name(word).contains(char::is_alphanumeric))
        .count()
        >= FEWEST_BARE_SIGNS;
    let lone = unclosed.filter(|span| has_bare_signs && is_lone(span));
    let spans: Vec<_> = quoted().filter(|&word| holds_head(word)).map(|word| word.span).chain(lone).collect();
    let &example = spans.iter().min()?;
    let signs: Vec<char> = ['"', '\'']
        .into_iter()
        .filter(|&sign| spans.iter().any(|span| span.of(reading.text).starts_with(sign)))
        .collect();
    let true_quotes = quoted()
        .filter(|&word| !holds_head(word) && word.span.of(reading.text).starts_with(&signs[..]))
        .count();
    if signs.is_empty()
        || true_quotes > 0
        || quoted().count() > 2 * spans.len()
        || reading.unruled(Spelling::Bare).next().is_none()
    {
        return None;
    }
    let pins: String = signs.iter().map(|sign| format!(" terminals={sign}")).collect();
    Some(Trial::new(
        example,
        &shown(&signs[0].to_string()),
        ("a quote", "quotes=yes"),
        ("a terminal", &format!("quotes=no{pins}")),
        "it stands apart, and the other terminals are bare",
    ))
}

/// `E -> E + T | '|' E '|'`: only what would be syntax has quotes.
pub(super) fn few_among_bare_terminals(reading: &Reading) -> Option<Trial> {
    if !reading.notation.quoted || reading.notation.is_pinned("quotes") {
        return None;
    }
    let names = |spelling| reading.unruled(spelling).map(|word| reading.name(word));
    let is_sign = |name: &str| !name.contains(char::is_alphanumeric) && name != "_";
    let is_operator = |name: &str| name.contains(|c| is_bracket(c) || "*+?,".contains(c));
    let (quoted, bare) = (names(Spelling::Quoted).count(), names(Spelling::Bare).count());
    // A sign that is both quoted and bare is EBNF where it is bare.
    if bare == 0 || names(Spelling::Quoted).any(|name| is_sign(name) && reading.has(name)) {
        return None;
    }
    let quotes_only_syntax = names(Spelling::Quoted)
        .all(|name| is_sign(name) && name.contains(['|', '#', '\'', '"', '>', '→', ' ']) && name != ">");
    let has_plain_signs = names(Spelling::Bare)
        .any(|name| is_sign(name) && !is_operator(name) && !name.contains(['.', '…', '-', '$']));
    let has_operators = names(Spelling::Bare).any(is_operator);
    // Bare operators may be EBNF's, so then it takes more to show that bare is the rule.
    let bare_for_each_quoted = if has_operators { 3 } else { 2 };
    let is_bare_file =
        (quotes_only_syntax && bare >= quoted) || (has_plain_signs && bare >= bare_for_each_quoted * quoted);
    if !is_bare_file {
        return None;
    }
    let example = reading.unruled(Spelling::Bare).next()?;
    Some(Trial::new(
        example.span,
        "a bare word without a rule",
        ("an undefined nonterminal", "quotes=yes"),
        ("a terminal", "quotes=no"),
        "only a few signs are in quotes",
    ))
}

#[cfg(test)]
mod tests {
    use super::super::testing::guessed;

    #[test]
    fn quotes_that_stand_apart_are_terminals() {
        assert_eq!(guessed("Text -> \" Letters \"\nLetters -> a Letters | a"), "quotes=no terminals=\"");
        assert_eq!(guessed("Text -> \" and \" Text | \"x\""), "");
    }

    #[test]
    fn a_few_quoted_signs_leave_the_other_terminals_bare() {
        assert_eq!(guessed("E -> E + T | T\nT -> id | '|' E '|'"), "quotes=no");
        assert_eq!(guessed("list ::= item ( ',' item ) *\nitem ::= 'x'"), "");
    }
}
