//! Weights as other tools read them.

use grammar_syntax::{Family, Pattern};
use grammar_theory::{SUM_TOLERANCE, Terminal};

use super::target::Target;
use crate::Analysis;

/// `0.00001` for `1e-05`.
pub(super) fn without_exponent(number: &str) -> String {
    match number.parse::<f64>() {
        Ok(value) if number.contains(['e', 'E']) && value.is_finite() => {
            let digits = value.to_string();
            if digits.contains('.') { digits } else { digits + ".0" }
        }
        _ => number.to_owned(),
    }
}

impl Analysis {
    /// Why the tool that `target` is for will refuse the converted file, where cfgls cannot help it.
    pub fn conversion_warning(&self, target: Target) -> Option<String> {
        let grammar = &self.grammar;
        if target == Target::Yacc && !self.usefulness_as_read().is_generating(grammar.start()) {
            return Some("Bison refuses a grammar whose language is empty".to_owned());
        }
        if target == Target::Gbnf && self.notation().kind() != Family::Gbnf {
            let is_word = |&terminal: &Terminal| {
                self.name(terminal).len() > 1 && self.name(terminal).starts_with(char::is_alphabetic)
            };
            let token = self
                .terminals()
                .find(|&terminal| self.is_token(terminal) || self.pattern(terminal) == Some(Pattern::Opaque));
            return match (token, self.terminals().find(is_word)) {
                (Some(token), _) => Some(format!(
                    "GBNF has no tokens, so `{}` and its like became literals of their names; nor does it put spaces between terminals",
                    self.show(token)
                )),
                (_, Some(word)) => Some(format!(
                    "GBNF puts no spaces between terminals, so add them where `{}` and its like need them",
                    self.show(word)
                )),
                _ => None,
            };
        }
        if target != Target::Nltk {
            return None;
        }
        let weights = self.weights()?;
        grammar.nonterminals().filter(|&head| grammar.is_defined(head)).find_map(|head| {
            let (name, sum) = (self.show(head), weights.sum(grammar.productions_of(head)));
            ((sum - 1.0).abs() >= SUM_TOLERANCE).then(|| {
                format!("NLTK refuses weights that do not sum to 1, and those of `{name}` sum to {sum:.2}")
            })
        })
    }
}
