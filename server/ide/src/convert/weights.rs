//! Weights as other tools read them.

use grammar_syntax::Pattern;
use grammar_theory::Terminal;

use super::target::Target;
use crate::Analysis;
use crate::weights::written_weights;
use crate::wording::phrases::show;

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

pub(crate) fn conversion_warning(analysis: &Analysis, target: Target) -> Option<String> {
    let grammar = &analysis.grammar;
    if target == Target::Yacc && !analysis.usefulness_as_read().is_generating(grammar.start()) {
        return Some("Bison refuses a grammar whose language is empty".to_owned());
    }
    if target == Target::Gbnf && !target.is_that_of(analysis) {
        let is_word = |&terminal: &Terminal| {
            analysis.name(terminal).len() > 1 && analysis.name(terminal).starts_with(char::is_alphabetic)
        };
        let token = analysis.terminals().find(|&terminal| {
            analysis.is_token(terminal) || analysis.pattern(terminal) == Some(Pattern::Opaque)
        });
        return match (token, analysis.terminals().find(is_word)) {
            (Some(token), _) => Some(format!(
                "GBNF has no tokens, so `{}` and its like became literals of their names; nor does it put spaces between terminals",
                show(analysis, token)
            )),
            (_, Some(word)) => Some(format!(
                "GBNF puts no spaces between terminals, so add them where `{}` and its like need them",
                show(analysis, word)
            )),
            _ => None,
        };
    }
    if target != Target::Nltk {
        return None;
    }
    let weights = written_weights(analysis)?;
    grammar.nonterminals().find_map(|head| {
        let name = show(analysis, head);
        if let Some(sum) = weights.wrong_sum(grammar, head) {
            return Some(format!(
                "NLTK refuses weights that do not sum to 1, and those of `{name}` sum to {sum:.2}"
            ));
        }
        weights.over_one(grammar, head).map(|_| format!("NLTK refuses a weight over 1, and `{name}` has one"))
    })
}
