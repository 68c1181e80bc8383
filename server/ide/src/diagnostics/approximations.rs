//! `ignored-text` on what is read only roughly.

use grammar_syntax::NoteKind;

use super::{Message, Report};
use crate::Analysis;
use crate::lowering::HelperKind;
use crate::one_line::one_line;
use crate::phrases::clipped;

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    for (symbol, helper) in
        analysis.helpers().filter(|(_, helper)| matches!(helper.kind, HelperKind::LooseException(_)))
    {
        report.add(helper.span, || {
            let kept = analysis.production_span(analysis.grammar.productions_of(symbol)[0]);
            let kept = clipped(one_line(analysis.document(), kept).into());
            Message::about(helper.owner, format!("`{}` is read as `{kept}`", analysis.show(symbol))).help(
                "an exception is exact only between sets of literals and classes; edits keep it as it is",
            )
        });
    }
    for note in analysis.tree().notes.iter().filter(|note| note.kind == NoteKind::Prose) {
        report.add(note.span, || {
            Message::new("this description is read as one terminal")
                .help("write it as a class, or between question marks")
        });
    }
}
