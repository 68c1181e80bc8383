//! Left-factor alternatives whose common prefix is inside a nonterminal.

use grammar_theory::{factor_through, hidden_prefix};

use super::{Cursor, Offers, REWRITE};
use crate::Analysis;
use crate::wording::phrases::show;

/// How many heads to search for a hidden prefix. The search is costly, and the note needs only one result.
const MOST_HEADS_SEARCHED: usize = 200;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    for &(head, _) in &cursor.rules {
        if let Some(through) = hidden_prefix(&analysis.grammar, analysis.nullable(), head) {
            let title =
                format!("Left-factor `{}` through `{}`", show(analysis, head), show(analysis, through));
            offers.rewriting(REWRITE, title, move |grammar, options| factor_through(grammar, head, options));
        }
    }
}

pub(crate) fn hidden_prefix_note(analysis: &Analysis) -> Option<String> {
    analysis.named().take(MOST_HEADS_SEARCHED).find_map(|head| {
        let (name, through) = (
            show(analysis, head),
            show(analysis, hidden_prefix(&analysis.grammar, analysis.nullable(), head)?),
        );
        Some(format!(
            "alternatives of `{name}` can still start alike, through `{through}`: \
             an editor offers \"Left-factor `{name}` through `{through}`\" on its rule"
        ))
    })
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn the_common_prefix_may_be_inside_a_nonterminal() {
        applied(
            "Left-factor `S` through",
            "$0S → k | Yb\nY → kn\n",
            expect![[r#"
            S → kS'
            S' → nb | ε
        "#]],
        );
        not_offered("Left-factor `S` through", "$0S → k | Yb\nY → mn\n");
    }
}
