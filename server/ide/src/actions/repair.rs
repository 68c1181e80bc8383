//! Give the grammar the language of its pin, by one or two edits.

use grammar_theory::Cancel;

use super::{Cursor, Offers, QUICK_FIX};
use crate::Code;
use crate::marking::task::{outcome, repairs_for_the_pin};

/// The search is longer than a keystroke, so it runs only on the pin, and on the production that is to blame.
pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let (analysis, cancel) = (cursor.analysis, Cancel::default());
    let Some((pin, _)) = analysis.task().language.as_ref().filter(|_| offers.scope.admits(QUICK_FIX)) else {
        return;
    };
    let known = if pin.touches(cursor.range) { outcome(analysis, &cancel) } else { analysis.outcome().get() };
    let Some(feedback) = known.and_then(|outcome| outcome.feedback.as_ref()) else { return };
    let places = [Some(*pin), feedback.blamed.map(|production| analysis.production_span(production))];
    let Some(place) = places.into_iter().flatten().find(|place| place.touches(cursor.range)) else { return };
    for repair in repairs_for_the_pin(analysis, &cancel) {
        let edits = repair.edits.clone();
        offers.mend(
            (Code::WrongLanguage, place),
            format!("Change the language: {}", repair.description),
            move |_| Ok(edits.clone()),
        );
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn a_missing_terminal_is_added_too() {
        applied(
            "Change the language",
            "# cfgls: language $0{ a^n c b^n : n >= 0 }\nS → aSb | ε\n",
            expect![[r#"
                # cfgls: language { a^n c b^n : n >= 0 }
                S → aSb | c
            "#]],
        );
        not_offered("Change the language", "# cfgls: language $0{ a^n b^n : n >= 0 }\nS → aSb | ε\n");
    }
}
