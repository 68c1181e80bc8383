//! Remove a production that is written already.

use grammar_theory::Refactoring;

use super::{Cursor, Offers};
use crate::Code;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    for &production in &cursor.productions {
        if analysis.duplicates().binary_search_by_key(&production, |&(repeat, _)| repeat).is_ok() {
            let title = format!("Remove the duplicate `{}`", analysis.show_production(production));
            let removal = Refactoring::RemoveProductions(vec![production]);
            offers
                .fix(Code::DuplicateProduction, analysis.production_span(production), title, removal)
                .preferred();
        }
    }
}
