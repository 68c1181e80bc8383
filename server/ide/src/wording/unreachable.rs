//! Why no sentence passes through a symbol.

use grammar_theory::{Nonterminal, Production};

use super::non_generating::{first_dead_name, flaw};
use super::phrases::{show, show_production};
use crate::Analysis;

/// Whether `symbol` is unreachable because nothing else uses it, and not because of a problem in a rule that does.
pub(crate) fn is_unused(analysis: &Analysis, symbol: Nonterminal) -> bool {
    matches!(cause(analysis, symbol), Cause::Unused(top) if top == symbol)
}

#[derive(Clone, Copy)]
pub(crate) enum Cause {
    /// Nothing else uses this symbol.
    Unused(Nonterminal),
    /// The way down goes through a production that needs this non-generating symbol.
    Blocked(Production, Nonterminal),
    /// Only other unreachable symbols use it, as far as a short search goes.
    Among(Production),
}

/// Climbs through the users of the unreachable `symbol`.
pub(crate) fn cause(analysis: &Analysis, symbol: Nonterminal) -> Cause {
    const MOST_SEARCHED: usize = 50;
    let (grammar, usefulness) = (&analysis.grammar, analysis.usefulness());
    let mut climbed = vec![symbol];
    let mut first_use = None;
    while climbed.len() < MOST_SEARCHED
        && let Some(&at) = climbed.last()
    {
        let is_from_outside =
            |&p: &Production| analysis.owner(grammar.head(p)) != at && grammar.head(p) != at;
        let uses = grammar.uses_of(at).iter().copied().filter(is_from_outside).take(MOST_SEARCHED);
        if let Some((production, blocker)) =
            uses.clone().find_map(|p| Some((p, usefulness.blocker(grammar.body(p))?)))
        {
            return Cause::Blocked(production, first_dead_name(analysis, blocker));
        }
        first_use = first_use.or(uses.clone().next());
        match uses.clone().map(|production| grammar.head(production)).find(|head| !climbed.contains(head)) {
            Some(user) => climbed.push(user),
            None if uses.count() == 0 => return Cause::Unused(analysis.owner(at)),
            None => break,
        }
    }
    first_use.map_or(Cause::Unused(symbol), Cause::Among)
}

/// Why `symbol` is unreachable.
pub(crate) fn reason(analysis: &Analysis, symbol: Nonterminal) -> String {
    in_words(analysis, symbol, cause(analysis, symbol))
}

pub(crate) fn in_words(analysis: &Analysis, symbol: Nonterminal, cause: Cause) -> String {
    match cause {
        Cause::Unused(top) if top == symbol => "no other rule uses it".to_owned(),
        Cause::Unused(top) => format!("it is used under `{}`, which no other rule uses", show(analysis, top)),
        Cause::Among(_) => "only unreachable rules use it".to_owned(),
        Cause::Blocked(production, blocker) => {
            let (shown, name) = (show_production(analysis, production), show(analysis, blocker));
            format!("the way to it goes through `{shown}`, where `{name}` {}", flaw(analysis, blocker))
        }
    }
}
