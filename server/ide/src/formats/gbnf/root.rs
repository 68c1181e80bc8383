//! llama.cpp starts at the rule called `root`.

use grammar_theory::{Rewrite, Role, Symbol};

use crate::Analysis;
use crate::edit::Rules;

pub(crate) const ROOT: &str = "root";

/// In GBNF a new start symbol must be `root`, so it changes places with the old one.
pub(super) fn under_the_name_root(analysis: &Analysis, rewrite: &Rewrite) -> Option<Rewrite> {
    let (old, new) = (analysis.grammar.start(), rewrite.grammar.start());
    if analysis.has_declared_start() || old == new {
        return None;
    }
    let mut rules = Rules::of(rewrite);
    rules.0.swap(old.index(), new.index());
    for symbol in rules.0.iter_mut().flatten().flat_map(|(body, _)| body) {
        if *symbol == Symbol::from(old) {
            *symbol = new.into();
        }
    }
    let mut swapped = Rewrite { roles: rewrite.roles.clone(), ..rules.finish(&rewrite.grammar) };
    swapped.roles[new.index() - analysis.grammar.nonterminal_count()] = Role::Part(old);
    swapped.grammar = swapped.grammar.with_roots(&[old]);
    Some(swapped)
}
