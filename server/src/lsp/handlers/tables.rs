//! The requests behind the panel's view of parser tables. Each gives a part that stays small at any size.

use grammar_ide::internal::what_the_sets_leave_out;
use grammar_ide::{Analysis, ExplainedConflict, Method, ParserTable, ShownState, Span};
use tower_lsp::jsonrpc::Result;

use crate::lsp::backend::Backend;
use crate::lsp::from_proto;
use crate::lsp::protocol::params::*;
use crate::lsp::protocol::replies::*;
use crate::lsp::session::View;
use crate::lsp::to_proto::refusal;

const ROWS_A_PAGE: usize = 50;
const MOST_CONFLICTS: usize = 200;
const MOST_PRODUCTIONS: usize = 60;
const MOST_SETS: usize = 1_000;
/// The most states that the panel can lay out legibly.
const MOST_STATES: usize = 24;

async fn with_table<T: Send + 'static, Reply: Send + 'static>(
    backend: &Backend,
    params: Params<OfTable<T>>,
    answer: fn(&View, &ParserTable, T) -> Result<Option<Reply>>,
) -> Result<Option<Reply>> {
    let OfTable { method, rest } = params.rest;
    let method = from_proto::method(&method)?;
    let work = move |view: &View, analysis: &Analysis, _| {
        let table = analysis.table(method, &view.cancel, &|_| {}).map_err(refusal)?;
        answer(view, &table, rest)
    };
    backend.read_at_length("Building the table", &params.text_document.uri, work).await
}

fn range(view: &View, span: Option<Span>) -> Option<Range> {
    span.map(|span| Range(view.range(span)))
}

pub(crate) async fn classes(backend: &Backend, params: Params<Nothing>) -> Result<Option<Classes>> {
    let work = |view: &View, analysis: &Analysis, _| {
        let classes = analysis.classes(&view.cancel).map_err(refusal)?.into_iter();
        let classes = classes.map(|class| Class {
            method: class.method.id(),
            name: class.method.to_string(),
            holds: class.holds,
            summary: class.summary,
        });
        Ok(Some(Classes { classes: classes.collect(), wanted: analysis.wanted_method().map(Method::id) }))
    };
    backend.read_at_length("Building the tables", &params.text_document.uri, work).await
}

pub(crate) async fn sets(backend: &Backend, params: Params<Nothing>) -> Result<Option<Sets>> {
    let work = |view: &View, analysis: &Analysis| {
        let (rows, left_out) = analysis.symbol_sets(MOST_SETS, &view.cancel).map_err(refusal)?;
        let rows = rows.into_iter().map(|row| SymbolSets {
            name: row.name,
            range: Range(view.range(row.span)),
            first: row.first,
            follow: row.follow,
        });
        Ok(Some(Sets { rows: rows.collect(), left_out, remark: what_the_sets_leave_out(analysis) }))
    };
    backend.session.read(&params.text_document.uri, work).await
}

pub(crate) async fn table(
    backend: &Backend,
    params: Params<OfTable<RowParams>>,
) -> Result<Option<TablePage>> {
    let answer = |view: &View, table: &ParserTable, RowParams { row }| {
        let first = row.min(table.row_count().saturating_sub(1)) / ROWS_A_PAGE * ROWS_A_PAGE;
        let (conflicts, conflicts_left_out) = table.conflicts(MOST_CONFLICTS);
        let numbered = table.productions_for(first..first + ROWS_A_PAGE, MOST_PRODUCTIONS).into_iter();
        let productions = numbered.map(|production| NumberedProduction {
            number: production.number,
            text: production.text,
            range: Range(view.range(production.span)),
        });
        Ok(Some(TablePage {
            summary: table.summary(),
            remarks: table.remarks(),
            total: table.row_count(),
            first,
            page_size: ROWS_A_PAGE,
            grid: grid(view, table.grid(first..first + ROWS_A_PAGE)),
            productions: productions.collect(),
            conflicts: conflicts.into_iter().map(|conflict| explained(view, table, conflict)).collect(),
            conflicts_left_out,
        }))
    };
    with_table(backend, params, answer).await
}

fn grid(view: &View, grid: grammar_ide::Grid) -> Grid {
    let mut rows = Vec::new();
    for row in grid.rows {
        let cells = row.cells.into_iter().map(|cell| GridCell {
            column: cell.column,
            text: cell.text,
            short: cell.short_text,
            meaning: cell.meaning,
            conflict: cell.is_conflict,
            settled: cell.is_settled,
            range: range(view, cell.span),
        });
        rows.push(GridRow { label: row.label, cells: cells.collect() });
    }
    Grid { columns: grid.columns, lookaheads: grid.lookahead_count, rows }
}

pub(crate) async fn conflict(
    backend: &Backend,
    params: Params<OfTable<ConflictParams>>,
) -> Result<Option<Conflict>> {
    let answer = |view: &View, table: &ParserTable, ConflictParams { index }| {
        let conflict = table.conflict_with_example(index, &view.cancel).map_err(refusal)?;
        Ok(conflict.map(|conflict| explained(view, table, conflict)))
    };
    with_table(backend, params, answer).await
}

fn explained(view: &View, table: &ParserTable, conflict: ExplainedConflict) -> Conflict {
    let choices = conflict.choices.into_iter().map(|choice| Choice {
        verb: choice.verb,
        item: choice.item,
        range: range(view, choice.span),
    });
    let example = conflict.example.map(|example| Example {
        finding: example.finding,
        ambiguous: example.is_ambiguous,
        sentences: example.sentences,
        trees: example.trees.into_iter().map(|(action, tree)| (action, Tree(tree))).collect(),
    });
    Conflict {
        title: conflict.title,
        row: table.position_of_row(conflict.row),
        column: conflict.column,
        choices: choices.collect(),
        example,
    }
}

pub(crate) async fn automaton(
    backend: &Backend,
    params: Params<OfTable<RowParams>>,
) -> Result<Option<Automaton>> {
    let answer = |view: &View, table: &ParserTable, RowParams { row }| {
        let states = table.states_around(row, MOST_STATES).into_iter().map(|shown| state(view, shown));
        Ok(Some(Automaton { states: states.collect(), total: table.row_count() }))
    };
    with_table(backend, params, answer).await
}

fn state(view: &View, state: ShownState) -> State {
    let items = state.items.into_iter().map(|item| Item {
        text: item.text,
        kernel: item.is_kernel,
        range: range(view, item.span),
    });
    State {
        number: state.number,
        conflict: state.has_conflict,
        items: items.collect(),
        transitions: state.transitions,
    }
}

pub(crate) async fn trace(backend: &Backend, params: Params<OfTable<TraceParams>>) -> Result<Option<Trace>> {
    let answer = |view: &View, table: &ParserTable, TraceParams { sentence }| {
        let trace = table.trace(&sentence, &view.cancel).map_err(refusal)?;
        let steps = trace.steps.into_iter().map(|step| Step {
            stack: step.stack,
            input: step.input,
            action: step.action,
            range: range(view, step.span),
        });
        Ok(Some(Trace { accepted: trace.is_accepted, outcome: trace.outcome, steps: steps.collect() }))
    };
    with_table(backend, params, answer).await
}
