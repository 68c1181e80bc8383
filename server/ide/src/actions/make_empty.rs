//! Write the empty body for an undefined symbol that seems meant as it, such as `E`.

use grammar_syntax::merged;
use grammar_theory::{GrammarBuilder, Nonterminal};

use super::{Cursor, Offers};
use crate::edit::{Intent, Lexicon, Repair};
use crate::symbols::near_names::may_be_meant_as_empty;
use crate::wording::phrases::{empty_sign, show};
use crate::{Analysis, Code, Edit, Refusal};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    for (symbol, span) in cursor.undefined_uses() {
        if may_be_meant_as_empty(analysis, symbol) {
            let title =
                format!("Change `{}` to `{}`, the empty body", show(analysis, symbol), empty_sign(analysis));
            offers.mend((Code::UndefinedSymbol, span), title, move |analysis| make_empty(analysis, symbol));
        }
    }
}

fn make_empty(analysis: &Analysis, symbol: Nonterminal) -> Result<Vec<Edit>, Refusal> {
    let (grammar, lexicon) = (&analysis.grammar, Lexicon::new(analysis));
    let mut builder = GrammarBuilder::with_capacity(grammar.production_count(), grammar.size());
    for production in grammar.productions() {
        let others = grammar.body(production).iter().copied().filter(|&other| other != symbol.into());
        builder.push(grammar.head(production), others);
    }
    let intended = builder.finish(grammar.start(), grammar.nonterminal_count(), grammar.terminal_count());
    let edits = analysis.use_spans(symbol).map(|span| Edit { span, text: lexicon.empty_body().to_owned() });
    let text = String::from(analysis.document().text());
    Intent::new(analysis, &intended.with_roots(grammar.roots()), &lexicon).check(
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
    fn a_lone_e_is_epsilon_and_no_misspelt_start() {
        applied(
            "Change",
            "S -> aSb | $0E\n",
            expect![[r#"
            S -> aSb | ε
        "#]],
        );
        not_offered("Change", "S -> aSb | a$0E\n");
    }
}
