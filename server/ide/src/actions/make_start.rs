//! Make a symbol the start, where the first head seems not to be meant as it.

use grammar_theory::Nonterminal;

use super::{Cursor, Offers};
use crate::edit::start::declare;
use crate::reading::start::rival_that_reaches;
use crate::wording::phrases::show;
use crate::{Analysis, Code};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    let Some(&(head, rule)) =
        cursor.rules.iter().find(|&&(head, _)| analysis.usefulness().is_unreachable(head))
    else {
        return;
    };
    if let Some(start) = rival_that_reaches(analysis, head) {
        let diagnostic = (Code::Unreachable, rule.head.span.to(rule.span));
        offers.mend(diagnostic, title(analysis, start), move |analysis| declare(analysis, start)).preferred();
    }
}

pub(super) fn title(analysis: &Analysis, start: Nonterminal) -> String {
    format!("Make `{}` the start symbol", show(analysis, start))
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn the_new_start_must_reach_more() {
        applied(
            "Make",
            "Word -> 'a' | Part\nPart -> 'b' Word\n$0Text -> Word '.'\n",
            expect![[r#"
            %start Text
            Word -> 'a' | Part
            Part -> 'b' Word
            Text -> Word '.'
        "#]],
        );
        not_offered("Make", "Word -> 'a' | Part\nPart -> 'b' Word\n$0Text -> '.'\n");
    }
}
