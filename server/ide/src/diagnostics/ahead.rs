//! Computing, on a second thread, the facts that later checks need and that do not depend on usefulness.

use crate::symbols::near_names::{MOST_SUGGESTIONS, suggestion_for};
use crate::{Analysis, Code, Severities};

pub(crate) fn work_ahead(analysis: &Analysis, severities: &Severities) {
    let is_on = |code: Code| severities.of(code).is_some();
    if is_on(Code::UndefinedSymbol) {
        for symbol in analysis.without_rule().take(MOST_SUGGESTIONS) {
            suggestion_for(analysis, symbol);
        }
    }
    if is_on(Code::Cycle) {
        analysis.cycles();
    }
    if is_on(Code::DuplicateProduction) {
        analysis.duplicates();
    }
}
