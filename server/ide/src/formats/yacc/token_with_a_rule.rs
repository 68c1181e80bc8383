//! `syntax-error` on a declared token that has a rule.

use grammar_syntax::MarkKind;

use crate::Analysis;
use crate::findings::Message;
use crate::report::Report;
use crate::wording::phrases::show;

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    let document = analysis.document();
    for mark in &document.tree().marks {
        if let MarkKind::Token(name) = mark.kind
            && let Some(head) = analysis.symbols.head_named(document, name)
        {
            let text = || {
                format!("`{}` is a token, by this declaration, and cannot have a rule", show(analysis, head))
            };
            report.add(mark.span, || {
                Message::about(head, text()).related(analysis.span_of(head), "its rule".to_owned())
            });
        }
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    #[test]
    fn a_token_has_no_rule() {
        reported(
            Code::SyntaxError,
            "%token N\n%%\ns : N { f(); } ;\nN : 'n' ;\n",
            expect![[r#"
            «N» `N` is a token, by this declaration, and cannot have a rule
        "#]],
        );
        not_reported(Code::SyntaxError, "%token N\n%%\ns : N { f(); } ;\n");
    }
}
