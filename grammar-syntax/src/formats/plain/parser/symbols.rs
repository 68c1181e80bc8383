//! Splitting one token of a body, such as `aSb`, into its symbols.

use super::classifier::{Classifier, ParserToken, Part};
use crate::characters::{capital_length, is_bracket, is_space, looks_like_a_word, weight_suffix};
use crate::empty::EMPTY_AMONG_SYMBOLS;
use crate::formats::plain::lexer::{Kind, Token};
use crate::formats::plain::touching::{self, Known};
use crate::{Doubt, Notation, ProblemKind, Span, Unsupported};

/// Adds the symbols of `token`. `in_rule` is false on a line with no arrow, which has its own error.
pub(super) fn split(classifier: &mut Classifier, token: Token, in_rule: bool) {
    let notation = classifier.notation;
    let text = token.span.of(classifier.text);
    match token.kind {
        Kind::Plain if !notation.compact && !notation.touching => classifier.push(Part::Symbol, token),
        Kind::Command if notation.reads_as_empty(text) => classifier.push(Part::Empty, token),
        Kind::Command => classifier.push(Part::Symbol, token),
        Kind::Run if !notation.compact && notation.special_heads.contains(text) => {
            classifier.push(Part::Symbol, token)
        }
        Kind::Quoted if text.chars().nth(2).is_none() => classifier.push(Part::Empty, token),
        Kind::Quoted | Kind::QuotedWithEscapes => classifier.push(Part::Symbol, token),
        Kind::Angled if notation.lexing.touching_angles || notation.quoted => {
            classifier.push(Part::Symbol, token)
        }
        // NLTK takes a weight anywhere in its alternative.
        Kind::Run if notation.quoted && notation.weighted && is_bracketed_weight(text) => {
            classifier.push(Part::Empty, token)
        }
        Kind::UnclosedQuote => classifier.push(Part::Invalid, token),
        // In a weighted file, any other bracket is a half-typed weight, and no sign of EBNF.
        _ if notation.weighted && unsupported(notation, text, in_rule) == Some(Unsupported::Ebnf) => {
            classifier.push(Part::Invalid, token)
        }
        _ => {
            if let Some(form) = unsupported(notation, text, in_rule) {
                classifier.report(token.span, ProblemKind::Unsupported(form));
            }
            if text.contains(',') && text != "," {
                classifier.doubt(token.span, Doubt::Commas);
            }
            if in_rule && notation.terminator == Some(';') && text.ends_with(';') {
                classifier.doubt(Span { start: token.span.end - 1, ..token.span }, Doubt::InnerTerminator);
            }
            if in_rule && is_like_an_operator(classifier, token.span) && !notation.is_listed(text) {
                classifier.report(token.span, ProblemKind::Doubt(Doubt::Operator));
            }
            split_run(classifier, token.span);
        }
    }
}

fn is_bracketed_weight(run: &str) -> bool {
    run.starts_with('[') && weight_suffix(run) == Some(run)
}

/// Whether `run` is `…`, or a sign that touches the name before it and nothing after it, as in `<digit>+`.
fn is_like_an_operator(classifier: &Classifier, run: Span) -> bool {
    match run.of(classifier.text) {
        "..." | "…" => true,
        "+" | "*" | "?" => {
            let follows_name = |last: &ParserToken| last.kind == Kind::Angled && last.span.end == run.start;
            let next = classifier.text[run.end as usize..].chars().next();
            classifier.list.last().is_some_and(follows_name)
                && next.is_none_or(|c| c.is_whitespace() || c == '|')
        }
        _ => false,
    }
}

fn split_run(classifier: &mut Classifier, run: Span) {
    let notation = classifier.notation;
    let text = run.of(classifier.text);
    let splits_brackets = text.contains(char::is_alphanumeric) && !notation.is_listed(text);
    let is_gap = |c: char| is_space(c) || (c == ',' && notation.commas_separate);
    let is_head = |name: &str| notation.special_heads.contains(name);
    let is_listed = |name: &str| notation.is_listed(name);
    let known =
        Known { is_head: &is_head, is_listed: &is_listed, has_heads_in_capitals: notation.all_caps_heads };
    let touching = if notation.touching { touching::symbols(text, &known) } else { Vec::new() };
    // The loop below steps over gaps by itself, and a run of signs may start with one.
    let mut touching = touching
        .into_iter()
        .map(|symbol| symbol.trim_start_matches(is_gap))
        .filter(|symbol| !symbol.is_empty());
    let mut rest = text;
    let mut in_word = false;
    while let Some(first) = rest.chars().next() {
        let start = run.end as usize - rest.len();
        let length = if is_gap(first) {
            first.len_utf8()
        } else if notation.compact {
            compact_length(notation, rest).unwrap_or(first.len_utf8())
        } else if let Some(symbol) = touching.next() {
            symbol.len()
        } else if splits_brackets && is_bracket(first) {
            1
        } else {
            // The braces of `A_{10}` are part of the name.
            let name = capital_length(rest, true).unwrap_or(0);
            let ends_it = |c| is_gap(c) || (splits_brackets && is_bracket(c));
            rest[name..].find(ends_it).map_or(rest.len(), |length| name + length)
        };
        let is_letter = notation.compact && length == 1 && first.is_ascii_lowercase();
        if is_letter && !in_word {
            let word = &rest[..rest.find(|c: char| !c.is_ascii_lowercase()).unwrap_or(rest.len())];
            if looks_like_a_word(word) {
                classifier.doubt(Span::new(start, start + word.len()), Doubt::WordInCompact);
            }
        }
        in_word = is_letter;
        let symbol = &rest[..length];
        let part = if EMPTY_AMONG_SYMBOLS.contains(&symbol) && notation.reads_as_empty(symbol) {
            Part::Empty
        } else if notation.quoted && symbol == ";" {
            Part::Terminator
        } else {
            Part::Symbol
        };
        if !is_gap(first) {
            classifier.push(part, Token { kind: Kind::Run, span: Span::new(start, start + length) });
        }
        rest = &rest[length..];
    }
}

/// The length of the pinned name, or of the capital with its primes and index, at the start of `text`.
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
