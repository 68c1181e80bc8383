//! Write the file in another notation.

use super::{Cursor, Offers, REWRITE};
use crate::Target;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    if !offers.scope.wants_global_actions() {
        return;
    }
    for &target in Target::ALL.iter().filter(|target| target.name() != cursor.analysis.notation().family()) {
        let notation = match target {
            Target::Nltk => "NLTK's notation",
            Target::Spaced => "bare symbols between spaces",
            Target::Bnf => "BNF",
            Target::Yacc => "Yacc",
        };
        let kind = format!("{REWRITE}.convert.{}", target.name());
        let action = offers
            .add(&kind, format!("Convert to {notation}"), move |analysis, _| analysis.convert(target, false));
        action.disable(cursor.analysis.require_whole().err());
    }
}
