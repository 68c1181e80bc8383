//! Rewrites that keep the weight of each sentence.
//!
//! They are the ordinary steps, on a [`Draft`] that carries weights. A body that is made from others gets the
//! product of their weights, and two equal bodies become one with the sum. Each step scales what it changes so
//! that a rule which summed to 1 still does.

use super::error::WeightError;
use crate::book::Book;
use crate::draft::Draft;
use crate::refactor::take_step;
use crate::rewrite::ancestor;
use crate::transform::{give_form, has_empty_sentence};
use crate::{Form, Grammar, Options, Refactoring, Rewrite};

/// How far from 1 the weights of a rule may sum. It is NLTK's margin.
pub const SUM_TOLERANCE: f64 = 0.01;

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Weighted {
    pub rewrite: Rewrite,
    /// For each production of the result.
    pub weights: Vec<f64>,
}

impl Form {
    pub fn keeps_weights(self) -> bool {
        !matches!(self, Form::Greibach | Form::NoLeftRecursion)
    }
}

impl Refactoring {
    pub fn keeps_weights(&self) -> bool {
        !matches!(self, Refactoring::RemoveDirectRecursion(..))
    }
}

pub fn transform_weighted(
    grammar: &Grammar,
    weights: &[f64],
    form: Form,
    options: &Options,
) -> Result<Weighted, WeightError> {
    transform_weighted_by(Book::default(), grammar, weights, form, options)
}

pub fn transform_weighted_by(
    book: Book,
    grammar: &Grammar,
    weights: &[f64],
    form: Form,
    options: &Options,
) -> Result<Weighted, WeightError> {
    let drops_a_sentence = options.drop_empty && has_empty_sentence(grammar);
    if drops_a_sentence || !(form.keeps_weights() || form.holds_for(grammar)) {
        return Err(WeightError::Unsupported);
    }
    let mut draft = Draft::weighted(grammar, weights, options);
    draft.book = book;
    give_form(&mut draft, grammar, form, options)?;
    finish_weighted(draft, grammar, weights)
}

pub fn refactor_weighted(
    grammar: &Grammar,
    weights: &[f64],
    refactoring: &Refactoring,
    options: &Options,
) -> Result<Weighted, WeightError> {
    if !refactoring.keeps_weights() {
        return Err(WeightError::Unsupported);
    }
    let mut draft = Draft::weighted(grammar, weights, options);
    take_step(&mut draft, grammar, refactoring)?;
    finish_weighted(draft, grammar, weights)
}

pub(crate) fn finish_weighted(
    draft: Draft,
    given: &Grammar,
    given_weights: &[f64],
) -> Result<Weighted, WeightError> {
    if let Some(fault) = draft.weight_fault() {
        return Err(fault);
    }
    let (rewrite, weights) = draft.finish_with_weights()?;
    let sum_in = |grammar: &Grammar, weights: &[f64], head| {
        grammar.productions_of(head).iter().map(|production| weights[production.index()]).sum::<f64>()
    };
    let is_one = |sum: f64| (sum - 1.0).abs() <= SUM_TOLERANCE;
    // Counts can sum to 1 by chance.
    let are_probabilities = given_weights.iter().all(|&weight| weight <= 1.0);
    for head in rewrite.grammar.nonterminals().filter(|&head| rewrite.grammar.is_defined(head)) {
        let (sum, own) = (
            sum_in(&rewrite.grammar, &weights, head),
            ancestor(given.nonterminal_count(), &rewrite.roles, head).unwrap_or(given.start()),
        );
        if !sum.is_finite() {
            return Err(WeightError::Diverges(own));
        }
        if are_probabilities && !is_one(sum) && is_one(sum_in(given, given_weights, own)) {
            return Err(WeightError::Leaks(own, sum));
        }
    }
    Ok(Weighted { rewrite, weights })
}
