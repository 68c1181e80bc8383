//! One interface to the tables of all methods.

use rustc_hash::{FxHashMap, FxHashSet};

use super::augmented::{Augmented, Columns, Item, Lookahead};
use super::automaton::{Closure, StateId};
use super::budget::{Budget, TableHalt};
use super::cell::{Action, Cell, Conflict};
use super::ll1::Ll1Table;
use super::lr_table::LrTable;
use super::method::Method;
use super::precedence::Precedence;
use crate::{Cancel, Grammar, Nonterminal, Production, Symbol};

/// A parser table for the start symbol of a grammar. Useless productions are left out.
#[derive(Debug)]
pub struct Table {
    method: Method,
    pub(super) augmented: Augmented,
    pub(super) kind: Kind,
    conflicts: Vec<Conflict>,
    /// The cells that precedence had a say in.
    settled: Vec<(usize, Lookahead)>,
    /// The transitions that precedence took out, as pairs of states.
    pub(super) lost_shifts: FxHashSet<(StateId, StateId)>,
    is_cut_off: Vec<bool>,
}

#[derive(Debug)]
pub(super) enum Kind {
    Ll(Ll1Table),
    Lr(Box<LrTable>),
}

/// An item of a state.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DottedProduction {
    /// `None` is the added `S′ → S`.
    pub production: Option<Production>,
    /// How many symbols stand before the dot.
    pub dot: usize,
    pub is_kernel: bool,
    /// In LR(1) each item has some, and in LALR(1) each reduction.
    pub lookaheads: Vec<Lookahead>,
}

impl Table {
    /// `progress` hears how many states there are so far. LL(1) has no use for levels of precedence.
    pub fn new(
        grammar: &Grammar,
        method: Method,
        precedence: &Precedence,
        cancel: &Cancel,
        progress: &dyn Fn(usize),
    ) -> Result<Self, TableHalt> {
        let augmented = Augmented::new(grammar, precedence.end_of_input);
        let mut budget = Budget::new(cancel, progress);
        let kind = match method {
            Method::Ll1 => Kind::Ll(Ll1Table::new(&augmented, &mut budget)?),
            _ => Kind::Lr(Box::new(LrTable::new(&augmented, method, precedence, &mut budget)?)),
        };
        let mut table = Self {
            method,
            augmented,
            kind,
            conflicts: Vec::new(),
            settled: Vec::new(),
            lost_shifts: FxHashSet::default(),
            is_cut_off: Vec::new(),
        };
        for row in table.rows().collect::<Vec<_>>() {
            table.find_conflicts(row, &mut budget)?;
        }
        table.find_cut_off_states();
        Ok(table)
    }

    fn find_conflicts(&mut self, row: usize, budget: &mut Budget) -> Result<(), TableHalt> {
        let productions = match &self.kind {
            Kind::Ll(_) => self.augmented.productions_of(Nonterminal::new(row)).len(),
            Kind::Lr(table) => table.states[row].reductions.len(),
        };
        if productions == 0 {
            return Ok(());
        }
        budget.work_on_sets(productions, self.augmented.column_count())?;
        let (_, crowded) = self.filled_and_crowded(row);
        for lookahead in self.augmented.lookaheads(&crowded) {
            budget.work(productions)?;
            let cell = self.cell(row, lookahead);
            if cell.is_conflict() {
                budget.store::<Conflict>(2)?;
                self.conflicts.push(Conflict::in_cell(row, &cell));
            }
            if !cell.overruled.is_empty() {
                budget.store::<(usize, Lookahead)>(2)?;
                self.settled.push((row, lookahead));
            }
            if let Some(&Action::Shift(target)) = cell.overruled.last() {
                self.lost_shifts.insert((StateId::new(row), StateId::new(target)));
            }
        }
        Ok(())
    }

    fn find_cut_off_states(&mut self) {
        let Kind::Lr(table) = &self.kind else { return };
        if self.lost_shifts.is_empty() {
            return;
        }
        self.is_cut_off = vec![true; table.states.len()];
        self.is_cut_off[0] = false;
        let mut todo = vec![StateId::new(0)];
        while let Some(state) = todo.pop() {
            for (_, target) in table.states[state].transitions() {
                if self.is_cut_off[target] && !self.lost_shifts.contains(&(state, target)) {
                    self.is_cut_off[target] = false;
                    todo.push(target);
                }
            }
        }
    }

    fn filled_and_crowded(&self, row: usize) -> (Columns, Columns) {
        match &self.kind {
            Kind::Ll(table) => table.filled_and_crowded(&self.augmented, Nonterminal::new(row)),
            Kind::Lr(table) => table.filled_and_crowded(&self.augmented, StateId::new(row)),
        }
    }

    pub fn method(&self) -> Method {
        self.method
    }

    /// The numbers of the states, or in LL(1) of the useful nonterminals.
    pub fn rows(&self) -> impl Iterator<Item = usize> {
        let (count, is_lr) = match &self.kind {
            Kind::Ll(_) => (self.augmented.grammar.start().index(), false),
            Kind::Lr(table) => (table.states.len(), true),
        };
        (0..count)
            .filter(move |&row| is_lr || !self.augmented.productions_of(Nonterminal::new(row)).is_empty())
    }

    pub fn lookaheads(&self) -> Vec<Lookahead> {
        self.augmented.lookaheads(&self.augmented.used_columns())
    }

    /// The productions that are not left out, in order.
    pub fn productions(&self) -> Vec<Production> {
        let added = self.augmented.start_production();
        let mut productions: Vec<_> =
            self.augmented.productions().filter(|&production| production != added).collect();
        productions.sort_unstable();
        productions
    }

    pub fn cell(&self, row: usize, lookahead: Lookahead) -> Cell {
        match &self.kind {
            Kind::Ll(table) => table.cell(&self.augmented, Nonterminal::new(row), lookahead),
            Kind::Lr(table) => table.cell(&self.augmented, StateId::new(row), lookahead),
        }
    }

    /// The cells of a row that have an entry, or had one before precedence was applied.
    pub fn cells(&self, row: usize) -> Vec<Cell> {
        let (filled, _) = self.filled_and_crowded(row);
        self.augmented.lookaheads(&filled).into_iter().map(|lookahead| self.cell(row, lookahead)).collect()
    }

    /// By row, and then by lookahead. What precedence settles is not among them.
    pub fn conflicts(&self) -> &[Conflict] {
        &self.conflicts
    }

    pub fn settled_cells(&self) -> impl ExactSizeIterator<Item = Cell> {
        self.settled.iter().map(|&(row, lookahead)| self.cell(row, lookahead))
    }

    /// Whether precedence took out every way to this state.
    pub fn is_cut_off(&self, state: usize) -> bool {
        self.is_cut_off.get(state) == Some(&true)
    }

    pub(crate) fn lost_to_precedence(&self) -> Vec<Production> {
        let Kind::Lr(table) = &self.kind else { return Vec::new() };
        if self.settled.is_empty() {
            return Vec::new();
        }
        let mut times_overruled = FxHashMap::<_, usize>::default();
        for &(state, lookahead) in &self.settled {
            for production in self.cell(state, lookahead).overruled.iter().filter_map(|it| it.production()) {
                *times_overruled.entry((state, production)).or_default() += 1;
            }
        }
        let mut is_reduced = vec![false; self.augmented.grammar.production_count()];
        for state in self.rows().filter(|&state| !self.is_cut_off(state)) {
            for (&production, lookaheads) in
                table.states[state].reductions.iter().zip(&table.reduces_on[state])
            {
                let overruled = times_overruled.get(&(state, production)).copied().unwrap_or(0);
                is_reduced[production] |= lookaheads.count_ones(..) > overruled;
            }
        }
        self.productions().into_iter().filter(|&production| !is_reduced[production]).collect()
    }

    pub(crate) fn can_begin(&self, production: Production, lookahead: Lookahead) -> bool {
        matches!(&self.kind, Kind::Ll(table) if table.can_begin(&self.augmented, production, lookahead))
    }

    /// The edges of the automaton that leave a state, by target. LL(1) has none.
    pub fn transitions(&self, state: usize) -> Vec<(Symbol, usize)> {
        let Kind::Lr(table) = &self.kind else { return Vec::new() };
        let transitions = table.states[state].transitions();
        let mut edges: Vec<_> = transitions.map(|(symbol, target)| (symbol, target.index())).collect();
        edges.sort_by_key(|&(_, target)| target);
        edges
    }

    /// The kernel of a state, and then its closure. LL(1) has none.
    pub fn items(&self, state: usize) -> Vec<DottedProduction> {
        let Kind::Lr(table) = &self.kind else { return Vec::new() };
        let (augmented, id) = (&self.augmented, StateId::new(state));
        let state = &table.states[id];
        let items = Closure::new(augmented).of(&state.kernel).to_vec();
        let mut dotted: Vec<_> = items.iter().map(|&item| self.dotted(item)).collect();
        if let Some(lookaheads) = &table.item_lookaheads {
            // This was within the budget when the table was built.
            let sets =
                lookaheads.of(augmented, id, state, &items, &mut Budget::new(&Cancel::default(), &|_| {}));
            for (item, set) in dotted.iter_mut().zip(sets.unwrap_or_default()) {
                item.lookaheads = augmented.lookaheads(&set);
            }
        } else if self.method == Method::Lalr {
            for (item, dotted) in items.into_iter().zip(&mut dotted) {
                if augmented.after_dot(item).is_none()
                    && let Ok(position) = state.reductions.binary_search(&augmented.production(item))
                {
                    dotted.lookaheads = augmented.lookaheads(&table.reduces_on[id][position]);
                }
            }
        }
        dotted
    }

    /// The items that call for `action`. Only a shift can have several.
    pub fn items_behind(&self, action: Action) -> Vec<DottedProduction> {
        self.items_calling_for(action).into_iter().map(|item| self.dotted(item)).collect()
    }

    pub(super) fn items_calling_for(&self, action: Action) -> Vec<Item> {
        match (action, &self.kind) {
            (Action::Shift(target), Kind::Lr(table)) => {
                table.states[target].kernel.iter().map(|item| item.stepped_back()).collect()
            }
            (Action::Reduce(production), _) => vec![self.augmented.last_item(production)],
            (Action::Predict(production), _) => vec![self.augmented.first_item(production)],
            (Action::Accept, _) => vec![self.augmented.accepting_item()],
            (Action::Shift(_) | Action::Match(_), _) => Vec::new(),
        }
    }

    fn dotted(&self, item: Item) -> DottedProduction {
        let (production, dot) = (self.augmented.production(item), self.augmented.dot(item));
        let is_added = production == self.augmented.start_production();
        let production = if is_added { None } else { Some(production) };
        DottedProduction { production, dot, is_kernel: dot > 0 || is_added, lookaheads: Vec::new() }
    }
}
