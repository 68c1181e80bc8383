//! The requests behind the panel's view of parser tables. Each gives a part that stays small at any size.

use grammar_ide::{Analysis, ExplainedConflict, Grid, Method, ParserTable, ShownState, Span};
use serde::Deserialize;
use serde_json::{Value, json};
use tower_lsp::jsonrpc::{Error, Result};

use super::custom::{Nothing, Params};
use crate::lsp::backend::Backend;
use crate::lsp::session::View;
use crate::lsp::to_proto::refusal;

const ROWS_A_PAGE: usize = 50;
const MOST_CONFLICTS: usize = 200;
const MOST_SETS: usize = 1_000;
/// As many as a layout can still show legibly.
const MOST_STATES: usize = 24;

/// The parameters of a request about one table.
#[derive(Deserialize)]
pub(crate) struct Of<T> {
    method: String,
    #[serde(flatten)]
    rest: T,
}

async fn with_table<T: Send + 'static>(
    backend: &Backend,
    params: Params<Of<T>>,
    answer: fn(&View, &ParserTable, T) -> Result<Value>,
) -> Result<Option<Value>> {
    let Of { method, rest } = params.rest;
    let method = Method::from_id(&method)
        .ok_or_else(|| Error::invalid_params(format!("there is no method `{method}`")))?;
    let work = move |view: &View, analysis: &Analysis, _| {
        let table = analysis.table(method, &view.cancel, &|_| {}).map_err(refusal)?;
        answer(view, &table, rest).map(Some)
    };
    backend.read_at_length("Building the table", &params.text_document.uri, work).await
}

fn range(view: &View, span: Option<Span>) -> Value {
    json!(span.map(|span| view.range(span)))
}

pub(crate) async fn classes(backend: &Backend, params: Params<Nothing>) -> Result<Option<Value>> {
    let work = |view: &View, analysis: &Analysis, _| {
        let classes = analysis.classes(&view.cancel).map_err(refusal)?.into_iter();
        let classes = classes.map(|class| json!({ "method": class.method.id(), "name": class.method.to_string(), "holds": class.holds, "summary": class.summary }));
        Ok(Some(
            json!({ "classes": classes.collect::<Vec<_>>(), "wanted": analysis.wanted_method().map(Method::id) }),
        ))
    };
    backend.read_at_length("Building the tables", &params.text_document.uri, work).await
}

pub(crate) async fn sets(backend: &Backend, params: Params<Nothing>) -> Result<Option<Value>> {
    let work = |view: &View, analysis: &Analysis| {
        let (rows, left_out) = analysis.symbol_sets(MOST_SETS, &view.cancel).map_err(refusal)?;
        let rows = rows.into_iter().map(|row| json!({ "name": row.name, "range": view.range(row.span), "first": row.first, "follow": row.follow }));
        Ok(Some(json!({ "rows": rows.collect::<Vec<_>>(), "leftOut": left_out })))
    };
    backend.session.read(&params.text_document.uri, work).await
}

#[derive(Deserialize)]
pub(crate) struct Row {
    /// The position of a row that is to be shown.
    #[serde(default)]
    row: usize,
}

pub(crate) async fn table(backend: &Backend, params: Params<Of<Row>>) -> Result<Option<Value>> {
    let answer = |view: &View, table: &ParserTable, Row { row }| {
        let first = row.min(table.row_count().saturating_sub(1)) / ROWS_A_PAGE * ROWS_A_PAGE;
        let (conflicts, left_out) = table.conflicts(MOST_CONFLICTS);
        Ok(json!({
            "summary": table.summary(),
            "remarks": table.remarks(),
            "total": table.row_count(),
            "first": first,
            "pageSize": ROWS_A_PAGE,
            "grid": grid(view, table.grid(first..first + ROWS_A_PAGE)),
            "conflicts": conflicts.into_iter().map(|explained| conflict_json(view, table, explained)).collect::<Vec<_>>(),
            "conflictsLeftOut": left_out,
        }))
    };
    with_table(backend, params, answer).await
}

fn grid(view: &View, grid: Grid) -> Value {
    let mut rows = Vec::new();
    for row in grid.rows {
        let cells = row.cells.into_iter().map(|cell| json!({ "column": cell.column, "text": cell.text, "meaning": cell.meaning, "conflict": cell.is_conflict, "settled": cell.is_settled, "range": range(view, cell.span) }));
        rows.push(json!({ "label": row.label, "cells": cells.collect::<Vec<_>>() }));
    }
    json!({ "columns": grid.columns, "lookaheads": grid.lookahead_count, "rows": rows })
}

#[derive(Deserialize)]
pub(crate) struct Index {
    index: usize,
}

pub(crate) async fn conflict(backend: &Backend, params: Params<Of<Index>>) -> Result<Option<Value>> {
    let answer = |view: &View, table: &ParserTable, Index { index }| {
        let explained = table.conflict_with_example(index, &view.cancel).map_err(refusal)?;
        Ok(explained.map_or(Value::Null, |explained| conflict_json(view, table, explained)))
    };
    with_table(backend, params, answer).await
}

fn conflict_json(view: &View, table: &ParserTable, conflict: ExplainedConflict) -> Value {
    let choices = conflict
        .choices
        .iter()
        .map(|choice| json!({ "verb": choice.verb, "item": choice.item, "range": range(view, choice.span) }));
    let example = conflict.example.map(|example| json!({ "finding": example.finding, "ambiguous": example.is_ambiguous, "sentences": example.sentences, "trees": example.trees }));
    json!({ "title": conflict.title, "row": table.position_of_row(conflict.row), "choices": choices.collect::<Vec<_>>(), "example": example })
}

pub(crate) async fn automaton(backend: &Backend, params: Params<Of<Row>>) -> Result<Option<Value>> {
    let answer = |view: &View, table: &ParserTable, Row { row }| {
        let states = table.states_around(row, MOST_STATES).into_iter().map(|shown| state(view, shown));
        Ok(json!({ "states": states.collect::<Vec<_>>(), "total": table.row_count() }))
    };
    with_table(backend, params, answer).await
}

fn state(view: &View, state: ShownState) -> Value {
    let items = state
        .items
        .iter()
        .map(|item| json!({ "text": item.text, "kernel": item.is_kernel, "range": range(view, item.span) }));
    json!({ "number": state.number, "conflict": state.has_conflict, "items": items.collect::<Vec<_>>(), "transitions": state.transitions })
}

#[derive(Deserialize)]
pub(crate) struct Sentence {
    sentence: String,
}

pub(crate) async fn trace(backend: &Backend, params: Params<Of<Sentence>>) -> Result<Option<Value>> {
    let answer = |view: &View, table: &ParserTable, Sentence { sentence }| {
        let trace = table.trace(&sentence, &view.cancel).map_err(refusal)?;
        let steps = trace.steps.iter().map(|step| json!({ "stack": step.stack, "input": step.input, "action": step.action, "range": range(view, step.span) }));
        Ok(
            json!({ "accepted": trace.is_accepted, "outcome": trace.outcome, "steps": steps.collect::<Vec<_>>() }),
        )
    };
    with_table(backend, params, answer).await
}
