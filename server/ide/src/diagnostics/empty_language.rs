//! `empty-language`

use super::non_generating::lead_to_cause;
use crate::Analysis;
use crate::findings::Message;
use crate::report::Report;
use crate::wording::non_generating::reason;
use crate::wording::phrases::show;

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    for &start in analysis.grammar.roots().iter().filter(|&&root| !analysis.usefulness().is_generating(root))
    {
        report.add(analysis.span_of(start), || {
            let (name, reason) = (show(analysis, start), reason(analysis, start));
            let text = format!(
                "the language is empty, since the start symbol `{name}` never derives a sentence: {reason}"
            );
            lead_to_cause(analysis, start, Message::about(start, text))
        });
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    #[test]
    fn the_start_must_derive_a_sentence() {
        reported(
            Code::EmptyLanguage,
            "S → aS\n",
            expect![[r#"
            «S» the language is empty, since the start symbol `S` never derives a sentence: its only alternative needs `S` again
        "#]],
        );
        not_reported(Code::EmptyLanguage, "S → aS | b\n");
    }
}
