//! What only the other crates of cfgls need. It is not a stable API, and may change in any release.

use fastrand::Rng;

pub use crate::analysis::growth::{Place, pump};
pub use crate::automata::expression::{Expression, LARGEST_EXPRESSION, NoExpression, expression};
pub use crate::book::Book;
pub use crate::marking::{Differences, Edit, Reference, Repair, differences, most_to_blame, repairs};
pub use crate::mending::{
    Dangling, Mended, Move, Order, Purpose, Shape, Unmended, competing_operators, dangling_pairs,
    disambiguate, match_nearest, rank_operators, to_ll1,
};
use crate::sentences::Covering;
pub use crate::sentences::cyk::{CykCell, cyk};
pub use crate::sentences::next::{Next, next_after};
pub use crate::sentences::parses::Parses;
pub use crate::sets::{Atom, Condition, Formula, Item, Set, Term, Test, WordVariable};
pub use crate::tidy::{Change, Depth, Extent, Kind, tidy};
pub use crate::transform::transform_by;
pub use crate::weights::transform_weighted_by;
use crate::{
    Cancel, Conflict, Examples, GaveUp, Grammar, GrammarBuilder, Lookahead, Nonterminal, Production,
    Sentences, Table, Terminal, TwoTrees, Use, Wide,
};

/// Up to `most` sentences that together use each production in each place, as far as that many can. The productions
/// for which `is_urgent` holds come first.
pub fn covering_sentences(
    grammar: &Grammar,
    is_urgent: impl Fn(Production) -> bool,
    most: usize,
) -> Vec<Vec<Terminal>> {
    let covering = Covering::new(grammar);
    let (targets, mut random) = (covering.targets(grammar, is_urgent, most), Rng::with_seed(1));
    let shortest_then_random = [false, true, true, true].into_iter();
    let attempts = shortest_then_random.flat_map(|is_random| targets.iter().map(move |&it| (it, is_random)));
    attempts
        .take(most)
        .filter_map(|(target, is_random)| covering.sentence(grammar, target, is_random, &mut random))
        .collect()
}

/// The productions that an LR parser never reduces, since precedence has taken out each way to do so.
pub fn lost_to_precedence(table: &Table) -> Vec<Production> {
    table.lost_to_precedence()
}

/// Whether an LL(1) table predicts `production` because `lookahead` can begin its body, and not only follow it.
pub fn can_begin(table: &Table, production: Production, lookahead: Lookahead) -> bool {
    table.can_begin(production, lookahead)
}

/// Like [`Examples::uses`], but an action that `focus` calls for is shown in that very production.
pub fn uses_with(
    examples: &Examples,
    conflict: &Conflict,
    focus: Option<Production>,
) -> Result<Vec<Use>, GaveUp> {
    examples.uses_with(conflict, focus)
}

/// Like [`Examples::two_trees`], but one of the two trees has `focus` at the conflict.
pub fn two_trees_with(
    examples: &Examples,
    conflict: &Conflict,
    focus: Option<Production>,
) -> Result<Option<TwoTrees>, GaveUp> {
    examples.two_trees_with(conflict, focus)
}

/// A grammar for the same language, but with the empty sentence or without it.
pub fn with_the_empty_sentence(grammar: &Grammar, has_it: bool) -> Option<Grammar> {
    let rest = crate::equivalence::proper::proper(grammar, grammar.terminal_count())?;
    let start = Nonterminal::new(rest.nonterminal_count());
    let mut builder = GrammarBuilder::with_capacity(rest.production_count(), rest.size());
    for production in rest.productions() {
        builder.push(rest.head(production), rest.body(production).iter().copied());
    }
    builder.push(start, [rest.start().into()]);
    if has_it {
        builder.push(start, []);
    }
    Some(builder.finish(start, start.index() + 1, rest.terminal_count()))
}

/// The product, which may be far smaller than any float.
pub fn product_of(weights: impl Iterator<Item = f64>) -> Wide {
    weights.fold(Wide::new(1.0), |product, weight| product * Wide::new(weight))
}

/// How many sentences a finite language has, unless they are too many to list in a moment.
pub fn sentence_count(grammar: &Grammar) -> Option<usize> {
    let mut sentences = Sentences::new(grammar, usize::MAX, &Cancel::default()).ok()?.within(1_000_000);
    let mut count = 0;
    while !sentences.is_finished() {
        sentences.check_reach().ok()?;
        count += sentences.next_length().ok()?.len();
    }
    Some(count)
}
