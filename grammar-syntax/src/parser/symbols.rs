//! One token of a body to its symbols.

use super::pieces::{Part, Piece, Pieces};
use crate::characters::{capital_length, is_bracket, is_space};
use crate::lexer::{Kind, Token};
use crate::{Doubt, Notation, ProblemKind, Span, Unsupported};

/// Signs of the empty body that add nothing among other symbols either. `λ` and the words may be terminals.
const NOTHING: [&str; 5] = ["ε", "ϵ", "''", "\"\"", "%empty"];

/// Tokens that are more likely than a string of their letters.
const COMMON_TOKENS: [&str; 14] =
    ["id", "num", "int", "if", "then", "else", "do", "or", "and", "not", "true", "false", "op", "var"];

/// `in_rule` is false on a line with no arrow, which has its own error.
pub(super) fn split(pieces: &mut Pieces, token: Token, in_rule: bool) {
    let notation = pieces.notation;
    let text = token.span.of(pieces.text);
    match token.kind {
        Kind::Plain if !notation.compact => pieces.push(Part::Symbol, token),
        Kind::Quoted | Kind::QuotedWithEscapes if text.len() == 2 => pieces.push(Part::Empty, token),
        Kind::Quoted | Kind::QuotedWithEscapes => pieces.push(Part::Symbol, token),
        Kind::Angled if notation.lexing.touching_angles || notation.quoted => {
            pieces.push(Part::Symbol, token)
        }
        Kind::UnclosedQuote => pieces.push(Part::Invalid, token),
        _ => {
            if let Some(form) = unsupported(notation, text, in_rule) {
                pieces.report(token.span, ProblemKind::Unsupported(form));
            }
            if text.contains(',') && text != "," {
                pieces.doubt(token.span, Doubt::Commas);
            }
            if in_rule && notation.terminator == Some(';') && text.ends_with(';') {
                pieces.doubt(Span { start: token.span.end - 1, ..token.span }, Doubt::InnerTerminator);
            }
            if in_rule && is_like_an_operator(pieces, token.span) && !notation.is_listed(text) {
                pieces.report(token.span, ProblemKind::Doubt(Doubt::Operator));
            }
            split_run(pieces, token.span);
        }
    }
}

/// `…`, or a sign that clings to the name before it alone, as in `<digit>+`.
fn is_like_an_operator(pieces: &Pieces, run: Span) -> bool {
    match run.of(pieces.text) {
        "..." | "…" => true,
        "+" | "*" | "?" => {
            let follows_name = |last: &Piece| last.kind == Kind::Angled && last.span.end == run.start;
            let next = pieces.text[run.end as usize..].chars().next();
            pieces.list.last().is_some_and(follows_name) && next.is_none_or(|c| c.is_whitespace() || c == '|')
        }
        _ => false,
    }
}

fn split_run(pieces: &mut Pieces, run: Span) {
    let notation = pieces.notation;
    let text = run.of(pieces.text);
    let splits_brackets = text.contains(char::is_alphanumeric) && !notation.is_listed(text);
    let is_gap = |c: char| is_space(c) || (c == ',' && notation.commas_separate);
    let mut rest = text;
    let mut in_word = false;
    while let Some(first) = rest.chars().next() {
        let start = run.end as usize - rest.len();
        let length = match () {
            () if is_gap(first) => first.len_utf8(),
            () if notation.compact => compact_length(notation, rest).unwrap_or(first.len_utf8()),
            () if splits_brackets && is_bracket(first) => 1,
            () => rest.find(|c| is_gap(c) || (splits_brackets && is_bracket(c))).unwrap_or(rest.len()),
        };
        let is_letter = notation.compact && length == 1 && first.is_ascii_lowercase();
        if is_letter && !in_word {
            let word = &rest[..rest.find(|c: char| !c.is_ascii_lowercase()).unwrap_or(rest.len())];
            if looks_like_a_word(word) {
                pieces.doubt(Span::new(start, start + word.len()), Doubt::WordInCompact);
            }
        }
        in_word = is_letter;
        let symbol = &rest[..length];
        let part = match () {
            () if NOTHING.contains(&symbol) && notation.reads_as_empty(symbol) => Part::Empty,
            () if notation.quoted && symbol == ";" => Part::Terminator,
            () => Part::Symbol,
        };
        if !is_gap(first) {
            pieces.push(part, Token { kind: Kind::Run, span: Span::new(start, start + length) });
        }
        rest = &rest[length..];
    }
}

/// The length of a pinned name or of a decorated capital at the start of `text`.
fn compact_length(notation: &Notation, text: &str) -> Option<usize> {
    let listed = notation.terminals.iter().chain(&notation.nonterminals);
    let pinned = listed.filter(|name| text.starts_with(name.as_str())).map(String::len).max();
    let capital = capital_length(text, false).map(|plain| {
        const LONGEST_NAME: usize = 32;
        let most = capital_length(text, true).unwrap_or(plain).min(LONGEST_NAME);
        let has_rule =
            |&length: &usize| text.get(..length).is_some_and(|name| notation.special_heads.contains(name));
        let ends_well =
            |&length: &usize| length >= plain || text[length..].starts_with(|c: char| c.is_ascii_digit());
        (2..=most).rev().find(has_rule).filter(ends_well).unwrap_or(plain)
    });
    pinned.max(capital)
}

/// Textbook alphabets are `a b c …` or `… x y z`. A longer run from all over the alphabet is English.
fn looks_like_a_word(letters: &str) -> bool {
    let has = |set: &str| letters.contains(|c| set.contains(c));
    COMMON_TOKENS.contains(&letters) || (letters.len() >= 4 && has("aeiou") && has("lmnrst"))
}

fn unsupported(notation: &Notation, run: &str, in_rule: bool) -> Option<Unsupported> {
    let has_features = run.split_once('[').is_some_and(|(name, features)| {
        name.ends_with(char::is_alphanumeric)
            && (features.contains('=') || (notation.quoted && features.starts_with(['+', '-'])))
    });
    let is_operator =
        |c: char| (is_bracket(c) || "*+?,".contains(c)) && !(c == ',' && notation.commas_separate);
    if notation.is_listed(run) {
        None
    } else if has_features && (notation.quoted || !in_rule) {
        Some(Unsupported::FeatureStructures)
    } else {
        (in_rule && notation.quoted && run.contains(is_operator)).then_some(Unsupported::Ebnf)
    }
}
