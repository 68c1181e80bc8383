//! Remove every repeat of a production.

use grammar_theory::Refactoring;

use super::{Cursor, Offers};
use crate::Code;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    for &production in cursor.productions.iter().chain(&cursor.branches) {
        if let Ok(index) = analysis.duplicates().binary_search_by_key(&production, |&(repeat, _)| repeat) {
            let (_, original) = analysis.duplicates()[index];
            let repeats = analysis.duplicates().iter().filter(|&&(_, first)| first == original);
            let title = format!("Remove the duplicate `{}`", analysis.show_production(production));
            let removal = Refactoring::RemoveProductions(repeats.map(|&(repeat, _)| repeat).collect());
            offers
                .fix(Code::DuplicateProduction, analysis.production_span(production), title, removal)
                .preferred();
        }
    }
}
