//! `unit-production`

use grammar_theory::{Production, unit_target};

use super::{Message, Report};
use crate::Analysis;

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    let grammar = &analysis.grammar;
    let is_unit = |&production: &Production| {
        unit_target(grammar.body(production)).is_some_and(|target| !analysis.is_helper(target))
            && analysis.is_alternative(production)
    };
    for production in grammar.productions().filter(is_unit) {
        if report.only_counts() {
            report.left_out += 1;
            continue;
        }
        report.add(analysis.production_span(production), || {
            let text = format!("`{}` is a unit production", analysis.show_production(production));
            Message::about(grammar.head(production), text)
        });
    }
}
