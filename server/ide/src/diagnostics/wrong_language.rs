//! `wrong-language`

use crate::Analysis;
use crate::findings::Message;
use crate::marking::task::Outcome;
use crate::report::Report;
use crate::wording::phrases::show_production;

pub(super) fn check(analysis: &Analysis, outcome: &Outcome, report: &mut Report) {
    let (Some((pin, _)), Some(feedback)) = (&analysis.task().language, &outcome.feedback) else { return };
    report.add(*pin, || {
        let mut message = Message::new(format!("the grammar has another language: {}", feedback.summary));
        message.help = Some(feedback.details.join("\n")).filter(|help| !help.is_empty());
        message
    });
    if let Some(production) = feedback.blamed {
        report.add_mildly(analysis.production_span(production), || {
            // An editor does not show the help of the other message.
            let example = feedback.derivation.as_ref().map_or(String::new(), |it| format!(": {it}"));
            let text = format!(
                "`{}` is most to blame for the extra sentences{example}",
                show_production(analysis, production)
            );
            Message::about(analysis.grammar.head(production), text)
        });
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    #[test]
    fn both_sides_are_told_and_a_production_is_blamed() {
        reported(
            Code::WrongLanguage,
            "# cfgls: language { a^n b^n : n >= 0 }\nS → aSb | aS | ab\n",
            expect![[r#"
                «{ a^n b^n : n >= 0 }» the grammar has another language: `ε` is missing, and `aab`, `aaab`, `aaaab`, `aaabb`, `aaaaab` and more are extra
                «aS» `S → aS` is most to blame for the extra sentences: `aab` is derived as `S ⇒ aS ⇒ aab`
            "#]],
        );
        reported(
            Code::WrongLanguage,
            "# cfgls: language { a^n b^n : n >= 0 }\nS → aSb | ab\n",
            expect![[r#"
                «{ a^n b^n : n >= 0 }» the grammar has another language: only ε is missing
            "#]],
        );
        reported(
            Code::WrongLanguage,
            "# cfgls: language a*\nS → aS\n",
            expect![[r#"
            «a*» the grammar has another language: it generates nothing, so `ε`, `a`, `aa`, `aaa`, `aaaa` and more are missing
        "#]],
        );
        not_reported(Code::WrongLanguage, "# cfgls: language { a^n b^n : n >= 0 }\nS → aSb | ε\n");
    }
}
