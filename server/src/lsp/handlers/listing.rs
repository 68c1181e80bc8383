//! The requests that list sentences.

use grammar_ide::Refusal;
use grammar_ide::internal::premise;
use tower_lsp::jsonrpc::Result;
use tower_lsp::lsp_types::MessageType;

use crate::lsp::backend::Backend;
use crate::lsp::protocol::params::{GenerateParams, Params};
use crate::lsp::protocol::replies::Listing;
use crate::lsp::to_proto::{as_plain_message, refusal};

struct Found {
    sentences: Vec<String>,
    /// What ended the list early.
    halt: Option<Refusal>,
    premise: Option<String>,
}

impl Found {
    fn take(
        &mut self,
        sentences: impl Iterator<Item = std::result::Result<String, Refusal>>,
    ) -> std::result::Result<(), Refusal> {
        for sentence in sentences {
            self.sentences.push(sentence?);
        }
        Ok(())
    }
}

async fn find(backend: &Backend, params: Params<GenerateParams>) -> Result<Option<Found>> {
    let GenerateParams { count, seed } = params.rest;
    let work =
        backend.read_at_length("Listing sentences", &params.text_document.uri, move |view, analysis, _| {
            let mut found = Found { sentences: Vec::new(), halt: None, premise: premise(analysis) };
            let outcome = match seed {
                Some(seed) => analysis
                    .random_sentences(None, seed, &view.cancel)
                    .and_then(|all| found.take(all.take(count))),
                None => analysis.generate(count, &view.cancel).and_then(|all| found.take(all)),
            };
            Ok(Some(Found { halt: outcome.err(), ..found }))
        });
    work.await
}

pub(crate) async fn sentences(backend: &Backend, params: Params<GenerateParams>) -> Result<Option<Listing>> {
    let Some(Found { sentences, halt, premise }) = find(backend, params).await? else { return Ok(None) };
    let mut remarks = Vec::from_iter(premise);
    match halt {
        Some(halt) if sentences.is_empty() => return Err(refusal(halt)),
        Some(halt) => remarks.push(format!("the list ends early ({halt})")),
        None => {}
    }
    Ok(Some(Listing { sentences, remarks }))
}

/// A bare list has no room for a caveat, so that is shown as a message.
pub(crate) async fn generate(
    backend: &Backend,
    params: Params<GenerateParams>,
) -> Result<Option<Vec<String>>> {
    let Some(Found { sentences, halt, premise }) = find(backend, params).await? else { return Ok(None) };
    if let Some(premise) = premise {
        backend.client.show_message(MessageType::WARNING, as_plain_message(&premise)).await;
    }
    match halt {
        Some(halt) if sentences.is_empty() => Err(refusal(halt)),
        _ => Ok(Some(sentences)),
    }
}
