//! `syntax-error`

use grammar_syntax::internal::syntax_errors;
use grammar_syntax::{CommentKind, Span, pins_in};

use crate::findings::Message;
use crate::report::Report;
use crate::wording::phrases::clipped;
use crate::wording::syntax_error::describe;
use crate::{Analysis, Code, plural};

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    for (span, message) in &analysis.task().errors {
        report.add(*span, || Message::new(message.clone()));
    }
    let document = analysis.document();
    if !report_as_one_layout(analysis, report) {
        for (span, error) in syntax_errors(document) {
            report.add(span, || describe(document, span, error));
        }
    }
    for comment in document.tree().comments.iter().filter(|comment| comment.kind == CommentKind::Pin) {
        let text = document.slice(comment.span);
        for pin in
            pins_in(&text).into_iter().filter(|pin| pin.is_allow() && pin.value.parse::<Code>().is_err())
        {
            let span =
                Span { start: comment.span.start + pin.span.start, end: comment.span.start + pin.span.end };
            report.add(span, || {
                Message::new(format!("there is no diagnostic `{}` to allow", clipped(pin.value.into())))
            });
        }
    }
}

/// Many errors in few rules suggest a layout that cfgls does not know, so they are reported as one. Returns whether
/// they were.
fn report_as_one_layout(analysis: &Analysis, report: &mut Report) -> bool {
    const FEWEST_ERRORS: usize = 3;
    const MOST_SLIPS: usize = 10;
    const MOST_RELATED: usize = 50;
    let document = analysis.document();
    let count = syntax_errors(document).count();
    if count < FEWEST_ERRORS || (count <= MOST_SLIPS && count * 2 <= analysis.tree().rules.len()) {
        return false;
    }
    let mut places: Vec<_> = syntax_errors(document).collect();
    places.sort_by_key(|(span, _)| *span);
    let mut places = places.into_iter();
    let Some((first, error)) = places.next() else { return false };
    report.add(first, || {
        let mut message = describe(document, first, error);
        message.text += &format!(", and {} cannot be read", plural(count - 1, "later place"));
        places.take(MOST_RELATED).fold(message, |message, (span, error)| {
            message.related(span, describe(document, span, error).text)
        })
    });
    true
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    #[test]
    fn a_rule_needs_its_arrow() {
        reported(
            Code::SyntaxError,
            "S -> a A\nA - b\n",
            expect![[r#"
            «-» expected `->`, found `-`
        "#]],
        );
        not_reported(Code::SyntaxError, "S -> a A\nA -> b\n");
    }
}
