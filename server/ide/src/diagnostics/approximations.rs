//! `ignored-text` on what is read only roughly.

use grammar_syntax::FormatNoteKind;

use crate::Analysis;
use crate::findings::Message;
use crate::report::Report;
use crate::wording::approximation::{how_it_is_read, loose_exceptions};

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    for (symbol, helper) in loose_exceptions(analysis) {
        report.add(helper.span, || {
            Message::about(helper.owner, how_it_is_read(analysis, symbol)).help(
                "an exception is exact only between sets of literals and classes; edits keep it as it is",
            )
        });
    }
    for note in analysis.tree().notes.iter().filter(|note| note.kind == FormatNoteKind::Prose) {
        report.add(note.span, || {
            Message::new("this description is read as one terminal")
                .help("write it as a class, or between question marks")
        });
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    #[test]
    fn an_exception_is_exact_only_between_sets() {
        reported(
            Code::IgnoredText,
            "word ::= [a-z]+ - \"if\"\n",
            expect![[r#"
            «[a-z]+ - "if"» `[a-z]+ - "if"` is read as `[a-z]+`
        "#]],
        );
        not_reported(Code::IgnoredText, "letter ::= [a-z] - \"q\"\n");
    }
}
