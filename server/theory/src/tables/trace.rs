//! Runs a table on a sentence, and keeps each step.
//!
//! In a conflict the first action is taken, as Yacc does. An LR parser on `( x )`:
//!
//! ```text
//! S → ( S ) | x   │   ε, shift 2
//!                 │   (, shift 3
//!                 │   ( x, reduce S → x
//!                 │   ( S, shift 5
//!                 │   ( S ), reduce S → ( S )
//!                 │   S, accept
//! ```
//!
//! Cost: linear. Source: Aho, Lam, Sethi and Ullman (2006), algorithms 4.34 and 4.44.

use rustc_hash::FxHashMap;

use super::augmented::Lookahead;
use super::cell::{Action, Cell};
use super::table::{Kind, Table};
use crate::{Symbol, Terminal};

const MOST_STEPS: usize = 10_000;
/// So much of the top of the stack is kept with each step.
const MOST_SHOWN: usize = 40;

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Trace {
    pub steps: Vec<TraceStep>,
    pub end: TraceEnd,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TraceEnd {
    Accepted,
    /// The last step has no action. These lookaheads would have had one.
    Rejected(Vec<Lookahead>),
    /// The parser came back to a conflict without having read anything.
    Loops,
    TooLong,
}

/// The parser before an action.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TraceStep {
    /// From the bottom up. In an LR parser each symbol has the state that it led to.
    pub stack: Vec<(Symbol, Option<usize>)>,
    /// Whether the bottom of a deep stack is left out.
    pub is_stack_cut: bool,
    /// How many terminals have been read.
    pub position: usize,
    /// The row that was looked at.
    pub row: Option<usize>,
    pub action: Option<Action>,
    pub is_conflict: bool,
}

impl Table {
    /// A terminal that the grammar lacks has any number past its last.
    pub fn trace(&self, sentence: &[Terminal]) -> Trace {
        let mut run = Run { table: self, sentence, stack: Vec::new(), position: 0 };
        if let Kind::Ll(_) = self.kind {
            run.stack.push((self.augmented.given_start(), None));
        }
        let mut steps = Vec::new();
        let mut height_at_conflict = FxHashMap::default();
        let end = loop {
            let step = run.next_step();
            steps.push(step.clone());
            if step.is_conflict {
                let before = height_at_conflict.insert((step.row, step.position), run.stack.len());
                if before.is_some_and(|height| height <= run.stack.len()) {
                    break TraceEnd::Loops;
                }
            }
            match step.action {
                None => break TraceEnd::Rejected(run.expected()),
                Some(Action::Accept) => break TraceEnd::Accepted,
                Some(_) if steps.len() == MOST_STEPS => break TraceEnd::TooLong,
                Some(action) => run.take(action),
            }
        };
        Trace { steps, end }
    }
}

struct Run<'a> {
    table: &'a Table,
    sentence: &'a [Terminal],
    stack: Vec<(Symbol, Option<usize>)>,
    position: usize,
}

impl Run<'_> {
    fn row(&self) -> Option<usize> {
        match (&self.table.kind, self.stack.last()) {
            (Kind::Lr(_), None) => Some(0),
            (Kind::Lr(_), Some(&(_, state))) => state,
            (Kind::Ll(_), top) => Some(top?.0.nonterminal()?.index()),
        }
    }

    fn next_step(&self) -> TraceStep {
        let hidden = self.stack.len().saturating_sub(MOST_SHOWN);
        let cell = self.cell();
        TraceStep {
            stack: self.stack[hidden..].to_vec(),
            is_stack_cut: hidden > 0,
            position: self.position,
            row: self.row(),
            action: cell.actions.first().copied(),
            is_conflict: cell.is_conflict(),
        }
    }

    fn cell(&self) -> Cell {
        let augmented = &self.table.augmented;
        let next = self.sentence.get(self.position).copied();
        let mut cell = Cell::empty(next);
        if next.is_some_and(|terminal| terminal.index() >= augmented.grammar.terminal_count()) {
            return cell;
        }
        let next = augmented.lookahead(augmented.column(next));
        match (self.row(), self.stack.last()) {
            (Some(row), _) => return self.table.cell(row, next),
            (None, None) if next.is_none() => cell.actions.push(Action::Accept),
            (None, Some(&(Symbol::Terminal(top), _))) if augmented.terminal_for(next) == Some(top) => {
                cell.actions.push(Action::Match(top))
            }
            (None, _) => {}
        }
        cell
    }

    fn expected(&self) -> Vec<Lookahead> {
        let Some(row) = self.row() else {
            return vec![self.stack.last().and_then(|(top, _)| top.terminal())];
        };
        let cells = self.table.cells(row).into_iter();
        cells.filter(|cell| !cell.actions.is_empty()).map(|cell| cell.lookahead).collect()
    }

    fn take(&mut self, action: Action) {
        let grammar = &self.table.augmented.grammar;
        match action {
            Action::Shift(_) => {
                let next = self.table.augmented.terminal_for(self.sentence.get(self.position).copied());
                self.push_and_go(next.expect("only a terminal is shifted").into());
                self.read();
            }
            Action::Reduce(production) => {
                self.stack.truncate(self.stack.len() - grammar.body(production).len());
                self.push_and_go(grammar.head(production).into());
            }
            Action::Predict(production) => {
                self.stack.pop();
                self.stack.extend(grammar.body(production).iter().rev().map(|&symbol| (symbol, None)));
            }
            Action::Match(_) => {
                self.stack.pop();
                self.read();
            }
            Action::Accept => {}
        }
    }

    /// The end of the input, where a grammar writes it, can be read again and again.
    fn read(&mut self) {
        self.position = self.sentence.len().min(self.position + 1);
    }

    fn push_and_go(&mut self, symbol: Symbol) {
        if let (Kind::Lr(table), Some(state)) = (&self.table.kind, self.row()) {
            let target = table.states[state].successor(symbol);
            self.stack.push((symbol, target.map(|target| target.index())));
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::worked_example::Example;
    use crate::{Method, Terminal};

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("trace.rs"));
        let trace = example.table(Method::Slr).trace(&[0, 2, 1].map(Terminal::new));
        example.assert_result(trace.steps.iter().map(|step| {
            let stack = example.names(step.stack.iter().map(|&(symbol, _)| symbol));
            format!("{stack}, {}", example.actions(step.action.as_slice()))
        }));
    }
}
