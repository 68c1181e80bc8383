//! Change an undefined symbol to the nearest name that has a rule.

use grammar_syntax::merged;
use grammar_theory::{Nonterminal, Symbol};

use super::{Cursor, Offers};
use crate::edit::intended::with_symbol_replaced;
use crate::edit::{Intent, Lexicon, Repair};
use crate::symbols::near_names::nearest_head;
use crate::wording::phrases::show;
use crate::{Analysis, Code, Edit, Refusal, Span};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    for (symbol, span) in cursor.undefined_uses() {
        let Some(nearest) = nearest_head(analysis, analysis.name(symbol)) else { continue };
        let title = format!("Change `{}` to `{}`", show(analysis, symbol), show(analysis, nearest));
        offers.mend((Code::UndefinedSymbol, span), title, move |analysis| {
            change(analysis, symbol.into(), analysis.use_spans(symbol), nearest)
        });
    }
}

/// `uses` are the places where `old` is written.
pub(super) fn change(
    analysis: &Analysis,
    old: Symbol,
    uses: impl Iterator<Item = Span>,
    new: Nonterminal,
) -> Result<Vec<Edit>, Refusal> {
    let intended = with_symbol_replaced(&analysis.grammar, old, new.into());
    let edits = uses.map(|span| Edit { span, text: analysis.written(new).into_owned() });
    let text = String::from(analysis.document().text());
    Intent::new(analysis, &intended, &Lexicon::new(analysis)).check(
        &text,
        merged(edits.collect()),
        Repair::WithPins,
    )
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn every_use_gets_the_nearest_name() {
        applied(
            "Change",
            "S -> $0Nonu 'and' Nonu\nNoun -> 'it'\n",
            expect![[r#"
            S -> Noun 'and' Noun
            Noun -> 'it'
        "#]],
        );
        not_offered("Change", "S -> $0Adjective Noun\nNoun -> 'it'\n");
    }
}
