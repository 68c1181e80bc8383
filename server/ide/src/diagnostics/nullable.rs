//! `nullable`

use super::{Message, Report};
use crate::Analysis;

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    for symbol in analysis.named() {
        let Some(witness) = analysis.nullable().witness(symbol) else { continue };
        report.add(analysis.span_of(symbol), || {
            let text = format!(
                "`{}` is nullable: {}",
                analysis.show(symbol),
                analysis.show_empty_derivation(symbol)
            );
            let cause = if analysis.grammar.body(witness).is_empty() {
                "the empty body"
            } else {
                "every symbol here is nullable"
            };
            Message::about(symbol, text).related(analysis.production_span(witness), cause.into())
        });
    }
}
