//! Productions written more than once.
//!
//! Each body is looked up among the earlier bodies of its head. Productions count from 0.
//!
//! ```text
//! S → a S | b | a S   │   production 2 repeats production 0
//! T → b               │
//! ```
//!
//! Cost: linear, with a hash table for a long rule. It needs no source.

use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::{Grammar, Production};

/// Up to this many alternatives, comparing every pair is faster than hashing.
const SHORT_RULE: usize = 8;

/// Each repeated production, with the first one that it repeats.
pub fn duplicates(grammar: &Grammar) -> Vec<(Production, Production)> {
    let mut repeats = Vec::new();
    for head in grammar.nonterminals() {
        let rule = grammar.productions_of(head);
        if rule.len() <= SHORT_RULE {
            find_by_comparing(grammar, rule, &mut repeats);
        } else {
            find_by_hashing(grammar, rule, &mut repeats);
        }
    }
    repeats
}

fn find_by_comparing(grammar: &Grammar, rule: &[Production], repeats: &mut Vec<(Production, Production)>) {
    for (position, &production) in rule.iter().enumerate() {
        let body = grammar.body(production);
        if let Some(&first) = rule[..position].iter().find(|&&earlier| grammar.body(earlier) == body) {
            repeats.push((production, first));
        }
    }
}

fn find_by_hashing(grammar: &Grammar, rule: &[Production], repeats: &mut Vec<(Production, Production)>) {
    let mut first_with = FxHashMap::with_capacity_and_hasher(rule.len(), FxBuildHasher);
    for &production in rule {
        let first = *first_with.entry(grammar.body(production)).or_insert(production);
        if first != production {
            repeats.push((production, first));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("duplicates.rs"));
        let row = |(repeat, first): (Production, Production)| {
            format!("production {} repeats production {}", repeat.index(), first.index())
        };
        example.assert_result(duplicates(&example.grammar).into_iter().map(row));
    }
}
