//! `useless-production`

use super::non_generating::lead_to_cause;
use crate::Analysis;
use crate::findings::Message;
use crate::report::Report;
use crate::wording::non_generating::{first_dead_name, flaw};
use crate::wording::phrases::{show, show_production};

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
            let (shown, name) = (show_production(analysis, production), show(analysis, blocker));
            let text = format!("`{shown}` is never used in a sentence: `{name}` {}", flaw(analysis, blocker));
            lead_to_cause(analysis, blocker, Message::about(grammar.head(production), text))
        });
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    #[test]
    fn an_alternative_needs_all_its_symbols_to_generate() {
        reported(
            Code::UselessProduction,
            "S → a | bB\nB → bB\n",
            expect![[r#"
                «bB» `S → bB` is never used in a sentence: `B` never finishes
            "#]],
        );
        not_reported(Code::UselessProduction, "S → a | bB\nB → b\n");
    }
}
