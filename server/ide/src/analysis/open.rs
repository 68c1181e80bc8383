//! From a document to its analysis, or to the reason why it has none.

use std::sync::Arc;

use grammar_syntax::{Document, Foreign};

use crate::reading::start;
use crate::symbols::lowering::lower;
use crate::{Analysis, Diagnostic};

/// A file that gives no grammar.
#[derive(Clone, Debug)]
pub struct Unread {
    /// It does not look meant as a grammar, so an editor should say nothing.
    pub is_other_content: bool,
    /// Never empty.
    pub diagnostics: Vec<Diagnostic>,
}

pub(crate) fn open(document: Arc<Document>) -> Result<Analysis, Unread> {
    let foreign = document.foreign();
    if let Some(unread) = Unread::for_other_tool(&document, foreign) {
        return Err(unread);
    }
    if let Some(unread) = Unread::past_a_limit(&document) {
        return Err(unread);
    }
    if let Some(foreign) = foreign {
        return Err(Unread::because(&document, foreign));
    }
    let lowered = lower(&document).ok_or_else(|| Unread::because(&document, Foreign::Blank))?;
    if let Some(count) = lowered.excess {
        return Err(Unread::too_many_copies(count));
    }
    let mut analysis = Analysis::of_lowered(document, lowered);
    if let Some(inferred) = start::infer(&analysis) {
        analysis.grammar = analysis.grammar.with_roots(&[inferred.start.head]);
        analysis.inferred_start = Some(inferred);
    }
    Ok(analysis)
}
