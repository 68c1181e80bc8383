//! Merge a rule into one that derives alike, if its name says nothing.

use grammar_theory::internal::{Change, Extent};

use super::{Cursor, Offers, tidy_one_place};
use crate::transformations::tidy::names::may_say_nothing;
use crate::wording::phrases::show;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    let Some((head, _)) = cursor.heads().find(|&(head, _)| may_say_nothing(analysis.name(head))) else {
        return;
    };
    tidy_one_place::offer(offers, Extent::Alike(head), |change| {
        let Change::Merged { symbol, into } = change else { return None };
        Some(format!(
            "Merge `{}` into `{}`, which derives alike",
            show(analysis, symbol),
            show(analysis, into)
        ))
    });
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn names_that_say_something_stay_apart() {
        applied(
            "Merge",
            "S → aA | bB\nA → cA | d\n$0B → cB | d\n",
            expect![[r#"
            S → aA | bA
            A → cA | d
        "#]],
        );
        not_offered("Merge", "date -> day month\nday -> 'n'\n$0month -> 'n'\n");
    }
}
