//! An LALR(1) table with a place for every cell, so that a step of the parser is two look-ups.

use super::empty_trees::{EmptyTrees, count_empty_trees, empty_trees_of};
use crate::tables::augmented::{Augmented, Item};
use crate::tables::automaton::{Automaton, State, StateId};
use crate::tables::budget::{Budget, TableHalt};
use crate::tables::lalr::lalr_lookaheads;
use crate::tables::lr0::lr0_automaton;
use crate::{Cancel, Grammar, Groups, Nonterminal};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Cell {
    Error,
    Shift(StateId),
    /// A body has a state for each symbol, and the states are fewer than 2¹⁶.
    Reduce {
        head: Nonterminal,
        length: u16,
    },
    Accept,
    Conflict,
}

/// An item `A → α • γ` where α has symbols and γ can be empty, so that `A` can end at the dot.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Ending {
    pub(super) head: Nonterminal,
    /// Of α.
    pub(super) length: usize,
    /// Of γ.
    pub(super) empty_trees: EmptyTrees,
}

#[derive(Debug)]
pub(crate) struct DenseTable {
    pub(super) augmented: Augmented,
    pub(super) states: Automaton,
    columns: usize,
    cells: Vec<Cell>,
    nonterminals: usize,
    gotos: Vec<StateId>,
    /// By state.
    pub(super) endings: Groups<Ending>,
    /// By state: where each nullable symbol leads.
    pub(super) empty_gotos: Groups<(StateId, EmptyTrees)>,
}

impl DenseTable {
    /// `grammar` must have no production twice.
    pub(crate) fn new(grammar: &Grammar, cancel: &Cancel) -> Result<Self, TableHalt> {
        let augmented = Augmented::new(grammar, None);
        let mut budget = Budget::new(cancel, &|_| {});
        let states = lr0_automaton(&augmented, &mut budget)?;
        let (columns, nonterminals) = (augmented.column_count(), grammar.nonterminal_count());
        budget.store::<Cell>(states.len().saturating_mul(columns))?;
        budget.store::<StateId>(states.len().saturating_mul(nonterminals))?;
        let lookaheads = lalr_lookaheads(&augmented, &states, &mut budget)?;

        let mut cells = vec![Cell::Error; states.len() * columns];
        let mut gotos = vec![StateId::default(); states.len() * nonterminals];
        for (row, state) in states.iter().enumerate() {
            let mut enter = |column: usize, action: Cell| {
                let cell = &mut cells[row * columns + column];
                *cell = if *cell == Cell::Error { action } else { Cell::Conflict };
            };
            for &(terminal, target) in &state.shifts {
                enter(terminal.index(), Cell::Shift(target));
            }
            if state.accepts(&augmented) {
                enter(augmented.column(None), Cell::Accept);
            }
            for (&production, lookaheads) in state.reductions.iter().zip(&lookaheads[row]) {
                let (head, length) = (grammar.head(production), grammar.body(production).len() as u16);
                for column in lookaheads.ones() {
                    enter(column, Cell::Reduce { head, length });
                }
            }
            for &(nonterminal, target) in &state.gotos {
                gotos[row * nonterminals + nonterminal.index()] = target;
            }
        }
        let empty_trees = count_empty_trees(grammar, &augmented.nullable);
        let endings = by_state(&states, |state| {
            state.kernel.iter().filter_map(|&item| ending_of(&augmented, item, &empty_trees)).collect()
        });
        let empty_gotos = by_state(&states, |state| {
            let nullable = state.gotos.iter().filter(|&&(symbol, _)| augmented.nullable.contains(symbol));
            nullable.map(|&(symbol, target)| (target, empty_trees[symbol])).collect()
        });
        Ok(Self { augmented, states, columns, cells, nonterminals, gotos, endings, empty_gotos })
    }

    /// The columns before it are those of the terminals.
    pub(super) fn end_column(&self) -> usize {
        self.columns - 1
    }

    pub(super) fn cell(&self, state: StateId, column: usize) -> Cell {
        self.cells[state.index() * self.columns + column]
    }

    pub(super) fn goto(&self, state: StateId, nonterminal: Nonterminal) -> StateId {
        self.gotos[state.index() * self.nonterminals + nonterminal.index()]
    }
}

fn by_state<T: Copy + Default>(states: &Automaton, values_of: impl Fn(&State) -> Vec<T>) -> Groups<T> {
    let mut pairs = Vec::new();
    for (row, state) in states.iter().enumerate() {
        pairs.extend(values_of(state).into_iter().map(|value| (row, value)));
    }
    Groups::new(states.len(), pairs.iter().copied())
}

fn ending_of(augmented: &Augmented, item: Item, empty_trees: &[EmptyTrees]) -> Option<Ending> {
    if augmented.production(item) == augmented.start_production() {
        return None;
    }
    let rest = augmented.rest(item);
    if !augmented.nullable.has_all(rest) {
        return None;
    }
    let empty_trees = empty_trees_of(rest, empty_trees);
    Some(Ending { head: augmented.head(item), length: augmented.dot(item), empty_trees })
}
