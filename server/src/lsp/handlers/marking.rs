//! The requests that say whether a grammar is right.

use grammar_ide::internal::{self as ide, Language, judgement, judgement_of_the_task, task_in_words};
use grammar_ide::{Analysis, DEFAULT_MAX_LENGTH, Document};
use tower_lsp::jsonrpc::Result;

use crate::lsp::backend::Backend;
use crate::lsp::protocol::params::{JudgeParams, Nothing, Params, Standard};
use crate::lsp::protocol::replies::{Exercise, Judgement};
use crate::lsp::session::View;
use crate::lsp::to_proto::{failure, reason_for, refusal};

pub(crate) async fn judge(backend: &Backend, params: Params<JudgeParams>) -> Result<Option<Judgement>> {
    let JudgeParams { standard, max_length } = params.rest;
    let work = move |view: &View, analysis: &Analysis, _| {
        let against = |name: &str, standard: ide::Standard| {
            judgement((name, standard), analysis, max_length.unwrap_or(DEFAULT_MAX_LENGTH), &view.cancel)
        };
        let found = match standard {
            Standard::Language { language } => {
                let language = Language::parse(&language).map_err(|error| failure(error.message))?;
                against("the language", ide::Standard::Language(&language))
            }
            Standard::Grammar { name, text } => {
                let other = Analysis::new(Document::named(&text, &name).into())
                    .map_err(|unread| failure(format!("in {name}, {}", reason_for(&unread))))?;
                against(&name, ide::Standard::Grammar(&other))
            }
        };
        Ok(Some(reply(found.map_err(refusal)?)))
    };
    backend.read_at_length("Comparing languages", &params.text_document.uri, work).await
}

/// Null for a document that has no task. One that has no rule yet still gets its task.
pub(crate) async fn exercise(backend: &Backend, params: Params<Nothing>) -> Result<Option<Exercise>> {
    let work = |view: &View| {
        let Some(task) = task_in_words(&view.snapshot.document) else { return Ok(None) };
        let found = match view.snapshot.analysis() {
            Ok(analysis) => {
                judgement_of_the_task(analysis, &view.cancel).map_err(|refusal| refusal.to_string())
            }
            Err(unread) => Err(reason_for(unread)),
        };
        let unknown = |summary| Judgement { verdict: "unknown", summary, details: Vec::new() };
        Ok(Some(Exercise { task, judgement: found.map_or_else(unknown, reply) }))
    };
    backend.session.at_length().inspect(&params.text_document.uri, work).await
}

fn reply(found: ide::Judgement) -> Judgement {
    Judgement { verdict: found.verdict, summary: found.summary, details: found.details }
}
