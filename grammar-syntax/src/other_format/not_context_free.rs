//! Course material that looks like a context-free grammar but is not: set notation, and heads of several symbols.

use rustc_hash::FxHashSet;

use super::OtherFormat;
use crate::characters::is_compact_name;
use crate::parsed::Parsed;
use crate::{AsideKind, Family, Rule, Span, Spelling};

/// The heads of a context-sensitive exercise are short. A longer head is a name.
const MOST_SYMBOLS_IN_A_HEAD: usize = 4;

pub(super) fn find(parsed: &Parsed) -> Option<(OtherFormat, Span)> {
    if let Some(span) = only_sets(parsed) {
        return Some((OtherFormat::SetNotation, span));
    }
    let span = packed_head(parsed).or_else(|| spaced_head(parsed))?;
    Some((OtherFormat::HeadOfSeveralSymbols, span))
}

/// Whether `line` is set-builder notation, such as `L = { a^n b^n | n >= 0 }` or `{ w ∈ {a, b}* : w = w^R }`.
pub(crate) fn is_set_builder(line: &str) -> bool {
    let Some((_, inside)) = line.split_once('{').filter(|_| line.contains('}')) else { return false };
    let Some((pattern, condition)) = inside.split_once(['|', ':']) else { return false };
    let has_exponent = pattern.contains(['^', 'ⁿ', 'ᵐ', 'ⁱ', 'ʲ', 'ᵏ']);
    let has_member = inside.contains('∈') || inside.contains(" in {");
    (has_exponent || has_member)
        && condition.contains(['=', '<', '>', '≥', '≤', '≠', '∈', ' '])
        && !line.contains(['"', '\''])
}

/// The first line of set-builder notation, if the file has no real rules.
fn only_sets(parsed: &Parsed) -> Option<Span> {
    let is_set = |span: &Span| {
        let line = parsed.slice(*span);
        is_set_builder(&line) && !["->", "→", "::="].iter().any(|arrow| line.contains(arrow))
    };
    let mut rules = parsed.tree.rules.iter().map(|rule| rule.span);
    if !rules.clone().all(|span| is_set(&span)) {
        return None;
    }
    rules.next().or_else(|| parsed.tree.asides.iter().map(|aside| aside.span).find(is_set))
}

/// `bB → bb`, in a file whose bodies have no spaces and whose first head is one capital.
fn packed_head(parsed: &Parsed) -> Option<Span> {
    let (tree, notation) = (&parsed.tree, &parsed.notation);
    let name_of = |rule: &Rule| parsed.names.text(rule.head.name);
    let is_short = |rule: &Rule| name_of(rule).len() <= MOST_SYMBOLS_IN_A_HEAD;
    let is_textbook = notation.kind == Family::Plain && !notation.quoted && !notation.is_pinned("symbols");
    if !is_textbook
        || notation.compact_heads
        || !is_compact_name(name_of(tree.rules.first()?))
        || !tree.rules.iter().all(is_short)
    {
        return None;
    }
    let bodies: Vec<_> = tree.alternatives.iter().map(|alternative| parsed.slice(alternative.body)).collect();
    if bodies.iter().any(|body| body.contains(' ')) || notation.is_pinned("nonterminals") {
        return None;
    }
    let letters: FxHashSet<char> = bodies.iter().flat_map(|body| body.chars()).collect();
    let is_strung = |rule: &&Rule| {
        let name = name_of(rule);
        let has_capital_inside = name.chars().skip(1).any(char::is_uppercase);
        has_capital_inside && name.chars().all(|letter| letter.is_alphanumeric() && letters.contains(&letter))
    };
    let strung: Vec<&Rule> = tree.rules.iter().filter(is_strung).collect();
    // `NP` and `VP` may be names. A head is several symbols if it starts with a terminal, or if it is one of several
    // such heads and never a whole body.
    let is_no_name = |rule: &&&Rule| {
        let name = name_of(rule);
        let is_one_of_several = strung.len() > 1 && bodies.iter().all(|body| body != name);
        !name.starts_with(char::is_uppercase) || is_one_of_several
    };
    Some(strung.iter().find(is_no_name)?.head.span)
}

/// `b B → b b`: two or more of the grammar's own symbols stand before an arrow.
fn spaced_head(parsed: &Parsed) -> Option<Span> {
    let is_symbol = |word: &str| {
        let name = parsed.names.find(word, Spelling::Bare);
        word.len() <= 2 && parsed.tree.words.iter().any(|used| Some(used.name) == name)
    };
    let strays = parsed.tree.asides.iter().filter(|aside| aside.kind == AsideKind::StrayLine);
    strays.filter(|_| parsed.notation.kind == Family::Plain).find_map(|line| {
        let text = parsed.slice(line.span);
        let (head, _) = text.split_once(parsed.notation.written_arrow())?;
        let symbols: Vec<&str> = head.split_whitespace().collect();
        let is_several =
            (2..=MOST_SYMBOLS_IN_A_HEAD).contains(&symbols.len()) && head.contains(char::is_uppercase);
        let start = line.span.start as usize;
        (is_several && symbols.into_iter().all(is_symbol))
            .then(|| Span::new(start, start + head.trim_end().len()))
    })
}
