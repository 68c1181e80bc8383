//! `non-generating`

use grammar_theory::Nonterminal;

use super::effects::is_a_cause;
use crate::Analysis;
use crate::findings::Message;
use crate::report::Report;
use crate::wording::non_generating::{flaw, reason};
use crate::wording::phrases::show;

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    let dead = analysis.named().filter(|&symbol| !analysis.usefulness().is_generating(symbol));
    let (roots, effects): (Vec<_>, Vec<_>) = dead.partition(|&symbol| analysis.root_cause(symbol) == symbol);
    for symbol in roots.into_iter().chain(effects) {
        for rule in analysis.rules_of(symbol) {
            let span = rule.head.span.to(rule.span);
            if report.leaves_out(span, || !is_a_cause(analysis, symbol)) {
                continue;
            }
            report.add(span, || {
                let text = format!(
                    "`{}` never derives a sentence: {}",
                    show(analysis, symbol),
                    reason(analysis, symbol)
                );
                lead_to_cause(analysis, symbol, Message::about(symbol, text))
            });
        }
    }
}

/// Points at the one mistake behind the non-generating `symbol`, and says how to mend it.
pub(super) fn lead_to_cause(analysis: &Analysis, symbol: Nonterminal, message: Message) -> Message {
    let root = analysis.root_cause(symbol);
    let name = show(analysis, root);
    let mend = if analysis.grammar.is_defined(root) { "an alternative that ends" } else { "a rule" };
    let can_remove = analysis.usefulness().is_generating(analysis.grammar.start());
    let help = format!(
        "give `{name}` {mend}{}",
        if can_remove { ", or run `cfgls transform remove-useless`" } else { "" }
    );
    if message.symbol == Some(root) {
        let again = analysis.grammar.productions_of(root).first().and_then(|&production| {
            let mut symbols = analysis.placed_symbols(production);
            symbols
                .find(|&(other, _)| analysis.usefulness().blocker(&[other]).is_some())
                .map(|(_, span)| span)
        });
        return match again {
            Some(span) => message.related(span, "the derivation never gets past this".into()).help(help),
            None => message.help(help),
        };
    }
    message.related(analysis.span_of(root), format!("`{name}` {}", flaw(analysis, root))).help(help)
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    #[test]
    fn the_cause_comes_before_its_effects() {
        reported(
            Code::NonGenerating,
            "S → a | A\nA → aB\nB → bB\n",
            expect![[r#"
                «B → bB» `B` never derives a sentence: its only alternative needs `B` again
                «A → aB» `A` never derives a sentence: its only alternative needs `B`, which never finishes
            "#]],
        );
        not_reported(Code::NonGenerating, "S → a | A\nA → aB\nB → bB | b\n");
    }
}
