//! Change a token that looks like a misspelt head, or say that it is a token.

use grammar_syntax::merged;
use grammar_theory::{Nonterminal, Terminal};

use super::{Cursor, Offers};
use crate::diagnostics::misspelt_token::{meant_head, uses};
use crate::edit::{Intent, Lexicon, Repair};
use crate::intended::with_symbol_replaced;
use crate::{Analysis, Code, Edit, Refusal};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    for used in &cursor.uses {
        let Some(token) = used.symbol.terminal() else { continue };
        let Some(head) = meant_head(analysis, token) else { continue };
        let (diagnostic, name) = ((Code::UndefinedSymbol, used.span), analysis.show(token));
        offers.mend(diagnostic, format!("Change `{name}` to `{}`", analysis.show(head)), move |analysis| {
            change(analysis, token, head)
        });
        if !analysis.name(token).contains(char::is_whitespace) {
            offers.mend(diagnostic, format!("Read `{name}` as a token"), move |analysis| {
                let text = String::from(analysis.document().text());
                Ok(vec![
                    analysis.document().lines(&text).set_pin(&format!("terminals={}", analysis.name(token))),
                ])
            });
        }
    }
}

fn change(analysis: &Analysis, token: Terminal, head: Nonterminal) -> Result<Vec<Edit>, Refusal> {
    let intended = with_symbol_replaced(&analysis.grammar, token.into(), head.into());
    let edits = uses(analysis, token).map(|span| Edit { span, text: analysis.written(head).into_owned() });
    let text = String::from(analysis.document().text());
    Intent::new(analysis, &intended, &Lexicon::new(analysis)).check(
        &text,
        merged(edits.collect()),
        Repair::WithPins,
    )
}
