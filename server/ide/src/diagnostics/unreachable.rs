//! `unreachable`

use grammar_syntax::AsideKind;
use grammar_theory::{Nonterminal, Production, nonterminals_in};

use super::non_generating::{flaw, lead_to_cause};
use super::{Message, Report};
use crate::Analysis;

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    let better_start = better_start(analysis);
    for symbol in
        analysis.grammar.nonterminals().filter(|&symbol| analysis.usefulness().is_unreachable(symbol))
    {
        for rule in analysis.rules_of(symbol) {
            report.add(rule.head.span.to(rule.span), || describe(analysis, symbol, better_start));
        }
    }
}

enum Cause {
    /// Nothing else uses this symbol.
    Unused(Nonterminal),
    /// The way down goes through a production that needs this non-generating symbol.
    Blocked(Production, Nonterminal),
    /// Only other unreachable symbols use it, as far as a short search goes.
    Among(Production),
}

/// Climbs through the users of the unreachable `symbol`.
fn cause(analysis: &Analysis, symbol: Nonterminal) -> Cause {
    const MOST_SEARCHED: usize = 50;
    let (grammar, usefulness) = (&analysis.grammar, analysis.usefulness());
    let mut climbed = vec![symbol];
    let mut first_use = None;
    while let Some(&at) = climbed.last().filter(|_| climbed.len() < MOST_SEARCHED) {
        let uses = grammar.uses_of(at).iter().copied().filter(|&p| grammar.head(p) != at).take(MOST_SEARCHED);
        if let Some((production, blocker)) =
            uses.clone().find_map(|p| Some((p, usefulness.blocker(grammar.body(p))?)))
        {
            return Cause::Blocked(production, blocker);
        }
        first_use = first_use.or(uses.clone().next());
        match uses.clone().map(|production| grammar.head(production)).find(|head| !climbed.contains(head)) {
            Some(user) => climbed.push(user),
            None if uses.count() == 0 => return Cause::Unused(at),
            None => break,
        }
    }
    first_use.map_or(Cause::Unused(symbol), Cause::Among)
}

/// Why the unreachable `symbol` is so.
pub(crate) fn reason(analysis: &Analysis, symbol: Nonterminal) -> String {
    match cause(analysis, symbol) {
        Cause::Unused(top) if top == symbol => "no other rule uses it".to_owned(),
        Cause::Unused(top) => format!("it is used under `{}`, which no other rule uses", analysis.show(top)),
        Cause::Among(_) => "only unreachable rules use it".to_owned(),
        Cause::Blocked(production, blocker) => {
            let (shown, name) = (analysis.show_production(production), analysis.show(blocker));
            format!("the way to it goes through `{shown}`, where `{name}` {}", flaw(analysis, blocker))
        }
    }
}

fn describe(analysis: &Analysis, symbol: Nonterminal, better_start: Option<Nonterminal>) -> Message {
    let (name, start) = (analysis.show(symbol), analysis.show(analysis.grammar.start()));
    let message = Message::about(
        symbol,
        format!("`{name}` is unreachable from `{start}`: {}", reason(analysis, symbol)),
    );
    let message = match cause(analysis, symbol) {
        Cause::Blocked(_, blocker) => return lead_to_cause(analysis, blocker, message),
        Cause::Unused(top) if top == symbol => message,
        Cause::Unused(top) => {
            message.related(analysis.span_of(top), format!("no other rule uses `{}`", analysis.show(top)))
        }
        Cause::Among(production) => {
            message.related(analysis.production_span(production), "used here, out of reach too".into())
        }
    };
    message.help(match better_start.map(|better| analysis.show(better)) {
        Some(better) => format!("if `{better}` is the start symbol, add the line `%start {better}`"),
        None => format!("use `{name}` in a reachable rule, or run `cfgls transform remove-useless`"),
    })
}

/// A symbol that reaches the first head and more besides, in a file that names no start. Linear.
pub(crate) fn better_start(analysis: &Analysis) -> Option<Nonterminal> {
    let (grammar, usefulness) = (&analysis.grammar, analysis.usefulness());
    if analysis.tree().asides.iter().any(|aside| aside.kind == AsideKind::Start) {
        return None;
    }
    let mut is_above = vec![false; grammar.nonterminal_count()];
    let mut above = vec![grammar.start()];
    let mut next = 0;
    while let Some(&symbol) = above.get(next) {
        next += 1;
        let users = grammar.uses_of(symbol).iter().map(|&production| grammar.head(production));
        above.extend(users.filter(|&user| !std::mem::replace(&mut is_above[user], true)));
    }
    // Of searches that skip what earlier ones saw, the last starts at a symbol that no other reaches.
    let mut seen = vec![false; grammar.nonterminal_count()];
    let mut best = None;
    for candidate in above.into_iter().filter(|&symbol| usefulness.is_unreachable(symbol)) {
        let mut todo = vec![candidate];
        best = if seen[candidate] { best } else { Some(candidate) };
        while let Some(symbol) = todo.pop() {
            if usefulness.is_unreachable(symbol) && !std::mem::replace(&mut seen[symbol], true) {
                todo.extend(grammar.bodies_of(symbol).flat_map(nonterminals_in));
            }
        }
    }
    best
}
