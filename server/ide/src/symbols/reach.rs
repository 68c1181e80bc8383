//! What a symbol reaches.

use grammar_theory::{Nonterminal, Symbol, nonterminals_in};

use crate::Analysis;

/// Marks the nonterminals that occur in derivations of sentences from `from`, and counts the newly marked ones. A name
/// without a rule does not block the body that it is in.
pub(crate) fn mark_reached(analysis: &Analysis, from: Nonterminal, marks: &mut [bool]) -> usize {
    let has_rule = |&symbol: &Nonterminal| analysis.grammar.is_defined(symbol);
    let is_generating = |symbol| analysis.usefulness_as_read().is_generating(symbol);
    let is_live = |body: &&[Symbol]| nonterminals_in(body).filter(has_rule).all(is_generating);
    let (mut todo, mut count) = (vec![from], 0);
    while let Some(symbol) = todo.pop() {
        if !marks[symbol.index()] {
            marks[symbol.index()] = true;
            count += 1;
            let used = analysis.grammar.bodies_of(symbol).filter(is_live).flat_map(nonterminals_in);
            todo.extend(used.filter(|&symbol| is_generating(symbol)));
        }
    }
    count
}
