//! FIRST and FOLLOW, in the user's symbols.

use std::borrow::Cow;

use grammar_theory::Nonterminal;

use crate::Analysis;

impl Analysis {
    /// The end of the input: `$`, unless that has another meaning.
    pub(crate) fn end_sign(&self) -> &'static str {
        if self.find_terminal("$").is_some() || self.empty_sign() == "$" { "⊣" } else { "$" }
    }

    /// FIRST, with `ε` if `symbol` is nullable, and FOLLOW, with the end of the input. The marks come first, so
    /// that a shortened list keeps them.
    pub(super) fn shown_lookahead(&self, symbol: Nonterminal) -> [Vec<Cow<'_, str>>; 2] {
        let first = grammar_theory::first(&self.grammar, self.nullable(), symbol);
        let follow = grammar_theory::follow(&self.grammar, self.nullable(), self.usefulness(), symbol);
        let end = self.end_sign();
        [
            (self.nullable().contains(symbol).then_some(self.empty_sign()), first),
            (follow.end.then_some(end), follow.terminals),
        ]
        .map(|(mark, set)| {
            mark.map(Cow::from)
                .into_iter()
                .chain(set.into_iter().map(|terminal| self.show(terminal)))
                .collect()
        })
    }
}
