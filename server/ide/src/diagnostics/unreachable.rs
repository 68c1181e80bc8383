//! `unreachable`

use grammar_theory::Nonterminal;

use super::non_generating::lead_to_cause;
use crate::Analysis;
use crate::findings::Message;
use crate::reading::start::rival_that_reaches;
use crate::report::Report;
use crate::wording::phrases::show;
use crate::wording::unreachable::{Cause, cause, in_words, is_unused};

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    for symbol in analysis.named().filter(|&symbol| analysis.usefulness().is_unreachable(symbol)) {
        for rule in analysis.rules_of(symbol) {
            let span = rule.head.span.to(rule.span);
            if !report.leaves_out(span, || !is_unused(analysis, symbol)) {
                report.add(span, || describe(analysis, symbol));
            }
        }
    }
}

fn describe(analysis: &Analysis, symbol: Nonterminal) -> Message {
    let name = show(analysis, symbol);
    let start = match analysis.grammar.roots() {
        [only] => format!("`{}`", show(analysis, *only)),
        _ => "every start symbol".to_owned(),
    };
    let cause = cause(analysis, symbol);
    let text = format!("`{name}` is unreachable from {start}: {}", in_words(analysis, symbol, cause));
    let message = Message::about(symbol, text);
    let message = match cause {
        Cause::Blocked(_, blocker) => return lead_to_cause(analysis, blocker, message),
        Cause::Unused(top) if top == symbol => message,
        Cause::Unused(top) => {
            message.related(analysis.span_of(top), format!("no other rule uses `{}`", show(analysis, top)))
        }
        Cause::Among(production) => {
            message.related(analysis.production_span(production), "used here, out of reach too".into())
        }
    };
    message.help(match rival_that_reaches(analysis, symbol).map(|rival| show(analysis, rival)) {
        Some(better) => format!(
            "if `{better}` is the start symbol, add the line `{}`",
            analysis.document().start_line(&better)
        ),
        None => format!("use `{name}` in a reachable rule, or run `cfgls transform remove-useless`"),
    })
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    #[test]
    fn a_symbol_beside_a_non_generating_one_is_out_of_reach() {
        reported(
            Code::Unreachable,
            "S → AB | a\nA → a\nB → bB\n",
            expect![[r#"
                «A → a» `A` is unreachable from `S`: the way to it goes through `S → AB`, where `B` never finishes
            "#]],
        );
        not_reported(Code::Unreachable, "S → AB | a\nA → a\nB → b\n");
    }
}
