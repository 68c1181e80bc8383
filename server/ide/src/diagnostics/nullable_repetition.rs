//! `nullable-repetition`

use grammar_syntax::Family;
use grammar_theory::{Nonterminal, Production, Symbol};

use super::{Message, Report};
use crate::Analysis;
use crate::lowering::HelperKind;

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    for (symbol, helper) in analysis.helpers() {
        let Some(branch) = empty_round(analysis, symbol) else { continue };
        let is_gbnf = analysis.notation().kind() == Family::Gbnf;
        let message = || {
            let effect = if is_gbnf {
                "which llama.cpp takes for left recursion"
            } else {
                "so a sentence has infinitely many trees"
            };
            let text = format!("`{}` repeats something that can be empty, {effect}", analysis.show(symbol));
            let message =
                Message::about(helper.owner, text).help("make each round take at least one terminal");
            if analysis.production_span(branch) == helper.span {
                return message;
            }
            message.related(analysis.production_span(branch), "this is nullable".into())
        };
        if is_gbnf { report.add_as_error(helper.span, message) } else { report.add(helper.span, message) }
    }
}

/// A nullable branch of `symbol`, if that is the helper of a repetition without a bound.
pub(crate) fn empty_round(analysis: &Analysis, symbol: Nonterminal) -> Option<Production> {
    analysis
        .helper(symbol)
        .filter(|helper| helper.kind == HelperKind::Construct && helper.times.most.is_none())?;
    let is_nullable =
        |part: &Symbol| part.nonterminal().is_some_and(|part| analysis.nullable().contains(part));
    let mut branches =
        analysis.grammar.productions_of(symbol).iter().copied().filter(|&p| analysis.sources.is_written(p));
    branches.find(|&branch| analysis.grammar.body(branch).iter().rev().skip(1).all(is_nullable))
}
