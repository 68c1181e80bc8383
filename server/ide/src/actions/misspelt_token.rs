//! Change a token that looks like a misspelt head, or say that it is a token.

use super::change_name::change;
use super::{Cursor, Offers};
use crate::Code;
use crate::diagnostics::misspelt_token::meant_head;
use crate::wording::phrases::show;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    for used in &cursor.uses {
        let Some(token) = used.symbol.terminal() else { continue };
        let Some(head) = meant_head(analysis, token) else { continue };
        let (diagnostic, name) = ((Code::UndefinedSymbol, used.span), show(analysis, token));
        offers.mend(diagnostic, format!("Change `{name}` to `{}`", show(analysis, head)), move |analysis| {
            change(analysis, token.into(), analysis.token_uses(token), head)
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

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn the_token_becomes_the_head() {
        applied(
            "Change",
            "list ::= $0numbr+\nnumber ::= [0-9]+\n",
            expect![[r#"
            list ::= number+
            number ::= [0-9]+
        "#]],
        );
        not_offered("Change", "list ::= $0string+ number\nnumber ::= [0-9]+\n");
    }
}
