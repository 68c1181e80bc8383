//! Analysing a text that is only a step on the way, and is never written to the file.

use std::sync::Arc;

use grammar_syntax::{Document, Edit, Family, apply};

use crate::internal::for_printing;
use crate::reading::chosen_start::starting_at;
use crate::{Analysis, Refusal};

/// The analysis of the edited text. It keeps the start symbols if the caller chose them.
pub(crate) fn after_edits(analysis: &Analysis, edits: &[Edit]) -> Result<Analysis, Refusal> {
    let after =
        reread(&apply(&String::from(analysis.document().text()), edits), analysis.document().claim())?;
    let roots = analysis.grammar.roots().iter().map(|&root| analysis.name(root).to_owned());
    if analysis.has_chosen_start {
        starting_at(&after, &roots.collect::<Vec<_>>()).map(for_printing)
    } else {
        Ok(after)
    }
}

pub(crate) fn reread(text: &str, claim: Option<Family>) -> Result<Analysis, Refusal> {
    let analysis = Analysis::new(Arc::new(Document::claimed(text, claim)));
    analysis.map(for_printing).map_err(|unread| Refusal::Misread(unread.diagnostics[0].message.clone()))
}
