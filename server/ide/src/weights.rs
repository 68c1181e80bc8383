//! The weights of a file, by production, and how it writes them.

use grammar_syntax::{Edit, Span};
use grammar_theory::{Nonterminal, Production, SUM_TOLERANCE, WeightError};

use crate::{Analysis, Refusal};

/// A written weight is within this share of the exact one.
pub(crate) const PRECISION: f64 = 1e-9;

pub(crate) struct Weights {
    /// 0 where none is written.
    pub(crate) values: Vec<f64>,
    /// Of each number.
    pub(crate) spans: Vec<Option<Span>>,
    /// Some weight is written `2`, and not `2.0`.
    has_bare_integers: bool,
    /// Some weight is written `.5`.
    has_bare_points: bool,
    has_exponents: bool,
}

impl Analysis {
    /// None in a file without weights.
    pub(crate) fn weights(&self) -> Option<&Weights> {
        if self.notation().weighted { Some(self.weights.get_or_init(|| Weights::read(self))) } else { None }
    }

    /// None in a file without weights. A file that lacks some is refused.
    pub(crate) fn complete_weights(&self) -> Result<Option<&Weights>, Refusal> {
        let Some(weights) = self.weights() else { return Ok(None) };
        match weights.spans.iter().position(Option::is_none).map(Production::new) {
            Some(bare) => {
                let line = self.line_number(self.production_span(bare).start);
                Err(Refusal::Impossible(format!(
                    "`{}` on line {line} has no weight, though others have weights",
                    self.show_production(bare)
                )))
            }
            None => Ok(Some(weights)),
        }
    }

    pub(crate) fn weight_refusal(&self, error: WeightError) -> Refusal {
        match error {
            WeightError::Declined(declined) => declined.into(),
            WeightError::Diverges(symbol) => Refusal::Impossible(format!(
                "the weights diverge: those of the ways from `{}` back to itself, with no terminal, add up without end",
                self.show(symbol)
            )),
            WeightError::TooEntangled(symbol, most) => Refusal::TooLarge(format!(
                "`{}` is on a cycle of more than {most} symbols, whose weights would have to be solved for together",
                self.show(symbol)
            )),
            WeightError::Leaks(symbol, sum) => Refusal::Impossible(format!(
                "the weights of `{}` would sum to {} and not to 1, or else sentences would change their probabilities: some weight goes to no sentence, through a useless symbol or a rule that does not sum to 1",
                self.show(symbol),
                rounded(sum)
            )),
            _ => Refusal::Weighted,
        }
    }
}

impl Weights {
    fn read(analysis: &Analysis) -> Self {
        let text = String::from(analysis.document().text());
        let by_alternative = analysis.document().weights(&text);
        let mut weights = Self {
            values: Vec::new(),
            spans: Vec::new(),
            has_bare_integers: false,
            has_bare_points: false,
            has_exponents: false,
        };
        for production in analysis.grammar.productions() {
            let span = by_alternative[analysis.sources.alternative_of(production)];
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
    pub(crate) fn missing_in(&self, analysis: &Analysis, head: Nonterminal) -> Option<Production> {
        analysis
            .grammar
            .productions_of(head)
            .iter()
            .copied()
            .find(|&production| self.spans[production].is_none())
    }

    /// The sum of a rule that has all its weights, if that is not 1.
    pub(crate) fn wrong_sum(&self, analysis: &Analysis, head: Nonterminal) -> Option<f64> {
        let sum = self.sum(analysis.grammar.productions_of(head));
        let is_wrong = (sum - 1.0).abs() > SUM_TOLERANCE + PRECISION;
        if is_wrong && analysis.grammar.is_defined(head) && self.missing_in(analysis, head).is_none() {
            Some(sum)
        } else {
            None
        }
    }

    /// With the fewest digits that come within [`PRECISION`], and in the manner of the file.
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

    /// None if the number that is written will do.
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

/// For a message: four significant digits.
pub(crate) fn rounded(value: f64) -> f64 {
    format!("{value:.3e}").parse().unwrap_or(value)
}
