//! Move the selected symbols into a new rule.

use grammar_theory::Refactoring;

use super::{Cursor, Offers};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let (analysis, range) = (cursor.analysis, cursor.range);
    let [production] = cursor.productions[..] else { return };
    let words = analysis.words(production);
    let positions = words.partition_point(|word| word.span.end <= range.start)
        ..words.partition_point(|word| word.span.start < range.end);
    if !range.is_empty() && !positions.is_empty() {
        let title = format!(
            "Extract `{}` into a new rule",
            analysis.show_body(&analysis.grammar.body(production)[positions.clone()])
        );
        offers.refactoring("refactor.extract", title, Refactoring::Extract(production, positions));
    }
}
