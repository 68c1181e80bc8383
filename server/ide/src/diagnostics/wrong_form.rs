//! `wrong-form`

use crate::findings::Message;
use crate::marking::task::Outcome;
use crate::report::Report;

pub(super) fn check(outcome: &Outcome, report: &mut Report) {
    for (span, is_known, reason) in &outcome.lacks {
        if *is_known {
            report.add(*span, || Message::new(format!("the grammar is {reason}")));
        } else {
            report.add_mildly(*span, || Message::new(reason.clone()));
        }
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    #[test]
    fn the_production_that_breaks_it_is_marked() {
        reported(
            Code::WrongForm,
            "# cfgls: form=gnf,ll1,unambiguous\nS → a | SS\n",
            expect![[r#"
            «SS» the grammar is not in Greibach normal form: `S → SS` on line 2
            «a» the grammar is not LL(1): its table has 1 conflict
            «unambiguous» the grammar is ambiguous: `aaa` is a shortest sentence with two trees
        "#]],
        );
        not_reported(Code::WrongForm, "# cfgls: form=gnf,ll1,unambiguous\nS → aS | b\n");
    }
}
