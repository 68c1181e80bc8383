//! Removing ε-productions.
//!
//! Find the nullable symbols, write each body once more for every way of leaving some of them out, and drop the
//! empty bodies. The start symbol keeps its ε, under a new start symbol if it is in a body itself.
//!
//! ```text
//! S → A b A     │   S → A b A | b A | A b | b
//! A → a A | ε   │   A → a A | a
//! ```
//!
//! Cost: linear, since `optional.rs` splits long bodies. Source: Hopcroft, Motwani and Ullman (2006), section 7.1.3.

use super::new_start;
use super::optional::Optional;
use crate::draft::{Alternative, Draft, Outcome};
use crate::{Derivable, Form, Nonterminal, Reason, RoundSet, Stage, Symbol, nonterminals_in};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum EmptySentence {
    Keep,
    Drop,
}

pub(crate) fn remove_all(draft: &mut Draft, empty: EmptySentence) -> Outcome {
    let grammar = draft.grammar();
    if empty == EmptySentence::Keep && Form::NoEpsilon.holds_for(&grammar) {
        return Ok(());
    }
    let nullable = Derivable::nullable(&grammar);
    draft.stage(Stage::RemoveEpsilon);
    draft.record_rounds(RoundSet::Nullable, nullable.rounds());
    let optional = Optional(draft.heads().map(|head| nullable.contains(head)).collect());
    eliminate(draft, optional, empty)
}

/// Makes the nullable ones among `symbols` non-nullable, with those that they are nullable through.
/// A head that uses them may gain an ε-production in their place.
pub(crate) fn remove_from(draft: &mut Draft, mut symbols: Vec<Nonterminal>) -> Outcome {
    let grammar = draft.grammar();
    let nullable = Derivable::nullable(&grammar);
    let mut is_optional = vec![false; draft.nonterminal_count()];
    while let Some(symbol) = symbols.pop() {
        if nullable.contains(symbol) && !is_optional[symbol] {
            is_optional[symbol] = true;
            let nullable_bodies = grammar.bodies_of(symbol).filter(|body| nullable.has_all(body));
            symbols.extend(nullable_bodies.flat_map(nonterminals_in));
        }
    }
    eliminate(draft, Optional(is_optional), EmptySentence::Keep)
}

fn eliminate(draft: &mut Draft, mut optional: Optional, empty: EmptySentence) -> Outcome {
    if empty == EmptySentence::Keep {
        keep_roots_nullable(draft, &mut optional)?;
    }
    for head in draft.heads() {
        optional.split_crowded_bodies(draft, head)?;
    }
    let shares = Shares::new(draft.empty_weights(), &optional);
    for head in draft.heads() {
        add_variants(draft, head, &optional, &shares)?;
    }
    draft.prune()
}

/// A head that is not optional keeps the empty body when it turns up among its variants.
fn keep_roots_nullable(draft: &mut Draft, optional: &mut Optional) -> Outcome {
    for root in draft.roots.clone() {
        if !optional.has(root) {
            continue;
        }
        if draft.is_used(root) {
            new_start::add(draft, root)?;
            optional.0.push(false);
        } else {
            optional.0[root] = false;
        }
    }
    Ok(())
}

/// With weights, a use of a symbol that is empty with the weight e is left out with e, and kept with 1 − e. The
/// symbol's own weights are divided by 1 − e, so that they sum to 1 without the empty case.
struct Shares {
    empty: Vec<f64>,
    not_empty: Vec<f64>,
}

impl Shares {
    fn new(empty: Vec<f64>, optional: &Optional) -> Self {
        /// Any share would keep the sentences' weights. So where nothing is left of 1, as with counts, it is 1.
        const SMALLEST: f64 = 1e-12;
        let share = |(&empty, &is_optional): (&f64, &bool)| {
            if is_optional && 1.0 - empty > SMALLEST { 1.0 - empty } else { 1.0 }
        };
        Self { not_empty: empty.iter().zip(&optional.0).map(share).collect(), empty }
    }

    /// Bit i of `omitted` is for the i-th optional symbol of `body`.
    fn of_variant(&self, optional: &Optional, body: &[Symbol], omitted: u32) -> f64 {
        let symbols = nonterminals_in(body).filter(|&symbol| optional.has(symbol)).enumerate();
        symbols
            .map(
                |(bit, symbol)| {
                    if omitted >> bit & 1 == 1 { self.empty[symbol] } else { self.not_empty[symbol] }
                },
            )
            .product()
    }
}

fn add_variants(draft: &mut Draft, head: Nonterminal, optional: &Optional, shares: &Shares) -> Outcome {
    let must_go = |alternative: &Alternative| alternative.body.is_empty() && optional.has(head);
    let is_affected =
        |alternative: &Alternative| must_go(alternative) || optional.count_in(&alternative.body) > 0;
    if !draft.rule(head).iter().any(is_affected) {
        return Ok(());
    }
    let (mut rule, mut added_symbols) = (Vec::new(), 0);
    for alternative in draft.rule(head) {
        let weight = alternative.weight / shares.not_empty[head];
        if draft.mentions_undefined(&alternative.body) {
            rule.push(alternative.clone().weighing(weight));
            continue;
        }
        rule.push(alternative.clone().weighing(weight * shares.of_variant(optional, &alternative.body, 0)));
        for (body, omitted) in optional.shorter_variants(&alternative.body) {
            added_symbols += body.len() as u64;
            let is_empty_sentence = body.is_empty() && draft.is_root(head);
            let reason = if is_empty_sentence { Reason::KeepsEmptySentence } else { Reason::OmitsNullable };
            rule.push(
                alternative
                    .derive(body, reason)
                    .weighing(weight * shares.of_variant(optional, &alternative.body, omitted)),
            );
            draft.reserve(rule.len() as u64, added_symbols)?;
        }
    }
    rule.retain(|alternative| !must_go(alternative));
    // The start symbol's ε comes last.
    rule.sort_by_key(|alternative| alternative.reason == Reason::KeepsEmptySentence);
    draft.set(head, rule, Reason::Epsilon)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("epsilon.rs"));
        example.assert_rules_after(|draft| remove_all(draft, EmptySentence::Keep));
    }
}
