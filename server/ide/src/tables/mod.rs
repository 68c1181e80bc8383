//! Parser tables in the user's own symbols: built, explained and written out.

pub(crate) mod advice;
mod built;
pub(crate) mod classes;
mod dot;
mod explain;
pub(crate) mod grid;
mod json;
mod listing;
mod output;
pub(crate) mod replay;
pub(crate) mod sheet;
mod subject;
mod trace;
mod wording;

use std::sync::{Arc, PoisonError};

use grammar_syntax::MarkKind;
use grammar_theory::{Cancel, Conflict, Method, Table, TableHalt};

pub(crate) use self::built::Built;
use self::built::Subject;
pub use self::classes::{Class, SymbolSets};
pub(crate) use self::explain::Searches;
pub use self::explain::{ConflictChoice, ConflictExample, ExplainedConflict};
pub use self::grid::{Grid, GridCell, GridRow};
pub use self::json::TableJson;
pub use self::listing::{ShownItem, ShownState};
pub use self::output::{TableFormat, TableOptions};
pub use self::trace::{ShownStep, ShownTrace};
pub(crate) use self::wording::counts_in_words;
use crate::declared::{Declared, has_mark};
use crate::refusal::require_whole;
use crate::wording::phrases::show;
use crate::{Analysis, Refusal};

/// One table of one version of a file.
#[derive(Clone)]
pub struct ParserTable<'a> {
    analysis: &'a Analysis,
    built: Arc<Built>,
}

pub(crate) fn table<'a>(
    analysis: &'a Analysis,
    method: Method,
    cancel: &Cancel,
    progress: &dyn Fn(usize),
) -> Result<ParserTable<'a>, Refusal> {
    let latest = || analysis.latest_table.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(built) = latest().clone().filter(|built| built.table.method() == method) {
        return Ok(ParserTable { analysis, built });
    }
    let table = fresh_table(analysis, method, cancel, progress)?;
    *latest() = Some(Arc::clone(&table.built));
    Ok(table)
}

pub(crate) fn fresh_table<'a>(
    analysis: &'a Analysis,
    method: Method,
    cancel: &Cancel,
    progress: &dyn Fn(usize),
) -> Result<ParserTable<'a>, Refusal> {
    require_whole(analysis)?;
    if !analysis.usefulness_as_read().is_generating(analysis.grammar.start()) {
        let start = show(analysis, analysis.grammar.start());
        return Err(Refusal::Impossible(format!(
            "`{start}` derives no sentence, so no production is left for a table"
        )));
    }
    table_as_declared(analysis, method, Declared::new(analysis), cancel, progress)
}

fn table_as_declared<'a>(
    analysis: &'a Analysis,
    method: Method,
    declared: Declared,
    cancel: &Cancel,
    progress: &dyn Fn(usize),
) -> Result<ParserTable<'a>, Refusal> {
    let subject = Subject::new(analysis, method, declared);
    let table = Table::new(&subject.grammar, method, &subject.precedence, cancel, progress)?;
    Ok(ParserTable { analysis, built: Arc::new(Built { subject, table }) })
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
        let keeps_all = has_mark(self.analysis, MarkKind::KeepsUnreachableStates);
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
