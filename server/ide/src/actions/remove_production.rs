//! Remove a production that needs a non-generating symbol.

use grammar_theory::Refactoring;

use super::{Cursor, Offers};
use crate::Code;
use crate::wording::phrases::show_production;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let (analysis, usefulness) = (cursor.analysis, cursor.analysis.usefulness());
    for &production in cursor.productions.iter().chain(&cursor.branches) {
        let is_blocked = usefulness.blocker(analysis.grammar.body(production)).is_some();
        if is_blocked && usefulness.is_useful(analysis.grammar.head(production)) {
            let title = format!("Remove the useless production `{}`", show_production(analysis, production));
            let removal = Refactoring::RemoveProductions(vec![production]);
            offers.fix(Code::UselessProduction, analysis.production_span(production), title, removal);
        }
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn the_rule_of_the_useless_symbol_stays() {
        applied(
            "Remove the useless production",
            "S → a | $0bB\nB → bB\n",
            expect![[r#"
            S → a
            B → bB
        "#]],
        );
        not_offered("Remove the useless production", "S → $0a | bB\nB → bB\n");
    }
}
