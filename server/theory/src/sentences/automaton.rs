//! A grammar prepared for parsing: each rule as a trie of its bodies.

use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;

use crate::analysis::leading;
use crate::tables::glr::DenseTable;
use crate::{
    Derivable, Grammar, GrammarBuilder, Groups, Nonterminal, Production, Symbol, Terminal, Usefulness,
};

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
    /// Built for the first long sentence. None if it would be too large.
    pub(super) table: OnceLock<Option<Arc<DenseTable>>>,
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
            table: OnceLock::new(),
        }
    }

    /// The productions that the tries hold.
    pub(crate) fn to_grammar(&self) -> Grammar {
        let mut step_into = vec![None; self.heads.len()];
        for state in 0..self.heads.len() as u32 {
            for (symbol, target) in self.edges(state) {
                step_into[target as usize] = Some((state, symbol));
            }
        }
        let mut builder = GrammarBuilder::with_capacity(self.endings.len(), self.heads.len());
        for last in (0..self.heads.len()).filter(|&state| self.is_final[state]) {
            let steps = std::iter::successors(step_into[last], |&(state, _)| step_into[state as usize]);
            let backwards: Vec<Symbol> = steps.map(|(_, symbol)| symbol).collect();
            builder.push(self.heads[last], backwards.into_iter().rev());
        }
        builder.finish(self.start, self.nonterminals, self.terminals)
    }

    fn edges(&self, state: u32) -> impl Iterator<Item = (Symbol, u32)> {
        let on_terminals = self.terminal_edges.get(state as usize).iter().map(|&(on, to)| (on.into(), to));
        on_terminals.chain(self.nonterminal_edges.get(state as usize).iter().map(|&(on, to)| (on.into(), to)))
    }

    /// The state of the rule of `head` once it has read `symbols`.
    pub(super) fn state_after(&self, head: Nonterminal, symbols: &[Symbol]) -> Option<u32> {
        let step = |state: u32, &symbol: &Symbol| Some(self.edges(state).find(|&(on, _)| on == symbol)?.1);
        symbols.iter().try_fold(head.index() as u32, step)
    }

    /// Whether no body goes on from `state`, so that one ends there.
    pub(crate) fn is_dead_end(&self, state: u32) -> bool {
        self.terminal_edges.get(state as usize).is_empty()
            && self.nonterminal_edges.get(state as usize).is_empty()
    }
}
