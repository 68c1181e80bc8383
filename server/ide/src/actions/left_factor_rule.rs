//! Left-factor the alternatives of one head.

use grammar_theory::Refactoring;
use rustc_hash::FxHashMap;

use super::{Cursor, Offers, REWRITE};
use crate::Code;
use crate::symbols::equal_constructs::rewritable;
use crate::wording::phrases::show;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    for &(head, _) in &cursor.rules {
        let mut by_first = FxHashMap::default();
        let mut bodies = rewritable(cursor.analysis).bodies_of(head).filter(|body| !body.is_empty());
        if bodies.any(|body| *by_first.entry(body[0]).or_insert(body) != body) {
            let (title, step) =
                (format!("Left-factor `{}`", show(cursor.analysis, head)), Refactoring::LeftFactor(head));
            match offers.top_down_conflict(head) {
                Some(span) => offers.fix(Code::Conflict, span, title, step),
                None => offers.refactoring(REWRITE, title, step),
            };
        }
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn the_prefix_is_written_once() {
        applied(
            "Left-factor `S`",
            "$0S → abc | abd | f\n",
            expect![[r#"
            S → abS' | f
            S' → c | d
        "#]],
        );
        not_offered("Left-factor `S`", "$0S → abc | bd\n");
    }
}
