//! `unit-production`

use grammar_theory::unit_target;

use super::{Message, Report};
use crate::Analysis;

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    let grammar = &analysis.grammar;
    for production in
        grammar.productions().filter(|&production| unit_target(grammar.body(production)).is_some())
    {
        report.add(analysis.production_span(production), || {
            let text = format!("`{}` is a unit production", analysis.show_production(production));
            Message::about(grammar.head(production), text)
        });
    }
}
