//! A grammar prepared for parsing: each rule as a trie of its bodies.

use rustc_hash::FxHashMap;

use crate::analysis::leading;
use crate::{Derivable, Grammar, Groups, Nonterminal, Production, Symbol, Terminal, Usefulness};

/// States `0..nonterminals` are the roots of the rules. Duplicate productions merge, and useless ones are
/// left out, so that a parse fails at the first terminal that no sentence allows.
#[derive(Clone, Debug)]
pub struct Parser {
    pub(super) start: Nonterminal,
    pub(super) nullable: Derivable,
    pub(super) nonterminals: usize,
    pub(super) terminals: usize,
    pub(crate) heads: Vec<Nonterminal>,
    pub(super) is_final: Vec<bool>,
    /// Each useful production, with the state in which it ends.
    pub(crate) endings: Vec<(Production, u32)>,
    /// Sorted for binary search.
    pub(crate) terminal_edges: Groups<(Terminal, u32)>,
    pub(crate) nonterminal_edges: Groups<(Nonterminal, u32)>,
    /// The heads that each symbol can begin: nonterminals first, then terminals.
    pub(super) begins: Groups<Nonterminal>,
}

impl Parser {
    pub fn new(grammar: &Grammar) -> Self {
        let (usefulness, nullable) = (Usefulness::new(grammar), Derivable::nullable(grammar));
        let nonterminals = grammar.nonterminal_count();
        let mut heads: Vec<_> = grammar.nonterminals().collect();
        let mut is_final = vec![false; nonterminals];
        let mut endings = Vec::new();
        let mut targets = FxHashMap::default();
        let (mut by_terminal, mut by_nonterminal, mut corners) = (Vec::new(), Vec::new(), Vec::new());
        for production in grammar.productions().filter(|&p| usefulness.keeps(grammar, p)) {
            let (head, body) = (grammar.head(production), grammar.body(production));
            let mut state = head.index();
            for &symbol in body {
                state = *targets.entry((state as u32, symbol)).or_insert_with(|| {
                    match symbol {
                        Symbol::Terminal(terminal) => {
                            by_terminal.push((state, (terminal, heads.len() as u32)))
                        }
                        Symbol::Nonterminal(symbol) => {
                            by_nonterminal.push((state, (symbol, heads.len() as u32)))
                        }
                    }
                    heads.push(head);
                    is_final.push(false);
                    heads.len() - 1
                });
            }
            is_final[state] = true;
            endings.push((production, state as u32));
            corners.extend(leading(body, &nullable).iter().map(|symbol| match symbol {
                Symbol::Nonterminal(symbol) => (symbol.index(), head),
                Symbol::Terminal(terminal) => (nonterminals + terminal.index(), head),
            }));
        }
        by_terminal.sort_unstable();
        corners.sort_unstable();
        corners.dedup();
        Self {
            start: grammar.start(),
            nullable,
            nonterminals,
            terminals: grammar.terminal_count(),
            terminal_edges: Groups::new(heads.len(), by_terminal.iter().copied()),
            nonterminal_edges: Groups::new(heads.len(), by_nonterminal.iter().copied()),
            begins: Groups::new(nonterminals + grammar.terminal_count(), corners.iter().copied()),
            heads,
            is_final,
            endings,
        }
    }

    /// Whether no body goes on from `state`, so that one ends there.
    pub(crate) fn is_dead_end(&self, state: u32) -> bool {
        self.terminal_edges.get(state as usize).is_empty()
            && self.nonterminal_edges.get(state as usize).is_empty()
    }
}
