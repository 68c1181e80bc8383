//! The facts that later checks need, and that do not depend on which symbols are useful.

use super::{Code, Severities};
use crate::Analysis;
use crate::near_names::MOST_SUGGESTIONS;

impl Analysis {
    /// For a second thread, while [`Analysis::diagnostics`] is still finding the useless symbols on the first.
    /// Facts are kept, so neither thread repeats what the other has begun.
    pub fn work_ahead(&self, severities: &Severities) {
        let is_on = |code: Code| severities.of(code).is_some();
        if is_on(Code::UndefinedSymbol) {
            for symbol in self.without_rule().take(MOST_SUGGESTIONS) {
                self.suggestion_for(symbol);
            }
        }
        if is_on(Code::Cycle) {
            self.cycles();
        }
        if is_on(Code::DuplicateProduction) {
            self.duplicates();
        }
    }
}
