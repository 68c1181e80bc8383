//! The states of an LR parser and the transitions between them.

use super::augmented::{Augmented, Item};
use crate::grammar::index_type;
use crate::{Nonterminal, Production, Symbol, Terminal};

index_type!(
    /// The parser begins in state 0.
    pub(super) StateId
);

pub(super) type Automaton = Vec<State>;

/// Each list is sorted.
#[derive(Clone, Debug, Default)]
pub(super) struct State {
    pub(super) kernel: Box<[Item]>,
    pub(super) shifts: Box<[(Terminal, StateId)]>,
    pub(super) gotos: Box<[(Nonterminal, StateId)]>,
    /// The productions whose dot is at the end, but for `S′ → S`.
    pub(super) reductions: Box<[Production]>,
}

impl State {
    pub(super) fn successor(&self, symbol: Symbol) -> Option<StateId> {
        match symbol {
            Symbol::Terminal(terminal) => {
                let position = self.shifts.binary_search_by_key(&terminal, |shift| shift.0).ok()?;
                Some(self.shifts[position].1)
            }
            Symbol::Nonterminal(nonterminal) => Some(self.gotos[self.goto_position(nonterminal)?].1),
        }
    }

    pub(super) fn goto_position(&self, nonterminal: Nonterminal) -> Option<usize> {
        self.gotos.binary_search_by_key(&nonterminal, |goto| goto.0).ok()
    }

    pub(super) fn transitions(&self) -> impl Iterator<Item = (Symbol, StateId)> + Clone {
        let shifts = self.shifts.iter().map(|&(terminal, target)| (terminal.into(), target));
        shifts.chain(self.gotos.iter().map(|&(nonterminal, target)| (nonterminal.into(), target)))
    }

    pub(super) fn accepts(&self, augmented: &Augmented) -> bool {
        self.kernel.last() == Some(&augmented.accepting_item())
    }
}

/// Computes one closure after another in the same memory.
pub(super) struct Closure<'a> {
    augmented: &'a Augmented,
    items: Vec<Item>,
    is_predicted: Vec<bool>,
}

impl<'a> Closure<'a> {
    pub(super) fn new(augmented: &'a Augmented) -> Self {
        Self {
            augmented,
            items: Vec::new(),
            is_predicted: vec![false; augmented.grammar.nonterminal_count()],
        }
    }

    /// The kernel, and then `B → • γ` for each `B` that stands after a dot, in the order of a textbook.
    pub(super) fn of(&mut self, kernel: &[Item]) -> &[Item] {
        let augmented = self.augmented;
        self.items.clear();
        self.items.extend(kernel);
        let mut done = 0;
        while let Some(&item) = self.items.get(done) {
            if let Some(Symbol::Nonterminal(next)) = augmented.after_dot(item)
                && !self.is_predicted[next]
            {
                self.is_predicted[next] = true;
                self.items.extend(augmented.productions_of(next).iter().map(|&p| augmented.first_item(p)));
            }
            done += 1;
        }
        for &item in &self.items {
            if let Some(Symbol::Nonterminal(next)) = augmented.after_dot(item) {
                self.is_predicted[next] = false;
            }
        }
        &self.items
    }
}
