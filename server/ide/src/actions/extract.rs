//! Move the selected symbols into a new rule.

use grammar_theory::Refactoring;

use super::{Cursor, Offers};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let (analysis, range) = (cursor.analysis, cursor.range);
    let [production] = cursor.productions[..] else { return };
    let spans = analysis.sources.symbol_spans(production);
    let positions = spans.partition_point(|span| span.end <= range.start)
        ..spans.partition_point(|span| span.start < range.end);
    if !range.is_empty() && !positions.is_empty() {
        let title = format!(
            "Extract `{}` into a new rule",
            analysis.show_body(&analysis.grammar.body(production)[positions.clone()])
        );
        offers.refactoring("refactor.extract", title, Refactoring::Extract(production, positions));
    }
}
