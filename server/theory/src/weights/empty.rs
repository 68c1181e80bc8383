//! The weight with which each symbol derives ε.
//!
//! Keep the productions whose symbols are all nullable, and read each rule as an equation. Symbols that depend on
//! each other are solved together, after those that they use. Below, `a = 0.6 a² + 0.4` has the least root ⅔.
//!
//! ```text
//! S → A A [0.9] | x [0.1]   │   S: 0.4000
//! A → A A [0.6] | ε [0.4]   │   A: 0.6667
//! ```
//!
//! Cost: linear, but for `equations.rs` on each recursive group. Source: Stolcke (1995), section 4.7.1.

use super::equations::{Term, least_solution};
use super::error::WeightError;
use crate::graph::Graph;
use crate::{Derivable, Grammar, Production, nonterminals_in};

/// The most symbols whose weights can be solved for together.
pub(super) const LARGEST_GROUP: usize = 300;

/// For each nonterminal, the weight with which it derives ε.
pub fn empty_weights(grammar: &Grammar, weights: &[f64]) -> Result<Vec<f64>, WeightError> {
    let nullable = Derivable::nullable(grammar);
    let counts = |&production: &Production| {
        weights[production.index()] > 0.0 && nullable.has_all(grammar.body(production))
    };
    let uses = |production| {
        nonterminals_in(grammar.body(production)).map(move |used| (grammar.head(production), used))
    };
    let groups = Graph::new(grammar.nonterminal_count(), grammar.productions().filter(counts).flat_map(uses))
        .components();

    let mut empty = vec![0.0; grammar.nonterminal_count()];
    for members in groups.iter().filter(|members| nullable.contains(members[0])) {
        if members.len() > LARGEST_GROUP {
            return Err(WeightError::TooEntangled(members[0], LARGEST_GROUP));
        }
        let mut terms = Vec::new();
        for (unknown, &head) in members.iter().enumerate() {
            for production in grammar.productions_of(head).iter().copied().filter(counts) {
                let mut term =
                    Term { unknown, coefficient: weights[production.index()], factors: Vec::new() };
                for symbol in nonterminals_in(grammar.body(production)) {
                    match members.binary_search(&symbol) {
                        Ok(position) => term.factors.push(position),
                        Err(_) => term.coefficient *= empty[symbol],
                    }
                }
                terms.push(term);
            }
        }
        let solution =
            least_solution(members.len(), &terms).map_err(|_| WeightError::Diverges(members[0]))?;
        for (&member, weight) in members.iter().zip(solution) {
            empty[member] = weight;
        }
    }
    Ok(empty)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("empty.rs"));
        let empty = empty_weights(&example.grammar, &example.weights).unwrap();
        example.assert_result(
            example
                .grammar
                .nonterminals()
                .map(|symbol| format!("{}: {:.4}", example.name(symbol), empty[symbol])),
        );
    }
}
