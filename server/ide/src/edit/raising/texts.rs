//! The text of each construct.

use grammar_theory::{Nonterminal, Symbol};

use super::Raised;
use crate::Analysis;
use crate::edit::Lexicon;
use crate::edit::lexicon::exception_text;
use crate::symbols::helper_names::construct_text;
use crate::symbols::lowering::HelperKind;

/// Gives `lexicon` the text to write for each nonterminal that is a construct. It has no comment or line break.
pub(crate) fn write_constructs(analysis: &Analysis, raised: &Raised, lexicon: &mut Lexicon) {
    let Some(operators) = analysis.notation().operators() else { return };
    for &symbol in &raised.innermost_first {
        let Some(construct) = &raised.constructs[symbol] else { continue };
        let text = match analysis.helper(symbol) {
            Some(helper) if construct.is_untouched && helper.is_exception() => {
                exception_text(analysis, helper.span)
            }
            Some(helper) if construct.is_untouched && helper.kind != HelperKind::Remainder => {
                construct_text(analysis, helper)
            }
            // The remainder of a count is implied by the count, so it needs no text unless a rewrite has used it
            // elsewhere.
            Some(helper) if helper.kind == HelperKind::Remainder && !is_in_any_text(raised, symbol) => {
                String::new()
            }
            _ => {
                let branches: Vec<_> = construct.branches.iter().map(|branch| lexicon.body(branch)).collect();
                let is_one_symbol = match &construct.branches[..] {
                    [only] => only.len() == 1 && takes_a_sign(analysis, raised, lexicon, only[0]),
                    _ => false,
                };
                operators.write(construct.times, &branches, is_one_symbol)
            }
        };
        lexicon.set_construct(symbol, text);
    }
}

/// Whether `symbol` is written in a rule or in a branch, and not only implied by an operator.
fn is_in_any_text(raised: &Raised, symbol: Nonterminal) -> bool {
    let grammar = &raised.rewrite.grammar;
    grammar.uses_of(symbol).iter().any(|&user| match &raised.constructs[grammar.head(user)] {
        Some(above) => above.branches.iter().flatten().any(|&part| part == symbol.into()),
        None => true,
    })
}

/// Whether a sign right after `symbol` applies to all of it. After a bare `+` it would be another terminal.
fn takes_a_sign(analysis: &Analysis, raised: &Raised, lexicon: &Lexicon, symbol: Symbol) -> bool {
    match symbol {
        Symbol::Nonterminal(nonterminal) => raised.constructs[nonterminal].is_none(),
        Symbol::Terminal(terminal) => {
            let is_exception = analysis.symbols.made(terminal).is_some_and(|made| made.class.is_none());
            !is_exception
                && lexicon
                    .written(terminal)
                    .ends_with(|c: char| c.is_alphanumeric() || "\"'>]_”’".contains(c))
        }
    }
}
