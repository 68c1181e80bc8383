//! Removing ε-productions.

use smallvec::smallvec;

use super::new_start;
use crate::draft::{Alternative, Body, Draft, Outcome};
use crate::{Derivable, Form, Nonterminal, Reason, Role, RoundSet, Stage, Symbol, nonterminals_in};

/// A body with more optional symbols than this is split, since it has 2ⁿ variants.
const MOST_OPTIONAL: usize = 8;
const OPTIONAL_IN_A_PART: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum EmptySentence {
    Keep,
    Drop,
}

/// Writes each body with every choice of its nullable symbols left out. Linear, as long bodies are split.
pub(crate) fn remove_all(draft: &mut Draft, empty: EmptySentence) -> Outcome {
    let grammar = draft.grammar();
    if empty == EmptySentence::Keep && Form::NoEpsilon.first_breach(&grammar).is_none() {
        return Ok(());
    }
    let nullable = Derivable::nullable(&grammar);
    draft.stage(Stage::RemoveEpsilon);
    draft.record_rounds(RoundSet::Nullable, nullable.rounds());
    eliminate(draft, draft.heads().map(|head| nullable.contains(head)).collect(), empty)
}

/// Makes the nullable ones among `symbols` non-nullable, with those that they are nullable through.
/// A head that uses them may gain an ε-production in their place.
pub(crate) fn remove_from(draft: &mut Draft, mut symbols: Vec<Nonterminal>) -> Outcome {
    let grammar = draft.grammar();
    let nullable = Derivable::nullable(&grammar);
    let mut optional = vec![false; draft.nonterminal_count()];
    while let Some(symbol) = symbols.pop() {
        if nullable.contains(symbol) && !std::mem::replace(&mut optional[symbol], true) {
            symbols.extend(
                grammar.bodies_of(symbol).filter(|body| nullable.has_all(body)).flat_map(nonterminals_in),
            );
        }
    }
    eliminate(draft, optional, EmptySentence::Keep)
}

fn eliminate(draft: &mut Draft, mut optional: Vec<bool>, empty: EmptySentence) -> Outcome {
    for root in draft.roots.clone() {
        if !optional[root] || empty == EmptySentence::Drop {
            continue;
        }
        // Like any head that stays nullable, the start symbol then gets its ε from the variants.
        if draft.is_used(root) {
            new_start::add(draft, root)?;
            optional.push(false);
        } else {
            optional[root] = false;
        }
    }
    for head in draft.heads() {
        split_crowded_bodies(draft, head, &mut optional)?;
    }
    for head in draft.heads() {
        let is_affected =
            |a: &Alternative| count_optional(&a.body, &optional) > 0 || (a.body.is_empty() && optional[head]);
        if !draft.rule(head).iter().any(is_affected) {
            continue;
        }
        let (mut variants, mut symbols) = (Vec::new(), 0);
        for alternative in draft.rule(head) {
            variants.push(alternative.clone());
            if !draft.mentions_undefined(&alternative.body) {
                for body in shorter_variants(&alternative.body, &optional) {
                    symbols += body.len() as u64;
                    let keeps_empty = body.is_empty() && draft.is_root(head);
                    let reason = if keeps_empty { Reason::KeepsEmptySentence } else { Reason::OmitsNullable };
                    variants.push(alternative.derive(body, reason));
                    draft.reserve(variants.len() as u64, symbols)?;
                }
            }
        }
        variants.retain(|variant| !(variant.body.is_empty() && optional[head]));
        variants.sort_by_key(|variant| variant.reason == Reason::KeepsEmptySentence);
        draft.set(head, variants, Reason::Epsilon)?;
    }
    draft.prune()
}

fn is_optional(symbol: Symbol, optional: &[bool]) -> bool {
    symbol.nonterminal().is_some_and(|symbol| optional[symbol.index()])
}

fn count_optional(body: &[Symbol], optional: &[bool]) -> usize {
    body.iter().filter(|&&symbol| is_optional(symbol, optional)).count()
}

/// Those with fewer omissions come first, as textbooks list them.
fn shorter_variants(body: &[Symbol], optional: &[bool]) -> impl Iterator<Item = Body> {
    let mut omissions: Vec<u32> = (1..1 << count_optional(body, optional)).collect();
    omissions.sort_by_key(|omitted| omitted.count_ones());
    omissions.into_iter().map(move |mut omitted| {
        let stays = |&symbol: &Symbol| {
            let goes = is_optional(symbol, optional) && omitted & 1 == 1;
            omitted >>= u32::from(is_optional(symbol, optional));
            !goes
        };
        body.iter().copied().filter(stays).collect()
    })
}

/// Splits into a balanced tree, so that removing unit productions afterwards stays near linear.
fn split_crowded_bodies(draft: &mut Draft, head: Nonterminal, optional: &mut Vec<bool>) -> Outcome {
    let is_crowded = |a: &Alternative, optional: &[bool]| count_optional(&a.body, optional) > MOST_OPTIONAL;
    if !draft.rule(head).iter().any(|alternative| is_crowded(alternative, optional)) {
        return Ok(());
    }
    let mut rule = draft.rule(head).to_vec();
    for alternative in &mut rule {
        while is_crowded(alternative, optional) {
            let (mut parts, mut part): (Body, Body) = (smallvec![], smallvec![]);
            let mut crowd = 0;
            for &symbol in &alternative.body {
                part.push(symbol);
                crowd += usize::from(is_optional(symbol, optional));
                if crowd == OPTIONAL_IN_A_PART {
                    optional.push(part.len() == std::mem::take(&mut crowd));
                    let piece = alternative.derive(std::mem::take(&mut part), Reason::Split);
                    parts.push(draft.define(Role::Part(head), vec![piece])?.into());
                }
            }
            parts.extend(part);
            *alternative = alternative.derive(parts, Reason::Split);
        }
    }
    draft.set(head, rule, Reason::Split)
}
