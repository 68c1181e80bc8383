//! How badly the rules of a reading hang together. People write grammars with few such faults.

use rustc_hash::{FxHashMap, FxHashSet};

use super::reading::Reading;
use crate::characters::is_bracket;
use crate::formats::plain::touching::{self, Known};
use crate::{AsideKind, Name, Spelling, Unruled, Word};

pub(super) fn count(reading: &Reading) -> usize {
    undefined_names(reading) + unreachable_heads(reading) + fused_words(reading).count()
}

fn undefined_names(reading: &Reading) -> usize {
    let is_undefined = |word: &Word| reading.notation.unruled(reading.name(*word)) == Unruled::Undefined;
    reading.unruled(Spelling::Bare).filter(is_undefined).count() + reading.unruled(Spelling::Angled).count()
}

fn unreachable_heads(reading: &Reading) -> usize {
    let mut uses: FxHashMap<Name, Vec<Name>> = FxHashMap::default();
    for rule in &reading.tree.rules {
        uses.entry(rule.head.name)
            .or_default()
            .extend(reading.bodies_of(rule).flatten().map(|word| word.name));
    }
    let directive = reading.tree.asides.iter().rfind(|aside| aside.kind == AsideKind::Start);
    let declared =
        directive.and_then(|directive| directive.words.first().copied()).or(reading.parsed.frame.start);
    let mut todo: Vec<Name> =
        declared.or(reading.heads.first().copied()).map(|start| start.name).into_iter().collect();
    let mut reached = FxHashSet::default();
    while let Some(name) = todo.pop() {
        if let Some(used) = uses.get(&name)
            && reached.insert(name)
        {
            todo.extend(used);
        }
    }
    reading.heads.len() - reached.len()
}

/// The words without a rule that look like several symbols.
pub(super) fn fused_words<'a>(reading: &'a Reading) -> impl Iterator<Item = Word> + 'a {
    let has_spaces = !reading.notation.compact && !reading.notation.quoted;
    reading.unruled(Spelling::Bare).filter(move |&word| has_spaces && is_fused(reading, reading.name(word)))
}

fn is_fused(reading: &Reading, word: &str) -> bool {
    if word.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'_') {
        return false;
    }
    let is_listed = |name: &str| reading.notation.is_listed(name) || reading.lists_terminal(name);
    let known = Known {
        is_head: &|name| reading.is_head(name),
        is_listed: &is_listed,
        has_heads_in_capitals: reading.notation.all_caps_heads,
    };
    let symbols = touching::symbols(word, &known);
    match symbols[..] {
        [] | [_] => false,
        // `item*` is more likely EBNF, and `()` one token.
        [_, "*" | "+" | "?"] | ["(", ")"] | ["[", "]"] | ["{", "}"] => false,
        [first, sign @ (";" | ",")] => reading.is_head(first) || reading.has(first) || reading.has(sign),
        _ if symbols.iter().any(|symbol| reading.is_head(symbol)) => true,
        _ if symbols.iter().all(|symbol| symbol.starts_with(|c| is_bracket(c) || c == ';')) => true,
        _ => symbols.len() > 2 && symbols.iter().all(|symbol| reading.has(symbol) || is_listed(symbol)),
    }
}
