//! `failed-example`, on the first wrong step of a derivation in the pin `derive`.

use crate::Analysis;
use crate::findings::Message;
use crate::report::Report;
use crate::sentences::written_derivation::first_fault;

/// Each costs a pass over the grammar's names.
const MOST_CHECKED: usize = 100;

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    if analysis.is_broken() {
        return;
    }
    for fault in
        analysis.task().derivations.iter().take(MOST_CHECKED).filter_map(|&pin| first_fault(analysis, pin))
    {
        if fault.is_wrong {
            report.add(fault.span, || Message::new(fault.message));
        } else {
            report.add_mildly(fault.span, || Message::new(fault.message));
        }
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    #[test]
    fn the_first_wrong_step_says_what_could_follow() {
        reported(
            Code::FailedExample,
            "S → aSb | ε\n# cfgls: derive S => aSb => aab => b\n",
            expect![[r#"
                «aab» `aab` does not follow from `aSb` in one step, but `aaSbb`, `ab` can
            "#]],
        );
        not_reported(
            Code::FailedExample,
            "S → aSb | ε\n# cfgls: derive S ⇒ aSb ⇒ ab\n# cfgls: derive S ⇒ ε\n",
        );
        not_reported(
            Code::FailedExample,
            "Sum -> Sum '+' Sum | 'id'\n# cfgls: derive Sum ⇒ Sum+Sum ⇒ id + Sum ⇒ id '+' id\n",
        );
    }
}
