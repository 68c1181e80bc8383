//! The LR(0) automaton, which SLR(1) and LALR(1) share.
//!
//! Begin with the kernel `S′ → • S`. For each symbol `X` after a dot in a state's closure, moving those dots over
//! `X` gives the kernel of the state that `X` leads to. States are numbered as they are found.
//!
//! ```text
//! S → ( S ) | x   │   0: S′ → • S; on S 1, on ( 2, on x 3
//!                 │   1: S′ → S •;
//!                 │   2: S → ( • S ); on ( 2, on x 3, on S 4
//!                 │   3: S → x •;
//!                 │   4: S → ( S • ); on ) 5
//!                 │   5: S → ( S ) •;
//! ```
//!
//! Cost: linear in the closures, which can be exponentially many. Source: Aho, Lam, Sethi and Ullman (2006),
//! section 4.6.2.

use rustc_hash::FxHashMap;

use super::augmented::{Augmented, Columns, Item};
use super::automaton::{Automaton, Closure, State, StateId};
use super::budget::{Budget, TableHalt};
use crate::{Symbol, Terminal};

pub(super) fn lr0_automaton(augmented: &Augmented, budget: &mut Budget) -> Result<Automaton, TableHalt> {
    let mut states = States { of_one_item: vec![None; augmented.item_count()], ..States::default() };
    states.with_kernel(&[augmented.start_item()], budget)?;
    let mut closure = Closure::new(augmented);
    let mut moves = Moves::new(augmented);
    let mut shifts = Shifts {
        terminals: augmented.no_columns(),
        targets: vec![StateId::default(); augmented.column_count()],
    };
    let mut done = 0;
    while let Some(state) = states.found.get(done) {
        let items = closure.of(&state.kernel);
        budget.work(items.len())?;
        budget.work_on_sets(1, augmented.column_count())?;
        let mut reductions = Vec::new();
        for &item in items {
            match augmented.after_dot(item) {
                Some(symbol) => moves.add(symbol, item.advanced()),
                None if item == augmented.accepting_item() => {}
                None => reductions.push(augmented.production(item)),
            }
        }
        let mut gotos = Vec::new();
        for symbol in std::mem::take(&mut moves.symbols) {
            let kernel = moves.kernel_after(symbol);
            kernel.sort_unstable();
            let target = states.with_kernel(kernel, budget)?;
            kernel.clear();
            match symbol {
                Symbol::Terminal(terminal) => shifts.add(terminal, target),
                Symbol::Nonterminal(nonterminal) => gotos.push((nonterminal, target)),
            }
        }
        reductions.sort_unstable();
        gotos.sort_unstable();
        let state = &mut states.found[done];
        (state.shifts, state.gotos, state.reductions) =
            (shifts.take_sorted(), gotos.into(), reductions.into());
        budget.store::<u64>(state.shifts.len() + state.gotos.len() + state.reductions.len())?;

        done += 1;
    }
    Ok(states.found)
}

/// The shifts of one state. It can have one for each keyword of a language, and these come out sorted for nothing.
struct Shifts {
    terminals: Columns,
    targets: Vec<StateId>,
}

impl Shifts {
    fn add(&mut self, terminal: Terminal, target: StateId) {
        self.terminals.insert(terminal.index());
        self.targets[terminal] = target;
    }

    fn take_sorted(&mut self) -> Box<[(Terminal, StateId)]> {
        let mut sorted = Vec::with_capacity(self.terminals.count_ones(..));
        sorted.extend(self.terminals.ones().map(|index| (Terminal::new(index), self.targets[index])));
        self.terminals.clear();
        sorted.into()
    }
}

#[derive(Default)]
struct States {
    found: Automaton,
    by_kernel: FxHashMap<Box<[Item]>, StateId>,
    /// Most transitions lead to a kernel of one item, which needs no hashing.
    of_one_item: Vec<Option<StateId>>,
}

impl States {
    fn with_kernel(&mut self, kernel: &[Item], budget: &mut Budget) -> Result<StateId, TableHalt> {
        let known = match kernel {
            [only] => self.of_one_item[*only],
            _ => self.by_kernel.get(kernel).copied(),
        };
        if let Some(known) = known {
            return Ok(known);
        }
        let new = StateId::new(self.found.len());
        budget.count_states(self.found.len() + 1)?;
        budget.store::<Item>(2 * kernel.len())?;
        match kernel {
            [only] => self.of_one_item[*only] = Some(new),
            _ => _ = self.by_kernel.insert(kernel.into(), new),
        }
        self.found.push(State { kernel: kernel.into(), ..State::default() });
        Ok(new)
    }
}

/// The kernels of the successors of one state.
struct Moves {
    /// In the order in which they first stand after a dot.
    symbols: Vec<Symbol>,
    after_terminal: Vec<Vec<Item>>,
    after_nonterminal: Vec<Vec<Item>>,
}

impl Moves {
    fn new(augmented: &Augmented) -> Self {
        Self {
            symbols: Vec::new(),
            after_terminal: vec![Vec::new(); augmented.grammar.terminal_count()],
            after_nonterminal: vec![Vec::new(); augmented.grammar.nonterminal_count()],
        }
    }

    fn add(&mut self, symbol: Symbol, moved: Item) {
        if self.kernel_after(symbol).is_empty() {
            self.symbols.push(symbol);
        }
        self.kernel_after(symbol).push(moved);
    }

    fn kernel_after(&mut self, symbol: Symbol) -> &mut Vec<Item> {
        match symbol {
            Symbol::Terminal(terminal) => &mut self.after_terminal[terminal],
            Symbol::Nonterminal(nonterminal) => &mut self.after_nonterminal[nonterminal],
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::Method;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("lr0.rs"));
        let table = example.table(Method::Lr0);
        example.assert_result(table.rows().map(|state| {
            let moves = table.transitions(state).into_iter();
            let moves: Vec<_> =
                moves.map(|(symbol, to)| format!(" on {} {to}", example.name(symbol))).collect();
            format!("{state}: {};{}", example.item(&table.items(state)[0]), moves.join(","))
        }));
    }
}
