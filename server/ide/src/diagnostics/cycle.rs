//! `cycle`

use rustc_hash::FxHashSet;

use crate::Analysis;
use crate::findings::Message;
use crate::report::Report;
use crate::wording::derivations::show_cycle;
use crate::wording::phrases::show;

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    let cycles = analysis.cycles();
    let mut in_a_shown_cycle = FxHashSet::default();
    for production in cycles.productions().filter(|&production| analysis.is_alternative(production)) {
        let (head, span) = (analysis.grammar.head(production), analysis.production_span(production));
        if report.leaves_out(span, || in_a_shown_cycle.contains(&head)) {
            continue;
        }
        report.add(span, || {
            let way_back = cycles.next_symbol(production).and_then(|next| cycles.path(next, head));
            in_a_shown_cycle.extend(way_back.into_iter().flatten());
            let is_unit = analysis.grammar.body(production).len() == 1;
            let because = if is_unit { "" } else { ", since the other symbols here are nullable" };
            let text = format!(
                "`{}` derives itself{because}: {}",
                show(analysis, head),
                show_cycle(analysis, production)
            );
            let message = Message::about(head, text)
                .help("a cycle gives sentences infinitely many trees; `cfgls transform simplify` removes it");
            match cycles.next_symbol(production).filter(|&next| next != head) {
                Some(next) => {
                    message.related(analysis.span_of(next), format!("`{}` leads back", show(analysis, next)))
                }
                None => message,
            }
        });
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    #[test]
    fn a_cycle_may_pass_nullable_symbols() {
        reported(
            Code::Cycle,
            "S → SA | b\nA → a | ε\n",
            expect![[r#"
            «SA» `S` derives itself, since the other symbols here are nullable: S ⇒ SA ⇒ S
        "#]],
        );
        not_reported(Code::Cycle, "S → SA | b\nA → a\n");
    }
}
