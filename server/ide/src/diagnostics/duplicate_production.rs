//! `duplicate-production`

use super::{Message, Report};
use crate::Analysis;

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    for &(repeat, first) in analysis.duplicates() {
        report.add(analysis.production_span(repeat), || {
            Message::about(
                analysis.grammar.head(repeat),
                format!("`{}` is written more than once", analysis.show_production(repeat)),
            )
            .related(analysis.production_span(first), "first written here".into())
        });
    }
}
