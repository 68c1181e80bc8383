//! Remove every repeat of a production.

use grammar_theory::Refactoring;

use super::{Cursor, Offers};
use crate::Code;
use crate::wording::phrases::show_production;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    for &production in cursor.productions.iter().chain(&cursor.branches) {
        if let Ok(index) = analysis.duplicates().binary_search_by_key(&production, |&(repeat, _)| repeat) {
            let (_, original) = analysis.duplicates()[index];
            let repeats = analysis.duplicates().iter().filter(|&&(_, first)| first == original);
            let title = format!("Remove the duplicate `{}`", show_production(analysis, production));
            let removal = Refactoring::RemoveProductions(repeats.map(|&(repeat, _)| repeat).collect());
            offers
                .fix(Code::DuplicateProduction, analysis.production_span(production), title, removal)
                .preferred();
        }
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn the_first_one_stays() {
        applied(
            "Remove the duplicate",
            "S → ab | c | $0ab\n",
            expect![[r#"
            S → ab | c
        "#]],
        );
        not_offered("Remove the duplicate", "S → $0ab | c | ab\n");
    }
}
