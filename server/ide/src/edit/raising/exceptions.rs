//! The text `a - b` needs the rules of `a` and `b`, though no production may mention them.

use grammar_theory::{Derivable, Grammar, Nonterminal, Rewrite, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Rules;
use crate::edit::{Constructs, WriteOptions};
use crate::symbols::lowering::HelperKind;
use crate::wording::phrases::show;
use crate::{Analysis, Refusal};

/// Gives back the rules that an exception of the result needs, if the rewrite has removed them. A rewrite keeps
/// the language of each symbol but for ε, so an operand that has lost ε is a reason to refuse.
pub(super) fn restore_operands(
    analysis: &Analysis,
    old: &Grammar,
    rewrite: &Rewrite,
    how: WriteOptions,
    rules: &mut Rules,
) -> Result<(), Refusal> {
    if analysis.symbols.operands.is_empty() {
        return Ok(());
    }
    let exceptions = written_exceptions(analysis, old, how, rules);
    let (was_nullable, is_nullable) = (Derivable::nullable(old), Derivable::nullable(&rewrite.grammar));
    let original = Rules::unchanged(old);
    // Each symbol to look at, with the exception that needs it as it was.
    let mut todo: Vec<(Symbol, Option<Nonterminal>)> = analysis
        .named()
        .chain(rewrite.grammar.roots().iter().copied())
        .map(|head| (head.into(), None))
        .collect();
    let mut seen = FxHashSet::default();
    while let Some((symbol, needed_by)) = todo.pop() {
        if !seen.insert((symbol, needed_by.is_some())) {
            continue;
        }
        if let Some(&exception) = exceptions.get(&symbol) {
            todo.extend(analysis.operands_of(exception).map(|operand| (operand.into(), Some(exception))));
        }
        let Some(head) = symbol.nonterminal() else { continue };
        let is_restored = needed_by.is_some() && rules.0[head].is_empty();
        if is_restored {
            rules.0[head] = original.0[head].clone();
        } else if let Some(exception) = needed_by
            && was_nullable.contains(head) != is_nullable.contains(head)
        {
            let (name, exception) = (show(analysis, head), show(analysis, exception));
            return Err(Refusal::Impossible(format!(
                "`{name}` would no longer be nullable, which would change `{exception}`"
            )));
        }
        let passed_on = if is_restored { needed_by } else { None };
        todo.extend(rules.bodies(head).concat().into_iter().map(|used| (used, passed_on)));
    }
    Ok(())
}

/// The exceptions whose text stays wherever they are used, by the symbol that stands for each.
fn written_exceptions(
    analysis: &Analysis,
    old: &Grammar,
    how: WriteOptions,
    rules: &Rules,
) -> FxHashMap<Symbol, Nonterminal> {
    let mut exceptions = FxHashMap::default();
    for (symbol, helper) in analysis.helpers() {
        let is_spelt_out =
            matches!(how.constructs, Constructs::None) || how.constructs == Constructs::Except(symbol);
        let is_changed = !rules.0[symbol].is_empty() && !rules.is_as_in(old, symbol);
        match helper.kind {
            HelperKind::LooseException(whole) => exceptions.insert(whole.into(), symbol),
            HelperKind::ExactException if !is_spelt_out && !is_changed => {
                exceptions.insert(symbol.into(), symbol)
            }
            _ => None,
        };
    }
    exceptions
}
