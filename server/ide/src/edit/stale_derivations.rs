//! A written derivation that an edit makes untrue stays, as a plain comment.

use grammar_syntax::internal::STALE_PIN_MARK;
use grammar_syntax::{Document, Edit, Span, apply};

use super::edits_from;
use crate::Analysis;
use crate::sentences::written_derivation::first_fault;

/// `edits`, and what marks those pins. `model` is a file in the notation of the result.
pub(super) fn with_marks(analysis: &Analysis, model: &Document, text: &str, edits: Vec<Edit>) -> Vec<Edit> {
    if analysis.task().derivations.is_empty() {
        return edits;
    }
    let result = apply(text, &edits);
    let Ok(after) = Analysis::new(model.with_text(&result).into()) else { return edits };
    let is_wrong = |file: &Analysis, pin: Span| first_fault(file, pin).is_some_and(|fault| fault.is_wrong);
    let pins = analysis.task().derivations.iter().zip(&after.task().derivations);
    let broken = pins.filter(|&(&old, &new)| !is_wrong(analysis, old) && is_wrong(&after, new));
    let mark = |(_, new): (_, &Span)| {
        Some(Edit::insert(result[..new.start as usize].rfind("cfgls:")? as u32, STALE_PIN_MARK.to_owned()))
    };
    let marks: Vec<Edit> = broken.filter_map(mark).collect();
    if marks.is_empty() { edits } else { edits_from(text, apply(&result, &marks)) }
}
