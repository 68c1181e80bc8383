//! In how many ways each nonterminal derives ε.
//!
//! A symbol's count is the sum, over its bodies of nullable symbols, of the product of their counts. It is known once
//! all of those are, which never happens on a cycle.
//!
//! ```text
//! S → A A | B | a   │   S 5
//! A → B | ε         │   A 2
//! B → ε             │   B 1
//! C → C | ε         │   C too many
//! ```
//!
//! Cost: linear.

use crate::{Derivable, Grammar, Nonterminal, Production, Symbol};

/// None if they are infinitely many, or more than a word holds.
pub(super) type EmptyTrees = Option<u64>;

pub(super) fn count_empty_trees(grammar: &Grammar, nullable: &Derivable) -> Vec<EmptyTrees> {
    let can_be_empty = |&production: &Production| nullable.has_all(grammar.body(production));
    let mut unknown_parts = vec![0; grammar.nonterminal_count()];
    let mut users = vec![Vec::new(); grammar.nonterminal_count()];
    for production in grammar.productions().filter(can_be_empty) {
        for part in grammar.body(production).iter().filter_map(|symbol| symbol.nonterminal()) {
            unknown_parts[grammar.head(production)] += 1;
            users[part].push(grammar.head(production));
        }
    }

    let mut counts: Vec<EmptyTrees> = vec![None; grammar.nonterminal_count()];
    let mut ready: Vec<Nonterminal> = grammar.nonterminals().filter(|&it| unknown_parts[it] == 0).collect();
    while let Some(symbol) = ready.pop() {
        let product_of = |production: Production| empty_trees_of(grammar.body(production), &counts);
        let mut bodies = grammar.productions_of(symbol).iter().copied().filter(can_be_empty);
        counts[symbol] = bodies.try_fold(0u64, |sum, production| sum.checked_add(product_of(production)?));
        for &user in &users[symbol] {
            unknown_parts[user] -= 1;
            if unknown_parts[user] == 0 {
                ready.push(user);
            }
        }
    }
    counts
}

/// Of a row of nullable symbols.
pub(super) fn empty_trees_of(symbols: &[Symbol], counts: &[EmptyTrees]) -> EmptyTrees {
    symbols.iter().try_fold(1u64, |product, part| product.checked_mul(counts[part.nonterminal()?.index()]?))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("empty_trees.rs"));
        let counts = count_empty_trees(&example.grammar, &Derivable::nullable(&example.grammar));
        example.assert_result(example.grammar.nonterminals().map(|symbol| {
            let count = counts[symbol].map_or("too many".to_owned(), |count| count.to_string());
            format!("{} {count}", example.name(symbol))
        }));
    }
}
