//! The small edits that might mend a grammar.

use rustc_hash::FxHashSet;

use super::accepts;
use crate::{Cancel, Grammar, GrammarBuilder, Nonterminal, Parser, Production, Rewrite, Symbol, Terminal};

const LONGEST_NEW_BODY: usize = 6;
const MOST_NEW_BODIES: usize = 3_000;
const MOST_REPLACING_BODIES: usize = 60;
const LONGEST_MISSING_SENTENCE: usize = 30;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Edit {
    Remove(Production),
    /// The production gets this body.
    Change(Production, Vec<Symbol>),
    Add(Nonterminal, Vec<Symbol>),
}

pub(super) fn edited(grammar: &Grammar, edits: &[Edit]) -> Rewrite {
    let (mut builder, mut origins) =
        (GrammarBuilder::with_capacity(grammar.production_count(), grammar.size()), Vec::new());
    for production in grammar.productions().filter(|&it| !edits.contains(&Edit::Remove(it))) {
        let changed = edits.iter().find_map(|edit| match edit {
            Edit::Change(old, body) if *old == production => Some(&body[..]),
            _ => None,
        });
        builder.push(grammar.head(production), changed.unwrap_or(grammar.body(production)).iter().copied());
        origins.push(Some(production));
    }
    for edit in edits {
        if let Edit::Add(head, body) = edit {
            builder.push(*head, body.iter().copied());
            origins.push(grammar.productions_of(*head).last().copied());
        }
    }
    let grammar = builder.finish(grammar.start(), grammar.nonterminal_count(), grammar.terminal_count());
    Rewrite { grammar, origins, roles: Vec::new(), steps: Vec::new() }
}

fn symbols_of(grammar: &Grammar) -> Vec<Symbol> {
    let terminals = (0..grammar.terminal_count()).map(|index| Terminal::new(index).into());
    terminals.chain(grammar.nonterminals().filter(|&it| grammar.is_defined(it)).map(Symbol::from)).collect()
}

/// Each removal, and each body with one symbol changed, left out or put in, or with two neighbours swapped.
pub(super) fn changes(grammar: &Grammar) -> Vec<Edit> {
    let (symbols, mut edits) = (symbols_of(grammar), Vec::new());
    for production in grammar.productions() {
        let (head, body) = (grammar.head(production), grammar.body(production));
        if grammar.productions_of(head).len() > 1 {
            edits.push(Edit::Remove(production));
        }
        let with = |start: usize, end: usize, new: &[Symbol]| [&body[..start], new, &body[end..]].concat();
        let mut bodies = vec![Vec::new()];
        for at in 0..=body.len() {
            bodies.extend(symbols.iter().map(|&symbol| with(at, at, &[symbol])));
            if at < body.len() {
                bodies.extend(symbols.iter().map(|&symbol| with(at, at + 1, &[symbol])).chain([with(
                    at,
                    at + 1,
                    &[],
                )]));
            }
            if at + 1 < body.len() {
                bodies.push(with(at, at + 2, &[body[at + 1], body[at]]));
            }
        }
        let mut seen: FxHashSet<Vec<Symbol>> = grammar.bodies_of(head).map(<[Symbol]>::to_vec).collect();
        bodies.retain(|new| *new != [head.into()] && seen.insert(new.clone()));
        edits.extend(bodies.into_iter().map(|new| Edit::Change(production, new)));
    }
    edits
}

/// The first few `additions`, each in the place of a production of its head.
pub(super) fn replacements(grammar: &Grammar, additions: &[Edit]) -> Vec<Edit> {
    let mut edits = Vec::new();
    for addition in additions.iter().take(MOST_REPLACING_BODIES) {
        if let Edit::Add(head, body) = addition {
            edits.extend(grammar.productions_of(*head).iter().map(|&old| Edit::Change(old, body.clone())));
        }
    }
    edits
}

/// The productions that might give the `missing` sentence, the shortest first. Where a new one is used innermost, its body
/// derives a part of the sentence with the old ones alone.
pub(super) fn additions(grammar: &Grammar, missing: &[Terminal], cancel: &Cancel) -> Vec<Edit> {
    if missing.len() > LONGEST_MISSING_SENTENCE {
        return Vec::new();
    }
    let stretches =
        || (0..=missing.len()).flat_map(|start| (start..=missing.len()).map(move |end| (start, end)));
    let stretches_of = |symbol: Symbol| -> Vec<(usize, usize)> {
        let parser = symbol.nonterminal().map(|it| Parser::new(&grammar.clone().with_roots(&[it])));
        let derives = |part: &[Terminal]| match &parser {
            Some(parser) => accepts(parser, part, cancel) == Some(true),
            None => matches!(part, [only] if symbol == (*only).into()),
        };
        stretches().filter(|&(start, end)| derives(&missing[start..end])).collect()
    };
    let symbols: Vec<_> =
        symbols_of(grammar).into_iter().map(|symbol| (symbol, stretches_of(symbol))).collect();

    // Each body, with a bit for each position at which it can end.
    let mut bodies = vec![(Vec::new(), u32::MAX)];
    let mut next = 0;
    while next < bodies.len() && bodies.len() < MOST_NEW_BODIES && bodies[next].0.len() < LONGEST_NEW_BODY {
        let (body, ends) = bodies[next].clone();
        for (symbol, stretches) in &symbols {
            let later = stretches
                .iter()
                .filter(|&&(start, _)| ends >> start & 1 == 1)
                .fold(0, |bits, &(_, end)| bits | 1 << end);
            if later != 0 {
                bodies.push(([&body[..], &[*symbol]].concat(), later));
            }
        }
        next += 1;
    }
    let for_each_head = |(body, _): &(Vec<Symbol>, u32)| {
        let is_new =
            |&head: &Nonterminal| *body != [head.into()] && grammar.bodies_of(head).all(|old| old != body);
        grammar
            .nonterminals()
            .filter(|&head| grammar.is_defined(head))
            .filter(is_new)
            .map(|head| Edit::Add(head, body.clone()))
            .collect::<Vec<_>>()
    };
    bodies.iter().flat_map(for_each_head).collect()
}
