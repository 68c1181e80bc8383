//! What a symbol reaches.

use grammar_theory::{Nonterminal, Symbol, nonterminals_in};

use crate::Analysis;

/// Marks what takes part in the sentences of `from`, and counts those that were not marked yet.
pub(super) fn mark_reached(analysis: &Analysis, from: Nonterminal, marks: &mut [bool]) -> usize {
    let is_live = |body: &&[Symbol]| analysis.usefulness_as_read().blocker(body).is_none();
    let (mut todo, mut count) = (vec![from], 0);
    while let Some(symbol) = todo.pop() {
        if !marks[symbol.index()] {
            marks[symbol.index()] = true;
            count += 1;
            todo.extend(analysis.grammar.bodies_of(symbol).filter(is_live).flat_map(nonterminals_in));
        }
    }
    count
}
