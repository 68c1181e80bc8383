//! The `cfgls/…` requests. Each gives null for a document that is not open or holds no grammar.

use std::sync::atomic::Ordering;

use grammar_ide::internal::kept_trees;
use grammar_ide::{
    Analysis, DEFAULT_MAX_LENGTH, Document, Edit, GraphKind, Refusal, TransformOptions, Transformation,
    apply, plural,
};
use tower_lsp::jsonrpc::{Error, Result};

use super::sentence::answer_to_sentence;
use crate::lsp::backend::Backend;
use crate::lsp::protocol::params::*;
use crate::lsp::protocol::replies::*;
use crate::lsp::to_proto::{failure, reason_for, refusal};

/// More cannot be laid out legibly.
const MOST_GRAPH_NODES: usize = 40;
const MOST_OUTCOME_LINES: usize = 500;

pub(crate) async fn reading(backend: &Backend, params: Params<Nothing>) -> Result<Option<Reading>> {
    let describe = |analysis: &Analysis| {
        let [family, description, start] = analysis.reading();
        Reading { family, description, start, reasons: analysis.reasons() }
    };
    backend.session.read(&params.text_document.uri, move |_, analysis| Ok(Some(describe(analysis)))).await
}

/// Null for a document that does hold a grammar.
pub(crate) async fn why_unread(backend: &Backend, params: Params<Nothing>) -> Result<Option<String>> {
    backend
        .session
        .inspect(&params.text_document.uri, |view| Ok(view.snapshot.analysis().err().map(reason_for)))
        .await
}

pub(crate) async fn transform(
    backend: &Backend,
    params: Params<TransformParams>,
) -> Result<Option<Transformed>> {
    let TransformParams { name, drop_empty, steps: with_steps } = params.rest;
    let transformation: Transformation = name.parse().map_err(Error::invalid_params)?;
    let work = backend.read_at_length(
        transformation.title(),
        &params.text_document.uri,
        move |view, analysis, _| {
            let options =
                TransformOptions { drop_empty, with_steps, ascii_only: false, cancel: view.cancel.clone() };
            let result = analysis.transform(transformation, &options).map_err(refusal)?;
            let outcome = if with_steps { first_lines_after(analysis, &result.edits) } else { Vec::new() };
            let edits = view.text_edits(result.edits).into_iter().map(TextEdit).collect();
            Ok(Some(Transformed {
                version: view.snapshot.version,
                edits,
                steps: result.steps,
                result: analysis.with_own_letter(transformation.result()),
                outcome,
            }))
        },
    );
    work.await
}

fn first_lines_after(analysis: &Analysis, edits: &[Edit]) -> Vec<String> {
    let text = apply(&String::from(analysis.document().text()), edits);
    let mut lines = text.trim_end().lines();
    let mut first: Vec<String> = lines.by_ref().take(MOST_OUTCOME_LINES).map(str::to_owned).collect();
    let left_out = lines.count();
    if left_out > 0 {
        first.push(format!("… and {}", plural(left_out, "more line")));
    }
    first
}

pub(crate) async fn form(backend: &Backend, params: Params<FormParams>) -> Result<Option<Form>> {
    let transformation: Transformation = params.rest.name.parse().map_err(Error::invalid_params)?;
    let work =
        backend.read_at_length("Checking the form", &params.text_document.uri, move |_, analysis, _| {
            if analysis.is_broken() {
                return Err(refusal(Refusal::SyntaxError));
            }
            let lack = analysis.lack_of_form(transformation);
            let holds = lack.is_none();
            let summary = lack.unwrap_or_else(|| analysis.with_own_letter(transformation.result()));
            Ok(Some(Form { holds, summary }))
        });
    work.await
}

pub(crate) async fn parse(backend: &Backend, params: Params<ParseParams>) -> Result<Option<Parsed>> {
    let work = backend.read_at_length("Parsing", &params.text_document.uri, move |view, analysis, _| {
        answer_to_sentence(analysis, &params.rest, &view.cancel).map(Some).map_err(refusal)
    });
    work.await
}

fn verdict(verdict: grammar_ide::Verdict, derivations: Vec<Vec<String>>) -> Verdict {
    let drawings: Vec<_> = verdict.trees.iter().map(ToString::to_string).collect();
    let trees = verdict.trees.into_iter().map(Tree).collect();
    Verdict {
        found: verdict.is_finding,
        summary: verdict.summary,
        trees,
        drawings,
        derivations,
        choices: Vec::new(),
    }
}

pub(crate) async fn compare(backend: &Backend, params: Params<CompareParams>) -> Result<Option<Verdict>> {
    let CompareParams { other_name, other_file, other_text, max_length } = params.rest;
    let other_file = other_file.unwrap_or_else(|| other_name.clone());
    let work = backend.read_at_length(
        "Comparing languages",
        &params.text_document.uri,
        move |view, analysis, reached| {
            let other = Analysis::new(Document::named(&other_text, &other_file).into())
                .map_err(|unread| failure(format!("{other_name}: {}", unread.diagnostics[0].message)))?;
            let (files, max_length) = (
                [("this grammar", analysis), (&other_name, &other)],
                max_length.unwrap_or(DEFAULT_MAX_LENGTH),
            );
            let result = grammar_ide::compare(files, max_length, &view.cancel, &|length| {
                reached.store(length, Ordering::Relaxed)
            });
            Ok(Some(verdict(result.map_err(refusal)?, Vec::new())))
        },
    );
    work.await
}

pub(crate) async fn ambiguity(backend: &Backend, params: Params<AmbiguityParams>) -> Result<Option<Verdict>> {
    let max_length = params.rest.max_length.unwrap_or(DEFAULT_MAX_LENGTH);
    let work = backend.read_at_length(
        "Looking for ambiguity",
        &params.text_document.uri,
        move |view, analysis, reached| {
            let result = analysis.ambiguity_answer(max_length, &view.cancel, &|length| {
                reached.store(length, Ordering::Relaxed)
            });
            let answer = result.map_err(refusal)?;
            let derivations = answer.derivations.clone();
            let choices = kept_trees(analysis, &answer, &view.cancel).into_iter().map(|kept| TreeChoice {
                tree: kept.tree,
                title: kept.title,
                version: view.snapshot.version,
                edits: view.text_edits(kept.edits).into_iter().map(TextEdit).collect(),
            });
            Ok(Some(Verdict { choices: choices.collect(), ..verdict(answer.into(), derivations) }))
        },
    );
    work.await
}

pub(crate) async fn graph(backend: &Backend, params: Params<GraphParams>) -> Result<Option<Graph>> {
    let kind = if params.rest.units { GraphKind::Units } else { GraphKind::Dependencies };
    let work = backend.session.read(&params.text_document.uri, move |view, analysis| {
        let most = params.rest.most.unwrap_or(MOST_GRAPH_NODES).clamp(1, MOST_GRAPH_NODES);
        let graph = analysis.graph_around(kind, view.offset(params.rest.position), most);
        let nodes = graph.nodes.into_iter().map(|node| GraphNode {
            name: node.name,
            range: Range(view.range(node.span)),
            start: node.is_start,
            nullable: node.is_nullable,
            useless: node.is_useless,
        });
        Ok(Some(Graph { nodes: nodes.collect(), edges: graph.edges, focus: graph.focus, total: graph.total }))
    });
    work.await
}

pub(crate) async fn diagram(backend: &Backend, params: Params<DiagramParams>) -> Result<Option<Diagram>> {
    let work = backend.session.read(&params.text_document.uri, move |view, analysis| {
        let Some(diagram) = analysis.diagram_at(view.offset(params.rest.position)) else { return Ok(None) };
        let targets: Vec<_> = diagram.targets.iter().map(|&head| Range(view.range(head))).collect();
        Ok(Some(Diagram { name: diagram.name, svg: diagram.svg, targets }))
    });
    work.await
}

/// Lets a test see that a panic is survived, on the I/O task or on a worker. Not in release builds.
#[cfg(debug_assertions)]
pub(crate) async fn panic(backend: &Backend, params: Params<Nothing>) -> Result<()> {
    backend
        .session
        .inspect::<()>(&params.text_document.uri, |_| panic!("asked to panic on a worker"))
        .await?;
    panic!("asked to panic on the I/O task")
}
