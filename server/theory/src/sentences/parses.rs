//! Choosing the parser for a sentence. A long one is tried on an LR table first, which is many times as fast as
//! Earley's algorithm but only counts the trees.

use std::sync::{Arc, OnceLock};

use super::forest::count_of_factors;
use super::{Count, Forest, Halt, Parser};
use crate::tables::glr::DenseTable;
use crate::{Cancel, TableHalt, Terminal};

/// A sentence is long if it has this many terminals, and more than the grammar has symbols. Then the table is likely
/// to cost less than it saves.
const SHORTEST_LONG_SENTENCE: usize = 100;

/// The trees of a sentence that is accepted.
#[derive(Debug)]
pub struct Parses {
    /// The count as factors, if the table has found it.
    factors: Option<Vec<u64>>,
    forest: OnceLock<Result<Forest, Halt>>,
}

impl Parses {
    /// Like [`Parser::parse`]. A caller who allows fewer than the usual steps is in a hurry, so no table is built.
    pub fn of(
        parser: &Parser,
        sentence: &[Terminal],
        most_steps: u64,
        cancel: &Cancel,
    ) -> Result<Result<Self, usize>, Halt> {
        if most_steps >= Parser::MOST_STEPS
            && let Some(table) = parser.table_for(sentence, cancel)
            && let Ok(counted) = table.count(sentence, cancel)
        {
            return Ok(counted.map(|factors| Self { factors: Some(factors), forest: OnceLock::new() }));
        }
        let outcome = parser.parse(sentence, most_steps, cancel)?;
        Ok(outcome.map(|forest| Self { factors: None, forest: OnceLock::from(Ok(forest)) }))
    }

    /// `parser` and `sentence` are those that these parses are of.
    pub fn count(&self, parser: &Parser, sentence: &[Terminal], cancel: &Cancel) -> Result<Count, Halt> {
        match &self.factors {
            Some(factors) => count_of_factors(factors),
            None => self.forest(parser, sentence, cancel)?.count(),
        }
    }

    /// It always comes from Earley's algorithm, so the order of the trees does not depend on the length.
    pub fn forest(&self, parser: &Parser, sentence: &[Terminal], cancel: &Cancel) -> Result<&Forest, Halt> {
        let parse =
            || Ok(parser.parse(sentence, Parser::MOST_STEPS, cancel)?.expect("both parsers accept the same"));
        self.forest.get_or_init(parse).as_ref().map_err(|&halt| halt)
    }
}

impl Parser {
    pub(super) fn table_for(&self, sentence: &[Terminal], cancel: &Cancel) -> Option<&DenseTable> {
        if sentence.len() < SHORTEST_LONG_SENTENCE.max(self.heads.len()) {
            return None;
        }
        if self.table.get().is_none() {
            let table = DenseTable::new(&self.to_grammar(), cancel);
            if matches!(table, Err(TableHalt::Cancelled)) {
                return None;
            }
            self.table.get_or_init(|| table.ok().map(Arc::new));
        }
        self.table.get()?.as_deref()
    }
}
