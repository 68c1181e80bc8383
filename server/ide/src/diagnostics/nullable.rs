//! `nullable`

use crate::Analysis;
use crate::findings::Message;
use crate::report::Report;
use crate::wording::derivations::show_empty_derivation;
use crate::wording::phrases::show;

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    for symbol in analysis.named() {
        let Some(witness) = analysis.nullable().witness(symbol) else { continue };
        report.add(analysis.span_of(symbol), || {
            let text = format!(
                "`{}` is nullable: {}",
                show(analysis, symbol),
                show_empty_derivation(analysis, symbol)
            );
            let cause = if analysis.grammar.body(witness).is_empty() {
                "the empty body"
            } else {
                "every symbol here is nullable"
            };
            Message::about(symbol, text).related(analysis.production_span(witness), cause.into())
        });
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    #[test]
    fn each_has_its_derivation() {
        reported(
            Code::Nullable,
            "S → AA | b\nA → a | ε\n",
            expect![[r#"
            «S» `S` is nullable: S ⇒ AA ⇒ A ⇒ ε
            «A» `A` is nullable: A ⇒ ε
        "#]],
        );
        not_reported(Code::Nullable, "S → AA | b\nA → a\n");
    }
}
