//! Remove a production that the others derive.

use grammar_theory::internal::{Change, Extent};

use super::{Cursor, Offers, tidy_one_place};
use crate::wording::phrases::{show, show_body};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    let &[production] = &cursor.productions[..] else { return };
    let has_others = analysis.grammar.productions_of(analysis.grammar.head(production)).len() > 1;
    if !has_others || analysis.file_format().has_code(analysis) {
        return;
    }
    tidy_one_place::offer(offers, Extent::Derived(production), |change| {
        let Change::Derived { head, body, through } = change else { return None };
        let (head, [body, through]) =
            (show(analysis, head), [body, through].map(|it| show_body(analysis, &it)));
        // A duplicate has a fix of its own.
        (body != through).then(|| format!("Remove `{head} → {body}`, which `{through}` derives"))
    });
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn the_others_must_derive_it_without_its_help() {
        applied(
            "Remove `S",
            "S → aSb | $0ab | ε\n",
            expect![[r#"
            S → aSb | ε
        "#]],
        );
        not_offered("Remove `S", "S → SS | a | $0ε\n");
    }
}
