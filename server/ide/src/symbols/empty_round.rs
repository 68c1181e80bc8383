//! A repetition of something that can be empty, such as `( x? )*`.

use grammar_theory::{Nonterminal, Production, Symbol};

use super::lowering::HelperKind;
use crate::Analysis;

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
