//! Say what the bare names in capitals are, in a file that quotes its other terminals.

use super::{Cursor, Offers};
use crate::diagnostics::undefined_symbol::unlisted_tokens;
use crate::wording::phrases::show;
use crate::{Analysis, Code};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    let Some((span, tokens)) = unlisted_tokens(analysis).filter(|(span, _)| span.touches(cursor.range))
    else {
        return;
    };
    let names: Vec<_> = tokens.iter().map(|&token| analysis.name(token)).collect();
    let first = show(analysis, tokens[0]);
    let all = if names.len() == 1 {
        format!("`{first}` as a terminal")
    } else {
        "the names in capitals as terminals".to_owned()
    };
    let choices = [
        (format!("Read {all}"), format!("terminals={}", names.join(","))),
        (format!("Read `{first}` as a nonterminal"), format!("nonterminals={}", names[0])),
    ];
    for (title, pin) in choices {
        offers.mend((Code::UndefinedSymbol, span), title, move |analysis: &Analysis| {
            Ok(vec![analysis.document().lines(&String::from(analysis.document().text())).set_pin(&pin)])
        });
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn a_name_in_capitals_can_be_declared() {
        applied(
            "Read `NUM` as a terminal",
            "Sum -> Sum '+' $0NUM | 'x'\n",
            expect![[r#"
            # cfgls: terminals=NUM
            Sum -> Sum '+' NUM | 'x'
        "#]],
        );
        not_offered("Read `NUM` as a terminal", "%token NUM\nSum -> Sum '+' $0NUM | 'x'\n");
    }
}
