//! Move the selected symbols into a new rule.

use grammar_theory::Refactoring;

use super::{Cursor, Offers};
use crate::wording::phrases::show_body;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let (analysis, range) = (cursor.analysis, cursor.range);
    let [production] = cursor.productions[..] else { return };
    // The innermost branch that holds the selection, if that has no other copies.
    let is_whole = |&&branch: &&_| {
        analysis.production_span(branch).covers(range) && analysis.copies_of(branch).len() == 1
    };
    let production = cursor.branches.iter().rfind(is_whole).map_or(production, |&branch| branch);
    let spans = analysis.sources.symbol_spans(production);
    let goes_on = analysis
        .helper(analysis.grammar.head(production))
        .is_some_and(|helper| helper.times.after_one().is_some());
    let spans = &spans[..spans.len() - usize::from(goes_on)];
    let positions = spans.partition_point(|span| span.end <= range.start)
        ..spans.partition_point(|span| span.start < range.end);
    if !range.is_empty() && !positions.is_empty() {
        let title = format!(
            "Extract `{}` into a new rule",
            show_body(analysis, &analysis.grammar.body(production)[positions.clone()])
        );
        offers.refactoring("refactor.extract", title, Refactoring::Extract(production, positions));
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn it_needs_a_selection() {
        applied(
            "Extract",
            "S → a$0bc$0d\n",
            expect![[r#"
            S → aS₁d
            S₁ → bc
        "#]],
        );
        not_offered("Extract", "S → a$0bcd\n");
    }
}
