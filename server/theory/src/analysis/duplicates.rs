//! Productions written more than once.

use rustc_hash::FxHashMap;

use crate::{Grammar, Production};

/// Each repeated production, with the first one that it repeats. Linear.
pub fn duplicates(grammar: &Grammar) -> Vec<(Production, Production)> {
    /// Up to here, comparing every pair is faster than hashing.
    const FEW: usize = 8;
    let mut repeats = Vec::new();
    for head in grammar.nonterminals() {
        let productions = grammar.productions_of(head);
        let mut seen = FxHashMap::default();
        seen.reserve(if productions.len() > FEW { productions.len() } else { 0 });
        for (position, &production) in productions.iter().enumerate() {
            let body = grammar.body(production);
            let first = if productions.len() > FEW {
                *seen.entry(body).or_insert(production)
            } else {
                *productions[..position].iter().find(|&&p| grammar.body(p) == body).unwrap_or(&production)
            };
            if first != production {
                repeats.push((production, first));
            }
        }
    }
    repeats
}
