//! A table for programs. A production is its index in the list of `cfgls info`, and `null` is the end of the input.

use grammar_theory::{Action, Cancel, Cell, Conflict, DottedProduction, Lookahead, Nonterminal, Production};
use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use super::explain::Searches;
use super::output::TableOptions;
use super::trace::ShownTrace;
use super::{ParserTable, count_by_kind};
use crate::ParseTree;
use crate::wording::json_list::Sequence;

/// Serialises as the object of `cfgls table --format json`.
pub struct TableJson<'a> {
    table: &'a ParserTable<'a>,
    options: &'a TableOptions,
    progress: &'a dyn Fn(usize),
}

impl ParserTable<'_> {
    /// `progress` hears how many conflicts have been written.
    pub fn json<'b>(&'b self, options: &'b TableOptions, progress: &'b dyn Fn(usize)) -> TableJson<'b> {
        TableJson { table: self, options, progress }
    }
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum RowName<'a> {
    State(usize),
    Symbol(&'a str),
}

#[derive(Serialize)]
struct ConflictJson<'a> {
    #[serde(flatten)]
    row: RowName<'a>,
    lookahead: Option<&'a str>,
    productions: Vec<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    kind: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    example: Option<ExampleJson<'a>>,
}

#[derive(Serialize)]
struct ExampleJson<'a> {
    sentence: Option<Vec<&'a str>>,
    position: Option<usize>,
    ambiguous: bool,
    gave_up: bool,
    reason: String,
    trees: Vec<ParseTree>,
}

#[derive(Serialize)]
struct RowJson<'a> {
    #[serde(flatten)]
    row: RowName<'a>,
    items: Vec<ItemJson<'a>>,
    cells: Vec<CellJson<'a>>,
    gotos: Vec<GotoJson<'a>>,
}

#[derive(Serialize)]
struct ItemJson<'a> {
    text: String,
    production: Option<usize>,
    dot: usize,
    kernel: bool,
    lookaheads: Vec<Option<&'a str>>,
}

#[derive(Serialize)]
struct CellJson<'a> {
    lookahead: Option<&'a str>,
    actions: Vec<ActionJson>,
    overruled: Vec<ActionJson>,
}

#[derive(Serialize)]
#[serde(tag = "action", rename_all = "lowercase")]
enum ActionJson {
    Shift { state: usize },
    Reduce { production: usize },
    Predict { production: usize },
    Accept,
}

#[derive(Serialize)]
struct GotoJson<'a> {
    symbol: &'a str,
    state: usize,
}

#[derive(Serialize)]
struct TraceJson<'a> {
    accepted: bool,
    outcome: &'a str,
    steps: Vec<StepJson<'a>>,
}

#[derive(Serialize)]
struct StepJson<'a> {
    stack: &'a str,
    input: &'a str,
    action: &'a str,
}

impl Serialize for TableJson<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (shown, table, cancel) = (self.table, self.table.table(), Cancel::default());
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("holds", &shown.holds())?;
        let remarks = shown.remarks();
        if !remarks.is_empty() {
            map.serialize_entry("remarks", &remarks)?;
        }
        if !shown.is_top_down() {
            let [shift_reduce, reduce_reduce] = count_by_kind(table.conflicts().iter());
            map.serialize_entry("states", &shown.row_count())?;
            map.serialize_entry("shift_reduce", &shift_reduce)?;
            map.serialize_entry("reduce_reduce", &reduce_reduce)?;
        }
        let searches = if self.options.with_examples { Some(shown.searches(&cancel)) } else { None };
        let conflict = |(done, conflict)| {
            (self.progress)(done);
            self.conflict(conflict, searches.as_ref())
        };
        map.serialize_entry("conflicts", &Sequence(|| table.conflicts().iter().enumerate().map(conflict)))?;
        if self.options.is_full {
            map.serialize_entry("rows", &Sequence(|| table.rows().map(|row| self.row(row))))?;
        }
        if let Some(trace) = &self.options.trace {
            map.serialize_entry("trace", &trace_json(trace))?;
        }
        map.end()
    }
}

impl<'a> TableJson<'a> {
    fn row_name(&self, row: usize) -> RowName<'a> {
        if self.table.is_top_down() {
            RowName::Symbol(self.table.name(Nonterminal::new(row)))
        } else {
            RowName::State(row)
        }
    }

    fn lookahead(&self, lookahead: Lookahead) -> Option<&'a str> {
        Some(self.table.name(lookahead?))
    }

    fn index(&self, production: Production) -> usize {
        self.table.origin_of(production).index()
    }

    fn conflict(&self, conflict: &Conflict, searches: Option<&Searches>) -> ConflictJson<'a> {
        let table = self.table.table();
        let items = table
            .cell(conflict.row, conflict.lookahead)
            .actions
            .into_iter()
            .flat_map(|action| table.items_behind(action));
        let mut productions: Vec<_> = items.filter_map(|item| Some(self.index(item.production?))).collect();
        productions.sort_unstable();
        productions.dedup();
        let example = searches.map(|searches| self.example(conflict, searches));
        ConflictJson {
            row: self.row_name(conflict.row),
            lookahead: self.lookahead(conflict.lookahead),
            productions,
            kind: self.table.kind_of(conflict),
            example,
        }
    }

    fn example(&self, conflict: &Conflict, searches: &Searches) -> ExampleJson<'a> {
        let example = self.table.example(conflict, None, searches);
        let main = example.main.as_ref();
        ExampleJson {
            sentence: main
                .map(|main| main.terminals.iter().map(|&terminal| self.table.name(terminal)).collect()),
            position: main.map(|main| main.position),
            ambiguous: example.is_ambiguous,
            gave_up: example.gave_up,
            reason: example.finding,
            trees: example.trees.into_iter().map(|(_, tree)| tree).collect(),
        }
    }

    fn row(&self, row: usize) -> RowJson<'a> {
        let table = self.table.table();
        let gotos = table.transitions(row).into_iter().filter(|(symbol, _)| symbol.nonterminal().is_some());
        RowJson {
            row: self.row_name(row),
            items: table.items(row).iter().map(|item| self.item(item)).collect(),
            cells: table.cells(row).iter().map(|cell| self.cell(cell)).collect(),
            gotos: gotos.map(|(symbol, state)| GotoJson { symbol: self.table.name(symbol), state }).collect(),
        }
    }

    fn item(&self, item: &DottedProduction) -> ItemJson<'a> {
        ItemJson {
            text: self.table.show_item(item),
            production: item.production.map(|production| self.index(production)),
            dot: item.dot,
            kernel: item.is_kernel,
            lookaheads: item.lookaheads.iter().map(|&lookahead| self.lookahead(lookahead)).collect(),
        }
    }

    fn cell(&self, cell: &Cell) -> CellJson<'a> {
        let action = |action: &Action| match *action {
            Action::Shift(state) => ActionJson::Shift { state },
            Action::Reduce(production) => ActionJson::Reduce { production: self.index(production) },
            Action::Predict(production) => ActionJson::Predict { production: self.index(production) },
            _ => ActionJson::Accept,
        };
        CellJson {
            lookahead: self.lookahead(cell.lookahead),
            actions: cell.actions.iter().map(action).collect(),
            overruled: cell.overruled.iter().map(action).collect(),
        }
    }
}

fn trace_json(trace: &ShownTrace) -> TraceJson<'_> {
    let steps = trace.steps.iter().map(|step| StepJson {
        stack: &step.stack,
        input: &step.input,
        action: &step.action,
    });
    TraceJson { accepted: trace.is_accepted, outcome: &trace.outcome, steps: steps.collect() }
}
