//! Remove a production that needs a non-generating symbol.

use grammar_theory::Refactoring;

use super::{Cursor, Offers};
use crate::Code;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let (analysis, usefulness) = (cursor.analysis, cursor.analysis.usefulness());
    for &production in cursor.productions.iter().chain(&cursor.branches) {
        let is_blocked = usefulness.blocker(analysis.grammar.body(production)).is_some();
        if is_blocked && usefulness.is_useful(analysis.grammar.head(production)) {
            let title = format!("Remove the useless production `{}`", analysis.show_production(production));
            let removal = Refactoring::RemoveProductions(vec![production]);
            offers.fix(Code::UselessProduction, analysis.production_span(production), title, removal);
        }
    }
}
