//! `useless-production`

use super::non_generating::{first_dead_name, flaw, lead_to_cause};
use super::{Message, Report};
use crate::Analysis;

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    let (grammar, usefulness) = (&analysis.grammar, analysis.usefulness());
    let dead = grammar.nonterminals().filter(|&symbol| !usefulness.is_generating(symbol));
    let mut blocked: Vec<_> = dead.flat_map(|symbol| grammar.uses_of(symbol)).copied().collect();
    blocked.sort_unstable();
    blocked.dedup();
    for production in blocked.into_iter().filter(|&production| {
        usefulness.is_useful(grammar.head(production)) && analysis.sources.is_written(production)
    }) {
        let Some(blocker) = usefulness.blocker(grammar.body(production)) else { continue };
        let span = analysis.production_span(production);
        if report.leaves_out(span, || true) {
            continue;
        }
        report.add(span, || {
            let blocker = first_dead_name(analysis, blocker);
            let (shown, name) = (analysis.show_production(production), analysis.show(blocker));
            let text = format!("`{shown}` is never used in a sentence: `{name}` {}", flaw(analysis, blocker));
            lead_to_cause(analysis, blocker, Message::about(grammar.head(production), text))
        });
    }
}
