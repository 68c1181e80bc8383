//! Write a rule with an empty alternative as an option.

use grammar_syntax::Times;
use grammar_theory::{Symbol, fold_option, is_list};

use super::{Cursor, Offers, REWRITE};
use crate::wording::phrases::show;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let (analysis, grammar) = (cursor.analysis, &cursor.analysis.grammar);
    if !analysis.notation().operators().is_some_and(|operators| operators.can_write(Times::OPTION)) {
        return;
    }
    for &(head, _) in &cursor.rules {
        let has_both = grammar.bodies_of(head).any(<[Symbol]>::is_empty)
            && !grammar.bodies_of(head).all(<[Symbol]>::is_empty);
        if has_both && !is_list(grammar, head) {
            let title = format!("Write `{}` as an option", show(analysis, head));
            offers.rewriting(REWRITE, title, move |grammar, options| fold_option(grammar, head, options));
        }
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn it_needs_an_empty_alternative() {
        applied(
            "Write `sign` as an option",
            "top ::= sign \"1\"+\n$0sign ::= \"-\" | \"\"\n",
            expect![[r#"
            top ::= sign "1"+
            sign ::= "-"?
        "#]],
        );
        not_offered("Write `sign` as an option", "top ::= sign \"1\"+\n$0sign ::= \"-\" | \"+\"\n");
    }
}
