//! Comparing the intended weights with those that were read back.

use grammar_theory::{Grammar, Production, Symbol};
use rustc_hash::FxHashMap;

use super::Lexicon;
use crate::Analysis;
use crate::weights::written::PRECISION;
use crate::weights::written_weights;
use crate::wording::phrases::show_production;

/// `read` has the productions of `intended`, in some order.
pub(super) fn difference(
    intended: &Grammar,
    weights: &[f64],
    lexicon: &Lexicon,
    read: &Analysis,
) -> Option<String> {
    let Some(found) = written_weights(read) else {
        return Some("its weights would not be read as such".to_owned());
    };
    // For each production, the intended weight and the weight found. The weights of duplicates are added up.
    let mut sums = FxHashMap::<_, [f64; 2]>::default();
    for production in intended.productions() {
        sums.entry(names(intended, production, |symbol| lexicon.name(symbol))).or_default()[0] +=
            weights[production.index()];
    }
    let key = |production| names(&read.grammar, production, |symbol| read.name(symbol));
    for production in read.grammar.productions() {
        sums.entry(key(production)).or_default()[1] += found.values[production];
    }
    let is_wrong = |&[meant, got]: &[f64; 2]| (meant - got).abs() > 2.0 * PRECISION * meant;
    if !sums.values().any(is_wrong) {
        return None;
    }
    let wrong = read.grammar.productions().find(|&production| is_wrong(&sums[&key(production)]))?;
    Some(format!("`{}` would have another weight", show_production(read, wrong)))
}

fn names<'a>(
    grammar: &Grammar,
    production: Production,
    name: impl Fn(Symbol) -> &'a str,
) -> Vec<(bool, &'a str)> {
    let symbols =
        [grammar.head(production).into()].into_iter().chain(grammar.body(production).iter().copied());
    symbols.map(|symbol: Symbol| (symbol.terminal().is_some(), name(symbol))).collect()
}
