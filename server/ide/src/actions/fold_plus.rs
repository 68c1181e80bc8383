//! Write `x x*` as `x+`.

use grammar_theory::internal::{Change, Extent};

use super::{Cursor, Offers, tidy_one_place};
use crate::wording::phrases::show_body;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    for &production in cursor.productions.iter().chain(&cursor.branches) {
        if !analysis.grammar.body(production).iter().any(|&symbol| analysis.is_helper(symbol)) {
            continue;
        }
        tidy_one_place::offer(offers, Extent::Plus(production), |change| {
            let Change::Folded { symbols, .. } = change else { return None };
            Some(format!("Write `{}` with `+`", show_body(analysis, &symbols)))
        });
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn the_rest_keeps_its_layout() {
        applied(
            "Write `item",
            "list ::= '['\n    $0item item*\n  ']' ;\nitem ::= 'a' ;\n",
            expect![[r#"
            list ::= '['
                item+
              ']' ;
            item ::= 'a' ;
        "#]],
        );
        not_offered("Write `item", "list ::= $0item list*\nitem ::= 'a'\n");
    }
}
