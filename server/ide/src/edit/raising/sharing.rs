//! Equal constructs that must each become a rule get one rule between them.

use grammar_theory::{Nonterminal, Rewrite, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Raised, Rules};
use crate::Analysis;
use crate::symbols::equal_constructs::Shapes;

/// `raised` shows which symbols of `rewrite` get a rule. Tells whether `rules` have changed.
pub(super) fn share_equal_rules(
    analysis: &Analysis,
    rewrite: &Rewrite,
    raised: &Raised,
    rules: &mut Rules,
) -> bool {
    let (grammar, named) = (&raised.rewrite.grammar, analysis.named().count());
    let count = grammar.nonterminal_count();
    let is_anonymous = |symbol: Nonterminal| symbol.index() >= named && !rewrite.grammar.is_root(symbol);
    let number_of = |symbol: Symbol| match symbol {
        Symbol::Nonterminal(nonterminal) => nonterminal.index() as u32,
        Symbol::Terminal(terminal) => (count + terminal.index()) as u32,
    };
    let shapes =
        Shapes::from((count + grammar.terminal_count()) as u32).number(grammar, is_anonymous, number_of);

    let (mut firsts, mut replacements) = (FxHashMap::default(), FxHashMap::default());
    let gets_a_rule =
        |&symbol: &Nonterminal| grammar.is_defined(symbol) && raised.constructs[symbol].is_none();
    for symbol in grammar.nonterminals().filter(|&symbol| is_anonymous(symbol)).filter(gets_a_rule) {
        let first = *firsts.entry(shapes[symbol]).or_insert(symbol);
        if first != symbol {
            replacements.insert(Symbol::from(symbol), Symbol::from(first));
        }
    }
    if replacements.is_empty() {
        return false;
    }
    for rule in &mut rules.0 {
        let (mut seen, mut has_changed) = (FxHashSet::default(), false);
        for symbol in rule.iter_mut().flat_map(|(body, _)| body) {
            if let Some(&first) = replacements.get(symbol) {
                (*symbol, has_changed) = (first, true);
            }
        }
        if has_changed {
            rule.retain(|(body, _)| seen.insert(body.clone()));
        }
    }
    true
}
