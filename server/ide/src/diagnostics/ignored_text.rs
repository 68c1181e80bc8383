//! `ignored-text`

use crate::Analysis;
use crate::findings::Message;
use crate::report::Report;
use crate::wording::phrases::listed;

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    super::approximations::check(analysis, report);
    let frame = analysis.document().frame();
    let Some(&first) = frame.with_words.first() else { return };
    report.add(first, || {
        let mut ranges: Vec<(usize, usize)> = Vec::new();
        for span in &frame.with_words {
            let (from, to) = (analysis.line_number(span.start), analysis.line_number(span.end));
            match ranges.last_mut() {
                Some((_, end)) if from <= *end + 1 => *end = to,
                _ => ranges.push((from, to)),
            }
        }
        let shown = |&(from, to): &(usize, usize)| {
            if from == to { from.to_string() } else { format!("{from}–{to}") }
        };
        let text = match ranges[..] {
            [(from, to)] if from == to => format!("line {from} is not a rule, and is passed over"),
            _ => format!("lines {} are not rules, and are passed over", listed(ranges.iter().map(shown))),
        };
        let help = if frame.words().next().is_some() {
            "edits keep the lists of symbols and the start symbol there true, and the rest as it is"
        } else {
            "edits keep such text as it is, like a comment"
        };
        Message::new(text).help(help)
    });
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    #[test]
    fn a_title_is_passed_over_and_a_comment_needs_no_hint() {
        reported(
            Code::IgnoredText,
            "Homework three\n\nS → aS | b\n",
            expect![[r#"
            «Homework three» line 1 is not a rule, and is passed over
        "#]],
        );
        not_reported(Code::IgnoredText, "# Homework three\n\nS → aS | b\n");
    }
}
