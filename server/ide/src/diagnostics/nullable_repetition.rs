//! `nullable-repetition`

use crate::findings::Message;
use crate::report::Report;
use crate::symbols::empty_round::empty_round;
use crate::wording::phrases::show;
use crate::{Analysis, Code};

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    for (symbol, helper) in analysis.helpers() {
        let Some(branch) = empty_round(analysis, symbol) else { continue };
        let message = || {
            let effect = analysis.file_format().effect_of_an_empty_round();
            let text = format!("`{}` repeats something that can be empty, {effect}", show(analysis, symbol));
            let message =
                Message::about(helper.owner, text).help("make each round take at least one terminal");
            if analysis.production_span(branch) == helper.span {
                return message;
            }
            message.related(analysis.production_span(branch), "this is nullable".into())
        };
        if analysis.file_format().refuses(Code::NullableRepetition) {
            report.add_as_error(helper.span, message)
        } else {
            report.add(helper.span, message)
        }
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    #[test]
    fn each_round_must_take_a_terminal() {
        reported(
            Code::NullableRepetition,
            "list ::= ( \"a\"? )*\n",
            expect![[r#"
            «( "a"? )*» `( "a"? )*` repeats something that can be empty, so a sentence has infinitely many trees
        "#]],
        );
        not_reported(Code::NullableRepetition, "list ::= ( \"a\"? \"b\" )*\n");
    }
}
