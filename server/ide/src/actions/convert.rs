//! Write the file in another notation.

use super::{Cursor, Offers, REWRITE};
use crate::Target;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let is_beside_a_fix = offers.scope.only.is_none() && !offers.found.is_empty();
    if !offers.scope.wants_global_actions() || is_beside_a_fix {
        return;
    }
    for &target in Target::ALL.iter().filter(|target| target.name() != cursor.analysis.notation().family()) {
        let notation = match target {
            Target::Nltk => "NLTK's notation",
            Target::Spaced => "bare symbols between spaces",
            Target::Bnf => "BNF",
            Target::Yacc => "Yacc",
        };
        // Clients that ask for refactorings have always been given these.
        let source = format!("source.convert.{}", target.name());
        let kind = if offers.scope.admits(&source) {
            source
        } else {
            format!("{REWRITE}.convert.{}", target.name())
        };
        let action = offers
            .add(&kind, format!("Convert to {notation}"), move |analysis, _| analysis.convert(target, false));
        action.disable(cursor.analysis.require_whole().err());
    }
}
