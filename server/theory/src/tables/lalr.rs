//! LALR(1) lookaheads, straight from the LR(0) automaton.
//!
//! For each *goto* `(p, A)`, a transition on a nonterminal, find the terminals that can come next once `A` is
//! read from state `p`:
//!
//! - Those that the target state shifts come next directly.
//! - `(p, A)` *reads* `(r, C)` if it leads to `r` and `C` is nullable: what comes after `C` comes after `A`.
//! - `(p, A)` *includes* `(p′, B)` if `B → β A γ`, γ is nullable and β leads from `p′` to `p`.
//!
//! A reduction by `A → ω` in state `q` *looks back* to each `(p, A)` where ω leads from `p` to `q`, and takes its
//! terminals. Below, `=` is in FOLLOW(R), which gives SLR(1) a conflict in state 2. But there `R → L` looks
//! back only to `(0, R)`, after which the input ends.
//!
//! ```text
//! S → L = R | R   │   2: R → L • on $
//! L → * R | id    │   3: S → R • on $
//! R → L           │   5: L → id • on = $
//!                 │   7: L → * R • on = $
//!                 │   8: R → L • on = $
//!                 │   9: S → L = R • on $
//! ```
//!
//! Cost: one union for each edge of the three relations. Source: DeRemer and Pennello (1982).

use super::augmented::{Augmented, Columns};
use super::automaton::{Automaton, StateId};
use super::budget::{Budget, TableHalt};
use super::digraph::close_sets;
use crate::{Nonterminal, Production, Symbol};

/// The number of a goto among those of all states.
type GotoId = u32;

/// For each state, the lookaheads of each of its reductions.
pub(super) fn lalr_lookaheads(
    augmented: &Augmented,
    states: &Automaton,
    budget: &mut Budget,
) -> Result<Vec<Vec<Columns>>, TableHalt> {
    let gotos = Gotos::new(augmented, states, budget)?;
    let mut follow = gotos.direct_reads(budget)?;
    let reads = gotos.reads(budget)?;
    close_sets(&mut follow, &reads, budget)?;
    let includes = gotos.includes(budget)?;
    close_sets(&mut follow, &includes, budget)?;
    gotos.look_back(&follow, budget)
}

#[derive(Clone, Copy)]
struct Goto {
    from: StateId,
    on: Nonterminal,
    to: StateId,
}

struct Gotos<'a> {
    augmented: &'a Augmented,
    states: &'a Automaton,
    all: Vec<Goto>,
    first_of_state: Vec<GotoId>,
}

impl<'a> Gotos<'a> {
    fn new(augmented: &'a Augmented, states: &'a Automaton, budget: &mut Budget) -> Result<Self, TableHalt> {
        let count = states.iter().map(|state| state.gotos.len()).sum();
        budget.store::<Goto>(count)?;
        budget.store_sets(count, augmented.column_count())?;
        let (mut all, mut first_of_state) = (Vec::with_capacity(count), Vec::new());
        for (from, state) in states.iter().enumerate() {
            first_of_state.push(all.len() as GotoId);
            all.extend(state.gotos.iter().map(|&(on, to)| Goto { from: StateId::new(from), on, to }));
        }
        Ok(Self { augmented, states, all, first_of_state })
    }

    fn numbered(&self) -> impl Iterator<Item = (GotoId, Goto)> {
        (0..).zip(self.all.iter().copied())
    }

    fn find(&self, from: StateId, on: Nonterminal) -> Option<GotoId> {
        Some(self.first_of_state[from] + self.states[from].goto_position(on)? as GotoId)
    }

    fn direct_reads(&self, budget: &mut Budget) -> Result<Vec<Columns>, TableHalt> {
        let mut sets = Vec::with_capacity(self.all.len());
        for goto in &self.all {
            let target = &self.states[goto.to];
            budget.work(target.shifts.len())?;
            let mut set = self.augmented.no_columns();
            set.extend(target.shifts.iter().map(|(terminal, _)| terminal.index()));
            if target.accepts(self.augmented) {
                set.insert(self.augmented.column(None));
            }
            sets.push(set);
        }
        Ok(sets)
    }

    fn reads(&self, budget: &mut Budget) -> Result<Vec<(GotoId, GotoId)>, TableHalt> {
        let mut edges = Vec::new();
        for (id, goto) in self.numbered() {
            let next_gotos = &self.states[goto.to].gotos;
            budget.work(next_gotos.len())?;
            for (next_id, &(next, _)) in (self.first_of_state[goto.to]..).zip(next_gotos) {
                if self.augmented.nullable.contains(next) {
                    budget.store::<[GotoId; 4]>(1)?;
                    edges.push((id, next_id));
                }
            }
        }
        Ok(edges)
    }

    fn includes(&self, budget: &mut Budget) -> Result<Vec<(GotoId, GotoId)>, TableHalt> {
        let (mut edges, mut path) = (Vec::new(), Vec::new());
        for (id, goto) in self.numbered() {
            for &production in self.augmented.productions_of(goto.on) {
                let body = self.augmented.grammar.body(production);
                if body.last().is_none_or(|last| last.terminal().is_some()) {
                    continue;
                }
                self.walk(goto.from, production, &mut path);
                budget.work(path.len())?;
                for (&symbol, &before) in body.iter().zip(&path).rev() {
                    if let Symbol::Nonterminal(inner) = symbol
                        && let Some(inner_id) = self.find(before, inner)
                    {
                        budget.store::<[GotoId; 4]>(1)?;
                        edges.push((inner_id, id));
                    }
                    if !self.augmented.nullable.has_symbol(symbol) {
                        break;
                    }
                }
            }
        }
        Ok(edges)
    }

    /// The relation is the largest of the three, and is used once, so it is not stored.
    fn look_back(&self, follow: &[Columns], budget: &mut Budget) -> Result<Vec<Vec<Columns>>, TableHalt> {
        let columns = self.augmented.column_count();
        let mut lookaheads = Vec::with_capacity(self.states.len());
        for state in self.states {
            budget.store_sets(state.reductions.len(), columns)?;
            lookaheads.push(vec![self.augmented.no_columns(); state.reductions.len()]);
        }
        // Most bodies are one keyword, so the shifts of each state are spread out for a direct look-up.
        let (mut after_terminal, mut path) = (vec![StateId::default(); columns], Vec::new());
        for (state, &first_goto) in self.states.iter().zip(&self.first_of_state) {
            for &(terminal, target) in &state.shifts {
                after_terminal[terminal] = target;
            }
            let own = first_goto as usize..first_goto as usize + state.gotos.len();
            for (goto, follow) in self.all[own.clone()].iter().zip(&follow[own]) {
                let mut steps = 0;
                for &production in self.augmented.productions_of(goto.on) {
                    let body = self.augmented.grammar.body(production);
                    steps += 1 + body.len();
                    let end = match body {
                        [Symbol::Terminal(only)] => after_terminal[*only],
                        _ => self.walk(goto.from, production, &mut path),
                    };
                    if let Ok(position) = self.states[end].reductions.binary_search(&production) {
                        lookaheads[end][position].union_with(follow);
                    }
                }
                budget.work_on_sets(steps, columns)?;
            }
        }
        Ok(lookaheads)
    }

    /// Reads the body of `production` from `start`. Gives the last state, and leaves all of them in `path`.
    fn walk(&self, start: StateId, production: Production, path: &mut Vec<StateId>) -> StateId {
        path.clear();
        path.push(start);
        let mut state = start;
        for &symbol in self.augmented.grammar.body(production) {
            state =
                self.states[state].successor(symbol).expect("a state can read each body that it predicts");
            path.push(state);
        }
        state
    }
}

#[cfg(test)]
mod tests {
    use crate::Method;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("lalr.rs"));
        example.assert_result(example.items_with_lookaheads(&example.table(Method::Lalr)));
        assert_eq!(example.table(Method::Slr).conflicts()[0].row, 2);
    }
}
