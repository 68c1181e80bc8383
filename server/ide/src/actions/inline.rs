//! Substitute a nonterminal everywhere, and remove its rules.

use grammar_theory::Refactoring;

use super::{Cursor, Offers};
use crate::reading::{gate, shown_questions};
use crate::refusal::require_whole;
use crate::transformations::expansion::inline_as_construct;
use crate::wording::phrases::show;

const KIND: &str = "refactor.inline";

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let (analysis, grammar) = (cursor.analysis, &cursor.analysis.grammar);
    let symbols =
        cursor.heads().map(|(head, _)| head).chain(cursor.nonterminal_uses().map(|(symbol, _)| symbol));
    for symbol in symbols.filter(|&symbol| grammar.is_defined(symbol) && !grammar.uses_of(symbol).is_empty())
    {
        let name = show(analysis, symbol);
        let is_recursive =
            grammar.uses_of(symbol).iter().any(|&user| analysis.owner(grammar.head(user)) == symbol);
        let (title, obstacle) = (format!("Inline `{name}` everywhere"), require_whole(analysis).err());
        let is_operand = analysis.symbols.operands.iter().any(|&(_, operand, _)| operand == symbol);
        let action = if analysis.notation().operators().is_some() && !grammar.is_root(symbol) {
            offers.add(KIND, title, move |analysis, cancel| inline_as_construct(analysis, symbol, cancel))
        } else {
            offers.refactoring(KIND, title, Refactoring::Inline(symbol))
        };
        action
            .disable(obstacle)
            .disable(is_operand.then(|| format!("an exception names `{name}`")))
            .disable(is_recursive.then(|| format!("`{name}` occurs in its own alternatives")))
            .disable(
                gate::require_none_needed(analysis, shown_questions(analysis), |needed| needed == symbol)
                    .err(),
            );
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn a_recursive_rule_cannot_be_inlined() {
        applied(
            "Inline",
            "S → xBy\n$0B → a | b\n",
            expect![[r#"
            S → xay | xby
        "#]],
        );
        not_offered("Inline", "S → xBy\n$0B → aB | b\n");
    }
}
