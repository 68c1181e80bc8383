//! `duplicate-production`

use crate::Analysis;
use crate::findings::Message;
use crate::report::Report;
use crate::wording::phrases::show_production;

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    for &(repeat, first) in analysis.duplicates() {
        report.add(analysis.production_span(repeat), || {
            Message::about(
                analysis.grammar.head(repeat),
                format!("`{}` is written more than once", show_production(analysis, repeat)),
            )
            .related(analysis.production_span(first), "first written here".into())
        });
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    #[test]
    fn the_repeat_is_marked() {
        reported(
            Code::DuplicateProduction,
            "S → ab | c | ab\n",
            expect![[r#"
            «ab» `S → ab` is written more than once
        "#]],
        );
        not_reported(Code::DuplicateProduction, "S → ab | c | ba\n");
    }
}
