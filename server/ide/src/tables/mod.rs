//! Parser tables in the user's own symbols: built, explained and written out.

mod built;
mod classes;
mod declared;
mod dot;
mod explain;
mod grid;
mod json;
mod listing;
mod output;
mod sheet;
mod subject;
mod trace;
mod wording;

use std::sync::{Arc, PoisonError};

use grammar_syntax::MarkKind;
use grammar_theory::{Cancel, Conflict, Method, Table, TableHalt};

pub(crate) use self::built::Built;
use self::built::Subject;
pub use self::classes::{Class, SymbolSets};
pub(crate) use self::declared::{Declared, Expectation};
pub use self::explain::{ConflictChoice, ConflictExample, ExplainedConflict};
pub use self::grid::{Grid, GridCell, GridRow};
pub use self::json::TableJson;
pub use self::listing::{ShownItem, ShownState};
pub use self::output::{TableFormat, TableOptions};
pub use self::trace::{ShownStep, ShownTrace};
pub(crate) use self::wording::counts_in_words;
use crate::{Analysis, Refusal};

/// One table of one version of a file.
#[derive(Clone)]
pub struct ParserTable<'a> {
    analysis: &'a Analysis,
    built: Arc<Built>,
}

impl Analysis {
    /// `progress` hears how many states there are so far. The latest table is kept, for a view that pages through it.
    pub fn table(
        &self,
        method: Method,
        cancel: &Cancel,
        progress: &dyn Fn(usize),
    ) -> Result<ParserTable<'_>, Refusal> {
        let latest = || self.latest_table.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(built) = latest().clone().filter(|built| built.table.method() == method) {
            return Ok(ParserTable { analysis: self, built });
        }
        let table = self.fresh_table(method, cancel, progress)?;
        *latest() = Some(Arc::clone(&table.built));
        Ok(table)
    }

    pub(crate) fn fresh_table(
        &self,
        method: Method,
        cancel: &Cancel,
        progress: &dyn Fn(usize),
    ) -> Result<ParserTable<'_>, Refusal> {
        self.require_whole()?;
        if !self.usefulness_as_read().is_generating(self.grammar.start()) {
            let start = self.show(self.grammar.start());
            return Err(Refusal::Impossible(format!(
                "`{start}` derives no sentence, so no production is left for a table"
            )));
        }
        let subject = Subject::new(self, method);
        let table = Table::new(&subject.grammar, method, &subject.precedence, cancel, progress)?;
        Ok(ParserTable { analysis: self, built: Arc::new(Built { subject, table }) })
    }
}

impl ParserTable<'_> {
    pub(crate) fn table(&self) -> &Table {
        &self.built.table
    }

    fn subject(&self) -> &Subject {
        &self.built.subject
    }

    fn is_top_down(&self) -> bool {
        self.table().method() == Method::Ll1
    }

    /// Whether no conflict remains.
    pub fn holds(&self) -> bool {
        self.table().conflicts().is_empty()
    }

    pub fn row_count(&self) -> usize {
        self.table().rows().count()
    }

    /// Bison drops the states that precedence cuts off, before it counts.
    pub(crate) fn live_conflicts(&self) -> impl Iterator<Item = &Conflict> + Clone {
        let keeps_all = self.analysis.has_mark(MarkKind::KeepsUnreachableStates);
        self.table()
            .conflicts()
            .iter()
            .filter(move |conflict| keeps_all || !self.table().is_cut_off(conflict.row))
    }
}

/// The shift/reduce conflicts, and the reduce/reduce ones.
pub(crate) fn count_by_kind<'a>(conflicts: impl Iterator<Item = &'a Conflict>) -> [usize; 2] {
    let (mut shift_reduce, mut reduce_reduce) = (0, 0);
    for conflict in conflicts {
        shift_reduce += conflict.shift_reduce as usize;
        reduce_reduce += conflict.reduce_reduce as usize;
    }
    [shift_reduce, reduce_reduce]
}

impl From<TableHalt> for Refusal {
    fn from(halt: TableHalt) -> Self {
        if halt == TableHalt::Cancelled { Refusal::Cancelled } else { Refusal::TooLarge(halt.to_string()) }
    }
}
