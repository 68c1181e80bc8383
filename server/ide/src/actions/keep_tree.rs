//! Decide between two trees: which operator binds tighter, to which side one groups, or where an `else` goes.

use super::{Cursor, Offers, QUICK_FIX, REWRITE};
use crate::Code;
use crate::transformations::mending::choices::choices;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    // A file with code is mended by declarations.
    if analysis.file_format().has_code(analysis) || offers.obstacle().is_some() {
        return;
    }
    let conflict = offers.noticed(Code::Conflict);
    for &production in &cursor.productions {
        let (head, body) = (analysis.grammar.head(production), analysis.grammar.body(production));
        if body.len() < 2 || !analysis.usefulness().keeps(&analysis.grammar, production) {
            continue;
        }
        for choice in choices(analysis, head, false) {
            if choice.about.iter().any(|it| it == body) {
                let kind = if conflict.is_some() { QUICK_FIX } else { REWRITE };
                offers
                    .add(kind, choice.title.clone(), move |analysis, cancel| choice.edits(analysis, cancel))
                    .fixes = conflict;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn one_decision_leaves_the_others_open() {
        applied(
            "Make `*` bind tighter than `+`",
            "E -> E $0+ E | E * E | ( E ) | id\n",
            expect![[r#"
            E -> E + E | T
            T -> T * T | ( E ) | id
        "#]],
        );
        applied(
            "Make `-` group to the right",
            "E -> E $0- E | id\n",
            expect![[r#"
            E -> id - E | id
        "#]],
        );
        not_offered("Make `", "E -> E $0+ T | T\nT -> id\n");
    }

    #[test]
    fn an_else_goes_to_the_nearest_if_through_other_rules() {
        applied(
            "Give `'else'` to the nearest `'if'`",
            "stmt -> cond | loop | 'x'\ncond -> $0'if' stmt | 'if' stmt 'else' stmt\nloop -> 'while' stmt\n",
            expect![[r#"
                stmt -> cond | loop | 'x'
                matched_stmt -> matched_cond | matched_loop | 'x'
                cond -> 'if' stmt | 'if' matched_stmt 'else' stmt
                matched_cond -> 'if' matched_stmt 'else' matched_stmt
                loop -> 'while' stmt
                matched_loop -> 'while' matched_stmt
            "#]],
        );
    }
}
