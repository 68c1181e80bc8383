//! Substitute a nonterminal everywhere, and remove its rules.

use grammar_theory::Refactoring;

use super::{Cursor, Offers};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let (analysis, grammar) = (cursor.analysis, &cursor.analysis.grammar);
    let symbols =
        cursor.heads().map(|(head, _)| head).chain(cursor.nonterminal_uses().map(|(symbol, _)| symbol));
    for symbol in symbols.filter(|&symbol| grammar.is_defined(symbol) && !grammar.uses_of(symbol).is_empty())
    {
        let name = analysis.show(symbol);
        let is_recursive = grammar.uses_of(symbol).iter().any(|&user| grammar.head(user) == symbol);
        offers
            .refactoring(
                "refactor.inline",
                format!("Inline `{name}` everywhere"),
                Refactoring::Inline(symbol),
            )
            .disable(is_recursive.then(|| format!("`{name}` occurs in its own alternatives")))
            .disable(analysis.dispute_over(symbol));
    }
}
