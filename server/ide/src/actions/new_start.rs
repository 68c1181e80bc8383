//! Add a start symbol that occurs in no body.

use grammar_theory::Refactoring;

use super::{Cursor, Offers, REWRITE};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let grammar = &cursor.analysis.grammar;
    if cursor.rules.iter().any(|&(head, _)| head == grammar.start())
        && !grammar.uses_of(grammar.start()).is_empty()
    {
        offers.refactoring(REWRITE, "Add a new start symbol".to_owned(), Refactoring::NewStart);
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn it_is_for_a_start_that_is_in_a_body() {
        applied(
            "Add a new start",
            "$0S → aS | b\n",
            expect![[r#"
            S₀ → S
            S → aS | b
        "#]],
        );
        not_offered("Add a new start", "$0S → ab | b\n");
    }
}
