//! Write the construct at the cursor as a rule.

use super::{Cursor, Offers, REWRITE};
use crate::symbols::lowering::HelperKind;
use crate::transformations::expansion::expand_one;
use crate::wording::phrases::show;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    let can_expand = |symbol: &_| {
        analysis.helper(*symbol).is_some_and(|helper| !matches!(helper.kind, HelperKind::LooseException(_)))
    };
    if let Some(innermost) = cursor.constructs.iter().copied().rfind(can_expand) {
        let (title, obstacle) =
            (format!("Write `{}` as a rule", show(analysis, innermost)), offers.obstacle());
        let kind = format!("{REWRITE}.expand-construct");
        let action =
            offers.add(&kind, title, move |analysis, cancel| expand_one(analysis, innermost, cancel));
        action.identity = format!("expand {innermost:?}");
        action.disable(obstacle);
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn the_construct_at_the_cursor_gets_a_name() {
        applied(
            "Write `\"b\"*` as a rule",
            "top ::= \"a\" $0\"b\"* \"c\"\n",
            expect![[r#"
            top ::= "a" top_list "c"
            top_list ::= "b" top_list | ""
        "#]],
        );
        not_offered("Write `\"b\"*` as a rule", "top ::= $0\"a\" \"b\"* \"c\"\n");
    }
}
