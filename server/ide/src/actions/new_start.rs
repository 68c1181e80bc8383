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
