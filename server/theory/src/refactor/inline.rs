//! Substituting a nonterminal everywhere.
//!
//! A body is read from left to right, and only its distinct beginnings are kept. So `S → A A A` with
//! `A → a | ε` costs its 4 results, and not the 8 ways to choose.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::draft::{Alternative, Body, Draft, Outcome};
use crate::{Grammar, Nonterminal, Reason, Symbol};

pub(super) fn inline(draft: &mut Draft, grammar: &Grammar, symbol: Nonterminal) -> Outcome {
    let mut users: Vec<_> =
        grammar.uses_of(symbol).iter().map(|&production| grammar.head(production)).collect();
    users.sort_unstable();
    users.dedup();
    if users.contains(&symbol) {
        return Ok(());
    }
    let choices = draft.rule(symbol).to_vec();
    let sure_choices = most_of_one_length(&choices);
    for head in users {
        let (mut rule, mut symbols) = (Vec::new(), 0);
        for alternative in draft.rule(head) {
            let uses = alternative.body.iter().filter(|&&other| other == symbol.into()).count();
            draft.reserve(sure_choices.saturating_pow(uses as u32), 0)?;
            for (body, weight) in variants(draft, alternative, symbol, &choices)? {
                symbols += body.len() as u64;
                rule.push(alternative.derive(body, Reason::Substituted(symbol)).weighing(weight));
            }
            draft.reserve(rule.len() as u64, symbols)?;
        }
        draft.set(head, rule, Reason::Substituted(symbol))?;
    }
    if !draft.is_root(symbol) {
        draft.remove(symbol, |_| Some(Reason::Unreachable));
    }
    Ok(())
}

/// Different choices among bodies of one length give different results, which bounds their number below.
fn most_of_one_length(choices: &[Alternative]) -> u64 {
    let mut counts = FxHashMap::default();
    for body in choices.iter().map(|choice| &choice.body).collect::<FxHashSet<_>>() {
        *counts.entry(body.len()).or_insert(0) += 1;
    }
    counts.into_values().max().unwrap_or(0)
}

/// The distinct bodies that `alternative` gives with one of `choices` for each `symbol`, and their weights.
fn variants(
    draft: &Draft,
    alternative: &Alternative,
    symbol: Nonterminal,
    choices: &[Alternative],
) -> Outcome<Vec<(Body, f64)>> {
    let mut pieces = alternative.body.split(|&other| other == symbol.into());
    let mut prefixes = Prefixes::default();
    let mut open =
        vec![(prefixes.extend(Prefix::EMPTY, pieces.next().unwrap_or_default()), alternative.weight)];
    for piece in pieces {
        let (mut longer, mut positions, mut symbols) = (Vec::new(), FxHashMap::default(), 0);
        for &(prefix, weight) in &open {
            for choice in choices {
                let chosen = prefixes.extend(prefix, &choice.body);
                let position = *positions.entry(chosen).or_insert(longer.len());
                if position == longer.len() {
                    let whole = prefixes.extend(chosen, piece);
                    symbols += u64::from(whole.length);
                    longer.push((whole, 0.0));
                    draft.reserve(longer.len() as u64, symbols)?;
                }
                longer[position].1 += weight * choice.weight;
            }
        }
        open = longer;
    }
    Ok(open.into_iter().map(|(prefix, weight)| (prefixes.spell(prefix), weight)).collect())
}

/// Equal strings of symbols have the same number.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Prefix {
    number: u32,
    length: u32,
}

impl Prefix {
    const EMPTY: Prefix = Prefix { number: u32::MAX, length: 0 };
}

/// Each prefix is a shorter one and a symbol, so that extending one copies nothing.
#[derive(Default)]
struct Prefixes {
    parts: Vec<(u32, Symbol)>,
    numbers: FxHashMap<(u32, Symbol), u32>,
}

impl Prefixes {
    fn extend(&mut self, prefix: Prefix, symbols: &[Symbol]) -> Prefix {
        let mut number = prefix.number;
        for &symbol in symbols {
            number = *self.numbers.entry((number, symbol)).or_insert_with_key(|&parts| {
                self.parts.push(parts);
                self.parts.len() as u32 - 1
            });
        }
        Prefix { number, length: prefix.length + symbols.len() as u32 }
    }

    fn spell(&self, prefix: Prefix) -> Body {
        let (mut body, mut number) = (Body::new(), prefix.number);
        while let Some(&(shorter, last)) = self.parts.get(number as usize) {
            body.push(last);
            number = shorter;
        }
        body.reverse();
        body
    }
}
