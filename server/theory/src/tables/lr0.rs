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

use super::augmented::{Augmented, Item};
use super::automaton::{Automaton, Closure, State, StateId};
use super::budget::{Budget, TableHalt};
use crate::Symbol;

pub(super) fn lr0_automaton(augmented: &Augmented, budget: &mut Budget) -> Result<Automaton, TableHalt> {
    let mut states = States::default();
    states.with_kernel(&[augmented.start_item()], budget)?;
    let mut closure = Closure::new(augmented);
    let mut moves = Moves::new(augmented);
    let mut done = 0;
    while let Some(state) = states.found.get(done) {
        let items = closure.of(&state.kernel);
        budget.work(items.len())?;
        let mut reductions = Vec::new();
        for &item in items {
            match augmented.after_dot(item) {
                Some(symbol) => moves.add(symbol, item.advanced()),
                None if item == augmented.accepting_item() => {}
                None => reductions.push(augmented.production(item)),
            }
        }
        let (mut shifts, mut gotos) = (Vec::new(), Vec::new());
        for symbol in std::mem::take(&mut moves.symbols) {
            let kernel = moves.kernel_after(symbol);
            kernel.sort_unstable();
            let target = states.with_kernel(kernel, budget)?;
            kernel.clear();
            match symbol {
                Symbol::Terminal(terminal) => shifts.push((terminal, target)),
                Symbol::Nonterminal(nonterminal) => gotos.push((nonterminal, target)),
            }
        }
        budget.store::<u64>(shifts.len() + gotos.len() + reductions.len())?;
        let state = &mut states.found[done];
        (state.shifts, state.gotos, state.reductions) = (sorted(shifts), sorted(gotos), sorted(reductions));
        done += 1;
    }
    Ok(states.found)
}

fn sorted<T: Ord>(mut values: Vec<T>) -> Box<[T]> {
    values.sort();
    values.into()
}

#[derive(Default)]
struct States {
    found: Automaton,
    by_kernel: FxHashMap<Box<[Item]>, StateId>,
}

impl States {
    fn with_kernel(&mut self, kernel: &[Item], budget: &mut Budget) -> Result<StateId, TableHalt> {
        if let Some(&known) = self.by_kernel.get(kernel) {
            return Ok(known);
        }
        let new = StateId::new(self.found.len());
        budget.count_states(self.found.len() + 1)?;
        budget.store::<Item>(2 * kernel.len())?;
        self.by_kernel.insert(kernel.into(), new);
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
