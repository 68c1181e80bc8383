//! Proving by induction on the length of sentences that each of two grammars covers the other.
//!
//! A *goal* says that a nonterminal derives all that a sentential form derives. Each [`Step`] reduces a goal to others.
//! A goal may rest on itself, as long as the sentence gets shorter on the way. Below, `T ⊆ S` has the case `T + T ⊆ S`,
//! which is generalised to `S + S ⊆ S`. The case `S + S + x` of that is `S → S + x` and the same goal again.
//!
//! ```text
//! S → S + x | x   │   equal
//! T → T + T | x   │
//! ```
//!
//! Cost: bounded by a budget. Source: Madhavan, Mayer, Gulwani and Kuncak (2015) guess lemmas from sentences in this
//! way, and Brotherston (2005) has the condition on cycles.

mod check;
mod samples;
mod search;

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::Outcome;
use crate::effort::Effort;
use crate::{Grammar, GrammarBuilder, Nonterminal, Production, Symbol};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Goal {
    form: Vec<Symbol>,
    target: Nonterminal,
}

#[derive(Clone, Debug)]
enum Step {
    /// The form is the target alone.
    Same,
    /// The form is cut at these ends into one piece for each symbol of this production of the target.
    Split(Production, Vec<usize>),
    /// A part of the form is covered by this nonterminal, which takes its place.
    Generalise(Range<usize>, Nonterminal),
    /// The nonterminal at this position is replaced by each of its bodies.
    Cases(usize),
}

type Proof = FxHashMap<Goal, Step>;

/// Both grammars are proper.
pub(super) fn decide(grammars: [&Grammar; 2], effort: &Effort) -> Option<Outcome> {
    let (joint, [one, other]) = side_by_side(grammars);
    let goals = [(one, other), (other, one)].map(|(from, target)| Goal { form: vec![from.into()], target });
    let proof = search::search(&joint, grammars[0].nonterminal_count(), &goals, effort)?;
    check::proves(&joint, &proof, &goals).then_some(Outcome::Equal)
}

/// One grammar with the nonterminals of the first, and then those of the second; and the two start symbols.
fn side_by_side(grammars: [&Grammar; 2]) -> (Grammar, [Nonterminal; 2]) {
    let offsets = [0, grammars[0].nonterminal_count()];
    let moved = |side: usize, symbol: Nonterminal| Nonterminal::new(offsets[side] + symbol.index());
    let mut builder = GrammarBuilder::with_capacity(0, 0);
    for (side, grammar) in grammars.into_iter().enumerate() {
        for production in grammar.productions() {
            let body = grammar.body(production).iter();
            let body = body.map(|&symbol| symbol.nonterminal().map_or(symbol, |it| moved(side, it).into()));
            builder.push(moved(side, grammar.head(production)), body);
        }
    }
    let starts = [0, 1].map(|side| moved(side, grammars[side].start()));
    (
        builder.finish(starts[0], offsets[1] + grammars[1].nonterminal_count(), grammars[0].terminal_count()),
        starts,
    )
}

#[cfg(test)]
mod tests {
    #[test]
    fn worked_example() {
        crate::equivalence::check_example(include_str!("mod.rs"), super::decide);
    }
}
