//! `unreachable`

use grammar_theory::{Nonterminal, Production};

use super::non_generating::{first_dead_name, flaw, lead_to_cause};
use super::{Message, Report};
use crate::Analysis;
use crate::reading::start::rival_that_reaches;

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    for symbol in analysis.named().filter(|&symbol| analysis.usefulness().is_unreachable(symbol)) {
        for rule in analysis.rules_of(symbol) {
            let span = rule.head.span.to(rule.span);
            if !report.leaves_out(span, || !is_unused(analysis, symbol)) {
                report.add(span, || describe(analysis, symbol));
            }
        }
    }
}

/// Whether the unreachable `symbol` is the top of what is cut off, and no blocked production leads to it.
pub(super) fn is_unused(analysis: &Analysis, symbol: Nonterminal) -> bool {
    matches!(cause(analysis, symbol), Cause::Unused(top) if top == symbol)
}

#[derive(Clone, Copy)]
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

/// Why the unreachable `symbol` is so.
pub(crate) fn reason(analysis: &Analysis, symbol: Nonterminal) -> String {
    in_words(analysis, symbol, cause(analysis, symbol))
}

fn in_words(analysis: &Analysis, symbol: Nonterminal, cause: Cause) -> String {
    match cause {
        Cause::Unused(top) if top == symbol => "no other rule uses it".to_owned(),
        Cause::Unused(top) => format!("it is used under `{}`, which no other rule uses", analysis.show(top)),
        Cause::Among(_) => "only unreachable rules use it".to_owned(),
        Cause::Blocked(production, blocker) => {
            let (shown, name) = (analysis.show_production(production), analysis.show(blocker));
            format!("the way to it goes through `{shown}`, where `{name}` {}", flaw(analysis, blocker))
        }
    }
}

fn describe(analysis: &Analysis, symbol: Nonterminal) -> Message {
    let name = analysis.show(symbol);
    let start = match analysis.grammar.roots() {
        [only] => format!("`{}`", analysis.show(*only)),
        _ => "every start symbol".to_owned(),
    };
    let cause = cause(analysis, symbol);
    let text = format!("`{name}` is unreachable from {start}: {}", in_words(analysis, symbol, cause));
    let message = Message::about(symbol, text);
    let message = match cause {
        Cause::Blocked(_, blocker) => return lead_to_cause(analysis, blocker, message),
        Cause::Unused(top) if top == symbol => message,
        Cause::Unused(top) => {
            message.related(analysis.span_of(top), format!("no other rule uses `{}`", analysis.show(top)))
        }
        Cause::Among(production) => {
            message.related(analysis.production_span(production), "used here, out of reach too".into())
        }
    };
    message.help(match rival_that_reaches(analysis, symbol).map(|rival| analysis.show(rival)) {
        Some(better) => format!(
            "if `{better}` is the start symbol, add the line `{}`",
            analysis.document().start_line(&better)
        ),
        None => format!("use `{name}` in a reachable rule, or run `cfgls transform remove-useless`"),
    })
}
