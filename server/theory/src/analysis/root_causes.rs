//! Which symbol to mend, when a symbol derives no sentence.
//!
//! Draw an edge from each non-generating symbol to the non-generating symbols of its bodies. Every path ends
//! in a symbol without a rule, or in a recursion with no way out. Going through the strongly connected
//! components from those ends upwards, each inherits a cause from below.
//!
//! ```text
//! S → A B   │   S: mend U
//! A → a U   │   A: mend U
//! B → b B   │   B: mend B
//!           │   U: mend U
//! ```
//!
//! Cost: linear. Source: the components are Tarjan's (1972).

use super::usefulness::Usefulness;
use crate::graph::Graph;
use crate::{Grammar, Nonterminal, nonterminals_in};

impl Usefulness {
    /// For each non-generating symbol, the one to mend first: an undefined symbol that it needs, or
    /// else a member of a recursion that never ends.
    pub fn root_causes(&self, grammar: &Grammar) -> Vec<Option<Nonterminal>> {
        let mut cause = vec![None; grammar.nonterminal_count()];
        if grammar.nonterminals().all(|symbol| self.is_generating(symbol)) {
            return cause;
        }
        let needs = self.unmet_needs(grammar);
        for members in needs.components().iter().filter(|members| !self.is_generating(members[0])) {
            let below = members.iter().flat_map(|&member| needs.successors(member));
            let causes_below = below.filter_map(|&symbol| cause[symbol]);
            let undefined_first = causes_below.min_by_key(|&symbol| grammar.is_defined(symbol));
            let shared = undefined_first.unwrap_or(members[0]);
            for &member in members {
                cause[member] = Some(if always_needs_itself(grammar, member) { member } else { shared });
            }
        }
        cause
    }

    fn unmet_needs(&self, grammar: &Grammar) -> Graph {
        let mut edges = Vec::new();
        for head in grammar.nonterminals().filter(|&head| !self.is_generating(head)) {
            for needed in grammar.bodies_of(head).flat_map(nonterminals_in) {
                if !self.is_generating(needed) {
                    edges.push((head, needed));
                }
            }
        }
        Graph::new(grammar.nonterminal_count(), edges.iter().copied())
    }
}

/// Whether every body of `symbol` needs `symbol` again, so that no fix to another symbol can make it generating.
fn always_needs_itself(grammar: &Grammar, symbol: Nonterminal) -> bool {
    grammar.is_defined(symbol) && grammar.bodies_of(symbol).all(|body| body.contains(&symbol.into()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("root_causes.rs"));
        let causes = Usefulness::new(&example.grammar).root_causes(&example.grammar);
        example.assert_result(example.grammar.nonterminals().map(|symbol| {
            format!("{}: mend {}", example.name(symbol), example.name(causes[symbol].unwrap()))
        }));
    }
}
