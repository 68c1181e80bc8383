//! Why a symbol derives no sentence.

use grammar_theory::Nonterminal;

use super::phrases::show;
use crate::Analysis;

/// More names would not fit in one line of a message.
const MOST_NAMED: usize = 3;

/// Why `symbol` derives no sentence.
pub(crate) fn reason(analysis: &Analysis, symbol: Nonterminal) -> String {
    const MOST_SEARCHED: usize = 50;
    let grammar = &analysis.grammar;
    if !grammar.is_defined(symbol) {
        return "it has no rule".to_owned();
    }
    let count = grammar.productions_of(symbol).len();
    let subject = if count == 1 { "its only alternative needs" } else { "each of its alternatives needs" };
    let root = analysis.root_cause(symbol);
    let blocker = |body: &[grammar_theory::Symbol]| {
        [root, symbol]
            .into_iter()
            .find(|&known| body.contains(&known.into()))
            .or(analysis.usefulness().blocker(body))
            .map(|blocker| first_dead_name(analysis, blocker))
    };
    let mut needed: Vec<_> = grammar.bodies_of(symbol).take(MOST_SEARCHED).filter_map(blocker).collect();
    needed.sort_unstable();
    needed.dedup();
    let name = |&other: &Nonterminal| {
        format!("`{}`{}", show(analysis, other), if other == symbol { " again" } else { "" })
    };
    let names = needed.iter().take(MOST_NAMED).map(name).collect::<Vec<_>>().join(" or ");
    let more =
        if needed.len() > MOST_NAMED || count > MOST_SEARCHED { " or another such symbol" } else { "" };
    let because = if root == symbol && needed == [symbol] {
        String::new()
    } else if root == symbol {
        format!(", which leads back to `{}`", show(analysis, symbol))
    } else if needed == [root] {
        format!(", which {}", flaw(analysis, root))
    } else {
        format!(", and in the end `{}` {}", show(analysis, root), flaw(analysis, root))
    };
    format!("{subject} {names}{more}{because}")
}

/// For a helper, the first non-generating name in its construct. Any other symbol is returned as it is.
pub(crate) fn first_dead_name(analysis: &Analysis, symbol: Nonterminal) -> Nonterminal {
    let mut names =
        if analysis.is_helper(symbol) { analysis.names_under(symbol) } else { Vec::new() }.into_iter();
    names.find(|&name| !analysis.usefulness().is_generating(name)).unwrap_or(symbol)
}

pub(crate) fn flaw(analysis: &Analysis, symbol: Nonterminal) -> &'static str {
    if !analysis.grammar.is_defined(symbol) {
        "has no rule"
    } else if analysis.root_cause(symbol) == symbol {
        "never finishes"
    } else {
        "never derives a sentence"
    }
}
