//! Remove a useless symbol, with every production that mentions it.

use grammar_theory::Refactoring;

use super::{Cursor, Offers};
use crate::{Code, Refusal};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let (analysis, usefulness) = (cursor.analysis, cursor.analysis.usefulness());
    let grammar = &analysis.grammar;
    let is_empty = !grammar.roots().iter().all(|&root| usefulness.is_generating(root));
    for &(head, rule) in cursor.rules.iter().filter(|&&(head, _)| !usefulness.is_useful(head)) {
        let code = if usefulness.is_generating(head) { Code::Unreachable } else { Code::NonGenerating };
        let title = format!("Remove the useless symbol `{}`", analysis.show(head));
        let action = offers.fix(code, rule.head.span.to(rule.span), title, Refactoring::RemoveSymbol(head));
        if grammar.uses_of(head).iter().all(|&user| grammar.head(user) == head) {
            action.despite(analysis.complete_weights().err());
        }
        // In an empty language every symbol is useless, through a mistake that is better mended.
        action.disable(is_empty.then_some(Refusal::EmptyLanguage));
    }
}
