//! Two fixes for a literal such as `"\d"`. Only its author knows which is meant, so neither is preferred.

use grammar_syntax::internal::gbnf_escape_at;
use grammar_syntax::{Edit, Span};

use crate::actions::Offers;
use crate::symbols::characters::shorthand;
use crate::wording::phrases::clipped;
use crate::{Analysis, Code};

pub(super) fn offer(analysis: &Analysis, literal: Span, offers: &mut Offers) {
    let written = analysis.document().slice(literal);
    let inside = &written[1..written.len() - 1];
    for (meaning, text) in [
        ("as in a regular expression", as_in_a_regular_expression(analysis, inside)),
        ("which matches the backslash", Some(quoted(analysis, &with_its_backslashes(inside)))),
    ] {
        let Some(text) = text else { continue };
        let title = format!("Write `{}`, {meaning}", clipped(text.as_str().into()));
        let action = offers.mend((Code::InvalidGbnf, literal), title, move |_| {
            Ok(vec![Edit { span: literal, text: text.clone() }])
        });
        action.identity = format!("{} at {literal:?}", action.title);
    }
}

fn quoted(analysis: &Analysis, text: &str) -> String {
    analysis.notation().quote(text, '"')
}

fn with_its_backslashes(mut rest: &str) -> String {
    let mut text = String::new();
    while let Some(first) = rest.chars().next() {
        let (character, length) = gbnf_escape_at(rest).unwrap_or((first, first.len_utf8()));
        text.push(character);
        rest = &rest[length..];
    }
    text
}

/// `( "v" [0-9] "." )` for `v\d\.`. None if an escape is neither a class nor a sign.
fn as_in_a_regular_expression(analysis: &Analysis, mut rest: &str) -> Option<String> {
    let (mut pieces, mut text) = (Vec::new(), String::new());
    while let Some(first) = rest.chars().next() {
        let (character, mut length) = gbnf_escape_at(rest).unwrap_or((first, first.len_utf8()));
        if first != '\\' || length > 1 {
            text.push(character);
        } else if let Some(sign) = rest[1..].chars().next().filter(char::is_ascii_punctuation) {
            text.push(sign);
            length = 2;
        } else {
            let letter = rest[1..].chars().next()?;
            let negation = if letter.is_uppercase() { "^" } else { "" };
            pieces.push(quoted(analysis, &std::mem::take(&mut text)));
            pieces.push(format!("[{negation}{}", &shorthand(letter)?[1..]));
            length = 2;
        }
        rest = &rest[length..];
    }
    pieces.push(quoted(analysis, &text));
    pieces.retain(|piece| piece != "\"\"");
    Some(if pieces.len() == 1 { pieces.concat() } else { format!("( {} )", pieces.join(" ")) })
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn both_meanings_are_offered() {
        let text = "# cfgls: format=gbnf\nroot ::= $0\"v\\d\\.\"+\n";
        applied(
            "Write `(",
            text,
            expect![[r##"
            # cfgls: format=gbnf
            root ::= ( "v" [0-9] "." )+
        "##]],
        );
        applied(
            "Write `\"",
            text,
            expect![[r##"
            # cfgls: format=gbnf
            root ::= "v\\d\\."+
        "##]],
        );
        not_offered("Write `[", "# cfgls: format=gbnf\nroot ::= $0\"\\q\"\n");
    }
}
