//! Hiding warnings that only follow from others. While a name is half typed, each rule above it derives nothing and
//! each rule below it is unreachable. An editor shows the warning on the name, and only counts the rest.

use grammar_theory::Nonterminal;

use crate::wording::unreachable::is_unused;
use crate::{Analysis, Code, Severities};

/// With fewer effects the file may be an exercise, in which each of them matters.
const FEWEST_EFFECTS: usize = 8;
/// With more causes than this, the warnings do not come from one typo, so all are shown.
const MOST_CAUSES: usize = 5;

/// Whether only the causes among the findings with this `code` are to be shown.
pub(super) fn is_a_flood(analysis: &Analysis, severities: &Severities, code: Code) -> bool {
    let of_causes = [Code::UndefinedSymbol, Code::NonGenerating, Code::Unreachable];
    if code == Code::Cycle {
        return analysis.cycles().productions().nth(FEWEST_EFFECTS).is_some();
    }
    let is_about_useless_symbols = of_causes.contains(&code) || code == Code::UselessProduction;
    let are_causes_shown = of_causes.iter().all(|&code| severities.of(code).is_some());
    is_about_useless_symbols && are_causes_shown && few_slips_make_much_useless(analysis)
}

fn few_slips_make_much_useless(analysis: &Analysis) -> bool {
    let (grammar, usefulness) = (&analysis.grammar, analysis.usefulness());
    let (mut causes, mut warnings) = (0, 0);
    for symbol in analysis.named().filter(|&symbol| !usefulness.is_useful(symbol)) {
        causes += usize::from(is_a_cause(analysis, symbol));
        if causes > MOST_CAUSES {
            return false;
        }
        warnings += analysis.rules_of(symbol).count();
        if !usefulness.is_generating(symbol) {
            let uses = grammar.uses_of(symbol);
            warnings += uses.iter().filter(|&&user| usefulness.is_useful(grammar.head(user))).count();
            warnings += if grammar.is_defined(symbol) { 0 } else { uses.len() };
        }
    }
    causes > 0 && warnings >= causes + FEWEST_EFFECTS.max(causes * 3)
}

/// Whether the useless `symbol` is itself at fault, and is not useless only because another symbol is.
pub(super) fn is_a_cause(analysis: &Analysis, symbol: Nonterminal) -> bool {
    if analysis.usefulness().is_generating(symbol) {
        is_unused(analysis, symbol)
    } else {
        analysis.root_cause(symbol) == symbol
    }
}
