//! `unit-production`

use grammar_theory::{Production, unit_target};

use crate::findings::Message;
use crate::report::Report;
use crate::wording::phrases::show_production;
use crate::{Analysis, Severity};

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    let grammar = &analysis.grammar;
    let is_unit = |&production: &Production| {
        unit_target(grammar.body(production)).is_some_and(|target| !analysis.is_helper(target))
            && analysis.is_alternative(production)
    };
    let level =
        if analysis.file_format().is_for_real_languages() { Severity::Hint } else { Severity::Information };
    for production in grammar.productions().filter(is_unit) {
        if report.is_for_an_editor && !analysis.usefulness().keeps(grammar, production) {
            continue;
        }
        if report.only_counts() {
            report.left_out += 1;
            continue;
        }
        report.add_as(level, analysis.production_span(production), || {
            let text = format!("`{}` is a unit production", show_production(analysis, production));
            Message::about(grammar.head(production), text)
        });
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    #[test]
    fn a_lone_terminal_is_no_unit() {
        reported(
            Code::UnitProduction,
            "S → A | aS\nA → b\n",
            expect![[r#"
            «A» `S → A` is a unit production
        "#]],
        );
        not_reported(Code::UnitProduction, "S → b | aS\n");
    }
}
