//! The weights of a file, by production, and how it writes them.

use grammar_syntax::{Document, Edit, Span};
use grammar_theory::{Grammar, Nonterminal, Production, SUM_TOLERANCE};

use crate::symbols::lowering::SourceMap;

/// A written weight is within this share of the exact one.
pub(crate) const PRECISION: f64 = 1e-9;

pub(crate) struct Weights {
    /// The weight of each production, or 0 where none is written.
    pub(crate) values: Vec<f64>,
    /// Where each production's weight is written.
    pub(crate) spans: Vec<Option<Span>>,
    /// Some weight is written `2`, and not `2.0`.
    has_bare_integers: bool,
    /// Some weight is written `.5`.
    has_bare_points: bool,
    pub(crate) has_exponents: bool,
}

impl Weights {
    pub(crate) fn read(document: &Document, grammar: &Grammar, sources: &SourceMap) -> Self {
        let text = String::from(document.text());
        let by_alternative = document.weights(&text);
        let mut weights = Self {
            values: Vec::new(),
            spans: Vec::new(),
            has_bare_integers: false,
            has_bare_points: false,
            has_exponents: false,
        };
        for production in grammar.productions() {
            let span = by_alternative[sources.alternative_of(production)];
            let number = span.map_or("", |span| span.of(&text));
            let value = number.parse::<f64>().ok().filter(|value| value.is_finite() && *value >= 0.0);
            weights.values.push(value.unwrap_or(0.0));
            weights.spans.push(value.and(span));
            weights.has_bare_integers |= value.is_some() && number.bytes().all(|byte| byte.is_ascii_digit());
            weights.has_bare_points |= number.starts_with('.');
            weights.has_exponents |= number.contains(['e', 'E']);
        }
        weights
    }

    pub(crate) fn sum(&self, productions: &[Production]) -> f64 {
        productions.iter().map(|&production| self.values[production]).sum()
    }

    /// The first alternative of `head` without a weight.
    pub(crate) fn missing_in(&self, grammar: &Grammar, head: Nonterminal) -> Option<Production> {
        grammar.productions_of(head).iter().copied().find(|&production| self.spans[production].is_none())
    }

    /// The sum of a rule that has all its weights, if that is not 1. The bounds are NLTK's, and so is their rounding.
    pub(crate) fn wrong_sum(&self, grammar: &Grammar, head: Nonterminal) -> Option<f64> {
        let sum = self.sum(grammar.productions_of(head));
        let is_wrong = sum <= 1.0 - SUM_TOLERANCE || sum >= 1.0 + SUM_TOLERANCE;
        if is_wrong && grammar.is_defined(head) && self.missing_in(grammar, head).is_none() {
            Some(sum)
        } else {
            None
        }
    }

    /// The first alternative of `head` whose weight cannot be a probability.
    pub(crate) fn over_one(&self, grammar: &Grammar, head: Nonterminal) -> Option<Production> {
        grammar.productions_of(head).iter().copied().find(|&production| self.values[production] > 1.0)
    }

    /// `value` with the fewest digits that come within [`PRECISION`], in the file's style: `.5` or `0.5`, `2` or `2.0`.
    pub(crate) fn written(&self, value: f64) -> String {
        const MOST_DIGITS: usize = 12;
        let with_digits = |digits: usize| format!("{value:.digits$e}").parse::<f64>().unwrap_or(value);
        let short = (0..MOST_DIGITS).map(with_digits).find(|&short| is_close(short, value)).unwrap_or(value);
        if self.has_exponents && short > 0.0 && short < 1e-4 {
            return format!("{short:e}");
        }
        let digits = short.to_string();
        match digits.strip_prefix('0') {
            _ if !digits.contains('.') && !self.has_bare_integers => digits + ".0",
            Some(from_point) if self.has_bare_points && !from_point.is_empty() => from_point.to_owned(),
            _ => digits,
        }
    }

    /// The edit that sets the weight of `production`, or `None` if the written number is close enough.
    pub(crate) fn change(&self, production: Production, value: f64) -> Option<Edit> {
        if is_close(self.values[production], value) {
            return None;
        }
        Some(Edit { span: self.spans[production]?, text: self.written(value) })
    }
}

fn is_close(written: f64, exact: f64) -> bool {
    (written - exact).abs() <= PRECISION * exact
}
