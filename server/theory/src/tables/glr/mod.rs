//! Counting the trees of a long sentence on an LALR(1) table, whether or not that has conflicts.
//!
//! Where a cell has one action, this is the textbook's LR parser, with one stack: the *trunk*. At a conflict it takes
//! every action, and the stacks grow as a graph on top of the trunk (`graph.rs`). Once only one stack is left, that
//! becomes the trunk again. No tree is built. Every parse goes through the trunk, so the counts of the parts that
//! have joined it are simply multiplied.
//!
//! Below, the table cannot decide between the two ways to group a sum. The stack splits at the second `+` of each
//! statement, and is one again after its `;`.
//!
//! ```text
//! P → P E ; | ε   │   x + x ; has 1
//! E → E + E | x   │   x + x + x ; has 2
//!                 │   x + x + x ; x + x + x + x ; has 10
//! ```
//!
//! Cost: linear, since it gives up on a sentence that would take more. Source: Tomita (1985). The plain stack between
//! conflicts is from McPeak and Necula (2004).

mod dense;
mod empty_trees;
mod graph;
#[cfg(test)]
mod tests;
mod trunk;

use std::cell::Cell;

pub(crate) use self::dense::DenseTable;
use self::graph::Graph;
use self::trunk::{Step, Trunk};
use crate::{Cancel, Nonterminal, Symbol, Terminal};

/// The steps that each terminal earns once it is read. Past that, Earley's algorithm is the better one.
const STEPS_FOR_A_TERMINAL: usize = 2_000;
const STEPS_FOR_ANY_SENTENCE: usize = 200_000;

/// The stacks are too many, a count is too large for a word, or the work was cancelled.
#[derive(Debug)]
pub(crate) struct GaveUp;

/// The number of trees, as factors. Or else the length of the longest prefix that some sentence shares.
pub(crate) type Counted = Result<Vec<u64>, usize>;

/// What can come after a prefix.
pub(crate) struct Frontier<'a> {
    pub(crate) terminals: Vec<Terminal>,
    pub(crate) may_end: bool,
    /// Each rule that can go on: where it began, its head, and what it has read.
    pub(crate) open_rules: Vec<(usize, Nonterminal, &'a [Symbol])>,
}

impl DenseTable {
    pub(crate) fn count(&self, sentence: &[Terminal], cancel: &Cancel) -> Result<Counted, GaveUp> {
        let mut run = Run::new(self, sentence.len());
        let read = run.read(sentence, cancel)?;
        if read < sentence.len() || !run.finish(read)? {
            return Ok(Err(read));
        }
        Ok(Ok(run.factors))
    }

    /// Some sentence must begin with `prefix`.
    pub(crate) fn frontier(&self, prefix: &[Terminal], cancel: &Cancel) -> Result<Frontier<'_>, GaveUp> {
        let mut run = Run::new(self, prefix.len());
        if run.read(prefix, cancel)? < prefix.len() {
            return Err(GaveUp);
        }
        if run.graph.is_empty() {
            run.graph.sprout(&mut run.trunk, prefix.len())?;
        }
        run.graph.reduce(&run.trunk, None, &run.allowance)?;
        run.graph.frontier(&run.trunk, &run.allowance)
    }
}

/// The steps that are left.
struct Allowance(Cell<usize>);

impl Allowance {
    fn earn(&self, steps: usize) {
        self.0.set(self.0.get().saturating_add(steps));
    }

    fn spend(&self, steps: usize) -> Result<(), GaveUp> {
        self.0.set(self.0.get().checked_sub(steps).ok_or(GaveUp)?);
        Ok(())
    }
}

struct Run<'a> {
    table: &'a DenseTable,
    trunk: Trunk,
    /// Empty while there is one stack.
    graph: Graph<'a>,
    factors: Vec<u64>,
    allowance: Allowance,
}

impl<'a> Run<'a> {
    fn new(table: &'a DenseTable, length: usize) -> Self {
        let allowance = Allowance(Cell::new(STEPS_FOR_ANY_SENTENCE));
        Self { table, trunk: Trunk::new(length), graph: Graph::new(table), factors: Vec::new(), allowance }
    }

    /// Returns how many terminals were read.
    fn read(&mut self, sentence: &[Terminal], cancel: &Cancel) -> Result<usize, GaveUp> {
        for (position, &terminal) in sentence.iter().enumerate() {
            if cancel.is_cancelled() {
                return Err(GaveUp);
            }
            if terminal.index() >= self.table.end_column() || !self.shift(terminal, position)? {
                return Ok(position);
            }
            self.allowance.earn(STEPS_FOR_A_TERMINAL);
        }
        Ok(sentence.len())
    }

    /// Makes the reductions that `terminal` calls for, and tells whether some stack has then read it.
    fn shift(&mut self, terminal: Terminal, position: usize) -> Result<bool, GaveUp> {
        if let Some(is_read) = self.reduce_before(terminal.index(), position)? {
            return Ok(is_read);
        }
        let is_read = self.graph.shift(terminal)?;
        self.graph.join_if_single(&mut self.trunk, &mut self.factors);
        Ok(is_read)
    }

    /// Tells whether what has been read is a sentence.
    fn finish(&mut self, position: usize) -> Result<bool, GaveUp> {
        if let Some(is_accepted) = self.reduce_before(self.table.end_column(), position)? {
            return Ok(is_accepted);
        }
        let trees = self.graph.accepted_trees();
        self.factors.extend(trees);
        Ok(trees.is_some())
    }

    /// If the trunk alone decides, it also takes the lookahead, and this tells whether it could.
    fn reduce_before(&mut self, column: usize, position: usize) -> Result<Option<bool>, GaveUp> {
        if self.graph.is_empty() {
            match self.trunk.advance(self.table, column, position, &self.allowance)? {
                Step::Taken => return Ok(Some(true)),
                Step::Error => return Ok(Some(false)),
                Step::Conflict => self.graph.sprout(&mut self.trunk, position)?,
            }
        }
        self.graph.reduce(&self.trunk, Some(column), &self.allowance)?;
        Ok(None)
    }
}
