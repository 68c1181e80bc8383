//! Removing what adds nothing to the language.

use rustc_hash::FxHashSet;

use crate::draft::Draft;
use crate::{Nonterminal, Production, Reason};

pub(super) fn remove_productions(draft: &mut Draft, productions: &[Production]) {
    let doomed: FxHashSet<_> = productions.iter().copied().map(Some).collect();
    for head in draft.heads() {
        draft.remove(head, |alternative| doomed.contains(&alternative.origin).then_some(Reason::Replaced));
    }
}

pub(super) fn remove_symbol(draft: &mut Draft, symbol: Nonterminal) {
    for head in draft.heads() {
        draft.remove(head, |a| {
            (head == symbol || a.body.contains(&symbol.into())).then_some(Reason::NoRulesLeft(symbol))
        });
    }
}
