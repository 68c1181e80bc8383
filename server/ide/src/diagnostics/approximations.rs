//! `ignored-text` on what is read only roughly.

use grammar_syntax::FormatNoteKind;
use grammar_theory::Nonterminal;

use super::{Message, Report};
use crate::Analysis;
use crate::lowering::{Helper, HelperKind};
use crate::one_line::one_line;
use crate::phrases::clipped;

impl Analysis {
    /// Says so if the language that cfgls works with is larger than the one that is written.
    pub fn approximation(&self) -> Option<String> {
        loose_exceptions(self).next().map(|(symbol, _)| how_it_is_read(self, symbol))
    }
}

fn loose_exceptions(analysis: &Analysis) -> impl Iterator<Item = (Nonterminal, Helper)> {
    analysis.helpers().filter(|(_, helper)| matches!(helper.kind, HelperKind::LooseException(_)))
}

fn how_it_is_read(analysis: &Analysis, exception: Nonterminal) -> String {
    let kept = analysis.production_span(analysis.grammar.productions_of(exception)[0]);
    let kept = clipped(one_line(analysis.document(), kept).into());
    format!("`{}` is read as `{kept}`", analysis.show(exception))
}

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    for (symbol, helper) in loose_exceptions(analysis) {
        report.add(helper.span, || {
            Message::about(helper.owner, how_it_is_read(analysis, symbol)).help(
                "an exception is exact only between sets of literals and classes; edits keep it as it is",
            )
        });
    }
    for note in analysis.tree().notes.iter().filter(|note| note.kind == FormatNoteKind::Prose) {
        report.add(note.span, || {
            Message::new("this description is read as one terminal")
                .help("write it as a class, or between question marks")
        });
    }
}
