//! A grammar without self-embedding, as a regular expression.

use grammar_theory::Terminal;
use grammar_theory::internal::{LARGEST_EXPRESSION, NoExpression, expression};

use super::require_an_exact_language;
use crate::wording::phrases::show;
use crate::{Analysis, Refusal};

/// A terminal that is one letter or digit is bare, and any other is in quotes.
pub fn to_regex(analysis: &Analysis) -> Result<String, Refusal> {
    require_an_exact_language(analysis)?;
    let found = expression(&analysis.grammar.clone().with_roots(&[analysis.grammar.start()])).map_err(|reason| match reason {
        NoExpression::EmbedsItself(symbol) => Refusal::Impossible(format!(
            "`{}` embeds itself: it comes back with terminals on both sides, so the language need not be regular",
            show(analysis, analysis.owner(symbol))
        )),
        _ => Refusal::TooLarge(format!("the expression would have more than {LARGEST_EXPRESSION} parts, or be nested too deeply")),
    })?;
    let is_bare = |terminal: Terminal| {
        analysis.name(terminal).parse().is_ok_and(|c: char| c.is_alphanumeric() && !"ελϵ".contains(c))
    };
    let letter = |terminal: Terminal| match analysis.name(terminal) {
        _ if analysis.class(terminal).is_some() || analysis.pattern(terminal).is_some() => {
            analysis.written(terminal).into_owned()
        }
        name if is_bare(terminal) => name.to_owned(),
        name => analysis.notation().quote(name, if name.contains('\'') { '"' } else { '\'' }),
    };
    Ok(found.written(&letter, if analysis.terminals().all(is_bare) { "" } else { " " }) + "\n")
}
