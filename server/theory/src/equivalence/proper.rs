//! The grammar that proofs work on.
//!
//! In a *proper* grammar no body is empty or a lone nonterminal. So each nonterminal of a body stands for a shorter
//! sentence than its head does, and proofs can go by induction on the length.

use crate::graph::Graph;
use crate::numbering::Numbering;
use crate::{
    Cancel, Form, Grammar, GrammarBuilder, Nonterminal, Options, Symbol, nonterminals_in, transform,
    unit_target,
};

/// A larger grammar is no exercise, and the methods that need a proper one would only run out of steps.
pub(super) const LARGEST: usize = 3_000;

/// The language of `grammar` without ε, over so many `letters`, and with no useless symbol. None if that is empty or
/// too large.
pub(crate) fn proper(grammar: &Grammar, letters: usize) -> Option<Grammar> {
    if grammar.size() > LARGEST {
        return None;
    }
    let options =
        Options { drop_empty: true, cancel: Cancel::after_polls(10 * LARGEST as u32), ..Options::default() };
    let simple =
        transform(&grammar.clone().with_roots(&[grammar.start()]), Form::Simplified, &options).ok()?.grammar;

    let mut heads = Numbering::starting_with([simple.start()]);
    let mut builder = GrammarBuilder::with_capacity(simple.production_count(), simple.size());
    let mut number = 0;
    while let Some(head) = heads.get(number) {
        for body in simple.bodies_of(head) {
            if body.is_empty() || unit_target(body).is_some() {
                return None;
            }
            let renumbered = |&symbol: &Symbol| {
                symbol.nonterminal().map_or(symbol, |it| Nonterminal::new(heads.number(it)).into())
            };
            builder.push(Nonterminal::new(number), body.iter().map(renumbered));
        }
        number += 1;
    }
    Some(builder.finish(Nonterminal::new(0), number, letters)).filter(|result| result.size() <= LARGEST)
}

/// The sets of symbols that use each other, each after all that it uses.
pub(crate) fn bottom_up(grammar: &Grammar) -> Vec<Vec<Nonterminal>> {
    let uses = grammar
        .productions()
        .flat_map(|p| nonterminals_in(grammar.body(p)).map(move |used| (grammar.head(p), used)));
    Graph::new(grammar.nonterminal_count(), uses).components().iter().map(<[Nonterminal]>::to_vec).collect()
}
