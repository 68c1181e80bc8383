//! `left-recursion`

use crate::findings::Message;
use crate::report::Report;
use crate::wording::derivations::show_left_recursion;
use crate::wording::phrases::show;
use crate::{Analysis, Code};

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    // The format then reports it under a code of its own.
    if analysis.file_format().refuses(Code::LeftRecursion) {
        return;
    }
    let recursion = analysis.left_recursion();
    for production in recursion.productions().filter(|&production| analysis.is_alternative(production)) {
        report.add(analysis.production_span(production), || {
            let head = analysis.grammar.head(production);
            let next = recursion.next_symbol(production).unwrap_or(head);
            let clause = if analysis.grammar.body(production)[0] == next.into() {
                ""
            } else {
                " behind nullable symbols"
            };
            let path = show_left_recursion(analysis, production);
            let text = format!("`{}` is left-recursive{clause}: {path}", show(analysis, head));
            let message = Message::about(head, text)
                .help("run `cfgls transform remove-left-recursion` for a top-down parser");
            if next == head {
                message
            } else {
                message.related(analysis.span_of(next), format!("`{}` leads back", show(analysis, next)))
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
    fn it_may_be_indirect() {
        reported(
            Code::LeftRecursion,
            "S → Aa | b\nA → Sc\n",
            expect![[r#"
            «Aa» `S` is left-recursive: S ⇒ Aa ⇒ Sca
            «Sc» `A` is left-recursive: A ⇒ Sc ⇒ Aac
        "#]],
        );
        not_reported(Code::LeftRecursion, "S → aA | b\nA → Sc\n");
    }
}
