//! Heads inside terminals, and words that have fallen apart into letters.

use std::collections::BTreeSet;

use super::{Cost, Flaw, Weight};
use crate::characters::{
    angled_length, is_bracket, is_common_token, is_compact_name, looks_like_a_name, looks_like_a_word,
    padded_angled_length,
};
use crate::empty::is_empty_spelling;
use crate::formats::plain::touching::{self, Known};
use crate::reading::view::View;
use crate::{Span, Spelling, Word};

/// A compact file may have a few long names, such as `Start`. With more, its words are names too.
const MOST_LONG_HEADS: usize = 4;

/// Finds `< term>` where `<term>` has a rule. It is sure only if most such places name a head, since `a < b > c` may be
/// terminals.
pub(super) fn padded_head(view: &View) -> Option<Cost> {
    if !view.notation.angled || view.notation.lexing.padded_angles {
        return None;
    }
    let mut padded = Vec::new();
    for alternative in &view.tree.alternatives {
        let body = alternative.body.of(view.text);
        for (at, _) in body.match_indices('<').filter(|&(at, _)| angled_length(&body[at..]).is_none()) {
            let start = alternative.body.start as usize + at;
            padded.extend(padded_angled_length(&body[at..]).map(|length| Span::new(start, start + length)));
        }
    }
    let name = |span: &Span| span.of(view.text).trim_matches(['<', '>']).trim();
    let heads: Vec<&Span> =
        padded.iter().filter(|span| view.usage_of(name(span), Spelling::Angled).is_head).collect();
    Some(Flaw::PaddedHead.at(**heads.first()?, Weight::sure_if(heads.len() * 2 > padded.len())))
}

/// Finds a compact file with a few long heads, such as `Start → S` and `S → aAb`. Most heads are one capital, and few
/// bodies have spaces.
pub(super) fn packed_word(view: &View) -> Option<Cost> {
    let notation = view.notation;
    let long: Vec<&str> =
        view.heads.iter().map(|&head| view.name(head)).filter(|head| !is_compact_name(head)).collect();
    if notation.compact || notation.quoted || notation.angled || long.len() * 2 > view.heads.len() + 1 {
        return None;
    }
    let hides_head = |word: &Word| {
        let name = view.name(*word);
        let holds_capital = name.matches(char::is_uppercase).any(|capital| view.is_head(capital));
        let holds_long = long.len() <= MOST_LONG_HEADS && long.iter().any(|head| name.contains(head));
        !view.usage(*word).is_head && ((holds_capital && !looks_like_a_name(name)) || holds_long)
    };
    let has_spaces = |body: &&[Word]| body.windows(2).any(|pair| pair[0].span.end < pair[1].span.start);
    let unspaced = view.bodies().filter(|body| !has_spaces(body));
    let packed: Vec<Word> = unspaced.filter_map(|body| body.iter().copied().find(hides_head)).collect();
    // Names such as `Digit`, and tokens such as `TA` where `T` has no rule, would fall apart into letters.
    let would_fall_apart = |word: &Word| {
        let name = view.name(*word);
        if !hides_head(word) {
            return name.len() > 2 && name.starts_with(char::is_uppercase) && !is_empty_spelling(name);
        }
        let rest = long.iter().fold(name.to_owned(), |rest, head| rest.replace(head, ""));
        name.chars().all(char::is_uppercase)
            && rest.matches(char::is_uppercase).any(|capital| !view.is_head(capital))
    };
    let first = packed.first()?;
    let are_most = packed.len() >= view.bodies().filter(has_spaces).count();
    let lost = view.unruled(Spelling::Bare).filter(would_fall_apart).count();
    let gained = packed.iter().map(|&word| view.name(word)).collect::<BTreeSet<_>>().len();
    // A compact reading must reveal some use of a name. In `St -> a b | St*` it reveals none.
    let is_unused = |head: &Word| !view.usage(*head).is_in_another_rule;
    let hides_a_use = view.heads.iter().skip(1).any(is_unused)
        || packed.iter().any(|&word| view.is_undefined(word) || is_fused(view, view.name(word)));
    (are_most && hides_a_use && lost * 2 <= gained).then(|| Flaw::PackedWord.at(first.span, Weight::Sure))
}

pub(super) fn fused_words<'a>(view: &'a View) -> impl Iterator<Item = Cost> + 'a {
    let has_spaces = !view.notation.compact && !view.notation.quoted;
    let fused =
        view.unruled(Spelling::Bare).filter(move |&word| has_spaces && is_fused(view, view.name(word)));
    fused.map(|word| Flaw::FusedWord.at(word.span, Weight::Sure))
}

fn is_fused(view: &View, word: &str) -> bool {
    if word.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'_') {
        return false;
    }
    let is_listed = |name: &str| view.notation.is_listed(name) || view.lists_terminal(name);
    let has_heads_in_capitals = view.notation.all_caps_heads;
    let known = Known { is_head: &|name| view.is_head(name), is_listed: &is_listed, has_heads_in_capitals };
    let symbols = touching::symbols(word, &known);
    match symbols[..] {
        [] | [_] => false,
        // `item*` is more likely EBNF, and `()` one token.
        [_, "*" | "+" | "?"] | ["(", ")"] | ["[", "]"] | ["{", "}"] => false,
        [first, sign @ (";" | ",")] => view.is_head(first) || view.has(first) || view.has(sign),
        _ if symbols.iter().any(|symbol| view.is_head(symbol)) => true,
        _ if symbols.iter().all(|symbol| symbol.starts_with(|c| is_bracket(c) || c == ';')) => true,
        _ => symbols.len() > 2 && symbols.iter().all(|symbol| view.has(symbol) || is_listed(symbol)),
    }
}

/// `id` in `F → (E) | id`, where `i` or `d` is nowhere else, or in a file that lists it.
pub(super) fn spelt_word(view: &View) -> Option<Cost> {
    if !view.notation.compact {
        return None;
    }
    let has_list = view.has_list_of_terminals();
    let is_word = |span: &Span| {
        let run = span.of(view.text);
        let is_likely =
            if has_list { view.lists_terminal(run) } else { is_common_token(run) || looks_like_a_word(run) };
        run.len() > 1 && is_likely
    };
    let (mut words, others): (Vec<Span>, Vec<Span>) = runs_of_letters(view).partition(is_word);
    let other_letters: BTreeSet<char> = others.iter().flat_map(|run| run.of(view.text).chars()).collect();
    words
        .retain(|word| has_list || word.of(view.text).chars().any(|letter| !other_letters.contains(&letter)));
    let distinct: BTreeSet<&str> = words.iter().map(|word| word.of(view.text)).collect();
    let weight = Weight::sure_if(has_list || distinct.iter().any(|word| is_common_token(word)));
    Some(Flaw::SpeltWord(distinct.into_iter().map(str::to_owned).collect()).at(*words.first()?, weight))
}

/// Each run of small letters that touch.
fn runs_of_letters<'a>(view: &'a View) -> impl Iterator<Item = Span> + 'a {
    let is_letter = |word: &Word| matches!(word.span.of(view.text).as_bytes(), [b'a'..=b'z']);
    let touch = move |left: &Word, right: &Word| {
        is_letter(left) && is_letter(right) && left.span.end == right.span.start
    };
    let runs = view.bodies().flat_map(move |body| body.chunk_by(touch)).filter(move |run| is_letter(&run[0]));
    runs.map(|run| run[0].span.to(run[run.len() - 1].span))
}
