//! FIRST and FOLLOW, in the user's symbols.

use std::borrow::Cow;

use grammar_theory::Nonterminal;

use crate::Analysis;
use crate::wording::phrases::{empty_sign, end_sign, show};

/// FIRST, with `ε` if `symbol` is nullable, and FOLLOW, with the end of the input. The marks come first, so
/// that a shortened list keeps them.
pub(super) fn shown_lookahead(analysis: &Analysis, symbol: Nonterminal) -> [Vec<Cow<'_, str>>; 2] {
    let first = grammar_theory::first(&analysis.grammar, analysis.nullable(), symbol);
    let follow =
        grammar_theory::follow(&analysis.grammar, analysis.nullable(), analysis.usefulness(), symbol);
    let end = end_sign(analysis);
    [
        (analysis.nullable().contains(symbol).then_some(empty_sign(analysis)), first),
        (follow.end.then_some(end), follow.terminals),
    ]
    .map(|(mark, set)| {
        mark.map(Cow::from)
            .into_iter()
            .chain(set.into_iter().map(|terminal| show(analysis, terminal)))
            .collect()
    })
}
