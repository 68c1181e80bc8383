//! For each nonterminal, the fewest other terminals in a sentence that it takes part in.
//!
//! The start symbol needs none. A symbol in a body needs those of the head, and the shortest sentences of its
//! neighbours. So these are the shortest paths from the start symbol.
//!
//! ```text
//! S → x x A | y B   │   S: 0
//! B → A | b b       │   B: 1
//! A → a             │   A: 1
//! ```
//!
//! Cost: linear, but for a heap. Source: Dijkstra (1959).

use crate::cheapest_first::CheapestFirst;
use crate::{Grammar, Nonterminal, Production, Shortest};

/// Where a nonterminal stands in a body.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Place {
    pub(crate) production: Production,
    pub(crate) position: usize,
}

#[derive(Clone, Copy)]
pub(crate) struct Surrounding {
    pub(crate) terminals: u128,
    /// The place in a body that has the fewest terminals around it. `None` for the start symbol.
    pub(crate) place: Option<Place>,
}

/// None for a symbol that is in no sentence.
pub(crate) fn surroundings(grammar: &Grammar, shortest: &Shortest) -> Vec<Option<Surrounding>> {
    let mut found = vec![None; grammar.nonterminal_count()];
    let mut open = CheapestFirst::new();
    open.offer(0u128, (grammar.start(), None));
    while let Some((terminals, (head, place))) = open.next(|&(head, _)| found[head].is_some()) {
        found[head] = Some(Surrounding { terminals, place });
        for &production in grammar.productions_of(head) {
            let Some(whole) = shortest.length_of(grammar.body(production)) else { continue };
            for (symbol, place) in places_in(grammar, production) {
                let beside = whole.saturating_sub(shortest.length(symbol).unwrap_or(0));
                open.offer(terminals.saturating_add(beside), (symbol, Some(place)));
            }
        }
    }
    found
}

pub(crate) fn places_in(
    grammar: &Grammar,
    production: Production,
) -> impl Iterator<Item = (Nonterminal, Place)> {
    let symbols = grammar.body(production).iter().enumerate();
    symbols
        .filter_map(move |(position, symbol)| Some((symbol.nonterminal()?, Place { production, position })))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("surroundings.rs"));
        let found = surroundings(&example.grammar, &Shortest::new(&example.grammar));
        let row =
            |symbol: Nonterminal| format!("{}: {}", example.name(symbol), found[symbol].unwrap().terminals);
        example.assert_result(example.grammar.nonterminals().map(row));
    }
}
