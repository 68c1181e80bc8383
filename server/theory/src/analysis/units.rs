//! Unit pairs.

use rustc_hash::FxHashSet;

use crate::{Grammar, Nonterminal, Production, unit_target};

/// The other symbols that `from` reaches by unit productions, nearest first, each with the last
/// production on the way. Linear.
pub fn unit_reach(grammar: &Grammar, from: Nonterminal) -> Vec<(Nonterminal, Production)> {
    let mut seen = FxHashSet::from_iter([from]);
    let mut reached = Vec::new();
    let mut head = from;
    for next in 0.. {
        for &production in grammar.productions_of(head) {
            let target = unit_target(grammar.body(production)).filter(|&target| seen.insert(target));
            reached.extend(target.map(|target| (target, production)));
        }
        let Some(&(symbol, _)) = reached.get(next) else { break };
        head = symbol;
    }
    reached
}
