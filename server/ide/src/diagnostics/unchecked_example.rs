//! `failed-example`, as information, on a comment that seems meant as an example and tests nothing.

use grammar_syntax::{Comment, CommentKind, comment_text};

use crate::Analysis;
use crate::findings::Message;
use crate::report::Report;
use crate::symbols::characters::members;

const SEPARATORS: [char; 3] = [',', ';', '|'];
/// A longer comment is prose.
const LONGEST_COMMENT: usize = 1_000;

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    // Slicing the rope for each of thousands of comments would take as long as the rest of a keystroke.
    let (mut chunk, mut chunk_start) = ("", 0);
    for comment in analysis.tree().comments.iter().filter(|comment| comment.span.len() <= LONGEST_COMMENT) {
        let (start, end) = (comment.span.start as usize, comment.span.end as usize);
        if start >= chunk_start + chunk.len() {
            (chunk, chunk_start, _, _) = analysis.document().text().chunk_at_byte(start);
        }
        let in_chunk = chunk.get(start - chunk_start..end - chunk_start);
        let written = in_chunk.map_or_else(|| analysis.document().slice(comment.span), Into::into);
        if let Some(message) = complaint(analysis, comment, &written) {
            report.add_mildly(comment.span, || message);
        }
    }
}

fn complaint(analysis: &Analysis, comment: &Comment, written: &str) -> Option<Message> {
    let (label, sentence) = comment_text(written).split_once(':')?;
    let meant = ["accept", "reject"].into_iter().find(|word| is_a_form_of(word, label.trim()))?;
    if comment.kind != CommentKind::Example {
        let text =
            format!("this is not checked: an example has a line of its own, which starts with `{meant}:`");
        return Some(Message::new(text));
    }
    let separator =
        SEPARATORS.into_iter().find(|&sign| sentence.contains(sign) && !can_be_read(analysis, sign))?;
    let text = format!("this `{meant}:` is read as one sentence, and no terminal has a `{separator}`");
    Some(Message::new(text).help("give each example a line of its own"))
}

/// `Accept`, `accepts` or `ACCEPTED`.
fn is_a_form_of(word: &str, label: &str) -> bool {
    label.split_at_checked(word.len()).is_some_and(|(stem, ending)| {
        stem.eq_ignore_ascii_case(word)
            && ["", "s", "ed"].iter().any(|known| known.eq_ignore_ascii_case(ending))
    })
}

fn can_be_read(analysis: &Analysis, sign: char) -> bool {
    analysis.terminals().any(|terminal| match analysis.class(terminal) {
        Some(set) => members(&set).take_while(|&member| member <= sign).any(|member| member == sign),
        None => analysis.name(terminal).contains(sign) || analysis.pattern(terminal).is_some(),
    })
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    #[test]
    fn an_example_that_tests_nothing_says_so() {
        reported(
            Code::FailedExample,
            "# Accept: ba\n# reject: a, ab\nS → aSb | ε\n",
            expect![[r#"
            «# Accept: ba» this is not checked: an example has a line of its own, which starts with `accept:`
            «# reject: a, ab» this `reject:` is read as one sentence, and no terminal has a `,`
        "#]],
        );
        not_reported(Code::FailedExample, "# Acceptance: none\n# reject: a ,\nS → a , a\n");
    }
}
