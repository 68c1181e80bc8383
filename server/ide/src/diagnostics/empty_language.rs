//! `empty-language`

use super::non_generating::{lead_to_cause, reason};
use super::{Message, Report};
use crate::Analysis;

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    for &start in analysis.grammar.roots().iter().filter(|&&root| !analysis.usefulness().is_generating(root))
    {
        report.add(analysis.span_of(start), || {
            let (name, reason) = (analysis.show(start), reason(analysis, start));
            let text = format!(
                "the language is empty, since the start symbol `{name}` never derives a sentence: {reason}"
            );
            lead_to_cause(analysis, start, Message::about(start, text))
        });
    }
}
