//! `non-generating`

use grammar_theory::Nonterminal;

use super::effects::is_a_cause;
use super::{Message, Report};
use crate::Analysis;

/// More names would not fit in one line of a message.
const MOST_NAMED: usize = 3;

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    let dead = analysis.named().filter(|&symbol| !analysis.usefulness().is_generating(symbol));
    let (roots, effects): (Vec<_>, Vec<_>) = dead.partition(|&symbol| analysis.root_cause(symbol) == symbol);
    for symbol in roots.into_iter().chain(effects) {
        for rule in analysis.rules_of(symbol) {
            let span = rule.head.span.to(rule.span);
            if report.leaves_out(span, || !is_a_cause(analysis, symbol)) {
                continue;
            }
            report.add(span, || {
                let text = format!(
                    "`{}` never derives a sentence: {}",
                    analysis.show(symbol),
                    reason(analysis, symbol)
                );
                lead_to_cause(analysis, symbol, Message::about(symbol, text))
            });
        }
    }
}

/// Why the non-generating `symbol` is so.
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
        format!("`{}`{}", analysis.show(other), if other == symbol { " again" } else { "" })
    };
    let names = needed.iter().take(MOST_NAMED).map(name).collect::<Vec<_>>().join(" or ");
    let more =
        if needed.len() > MOST_NAMED || count > MOST_SEARCHED { " or another such symbol" } else { "" };
    let because = if root == symbol && needed == [symbol] {
        String::new()
    } else if root == symbol {
        format!(", which leads back to `{}`", analysis.show(symbol))
    } else if needed == [root] {
        format!(", which {}", flaw(analysis, root))
    } else {
        format!(", and in the end `{}` {}", analysis.show(root), flaw(analysis, root))
    };
    format!("{subject} {names}{more}{because}")
}

/// For a helper, a non-generating name in its construct, of which each branch has one.
pub(super) fn first_dead_name(analysis: &Analysis, symbol: Nonterminal) -> Nonterminal {
    let mut names =
        if analysis.is_helper(symbol) { analysis.names_under(symbol) } else { Vec::new() }.into_iter();
    names.find(|&name| !analysis.usefulness().is_generating(name)).unwrap_or(symbol)
}

pub(super) fn flaw(analysis: &Analysis, symbol: Nonterminal) -> &'static str {
    if !analysis.grammar.is_defined(symbol) {
        "has no rule"
    } else if analysis.root_cause(symbol) == symbol {
        "has no alternative that ends"
    } else {
        "never derives a sentence"
    }
}

/// Points at the one mistake behind the non-generating `symbol`, and says how to mend it.
pub(super) fn lead_to_cause(analysis: &Analysis, symbol: Nonterminal, message: Message) -> Message {
    let root = analysis.root_cause(symbol);
    let name = analysis.show(root);
    let mend = if analysis.grammar.is_defined(root) { "an alternative that ends" } else { "a rule" };
    let can_remove = analysis.usefulness().is_generating(analysis.grammar.start());
    let help = format!(
        "give `{name}` {mend}{}",
        if can_remove { ", or run `cfgls transform remove-useless`" } else { "" }
    );
    if message.symbol == Some(root) {
        let again = analysis.grammar.productions_of(root).first().and_then(|&production| {
            let mut symbols = analysis.placed_symbols(production);
            symbols
                .find(|&(other, _)| analysis.usefulness().blocker(&[other]).is_some())
                .map(|(_, span)| span)
        });
        return match again {
            Some(span) => message.related(span, "the derivation never gets past this".into()).help(help),
            None => message.help(help),
        };
    }
    message.related(analysis.span_of(root), format!("`{name}` {}", flaw(analysis, root))).help(help)
}
