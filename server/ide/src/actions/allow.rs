//! Silence a diagnostic with a pin, for one rule or for the file.

use super::{Cursor, Offers};
use crate::Code;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    for (code, span) in offers.found.clone().into_iter().filter(|&(code, _)| code != Code::AmbiguousNotation)
    {
        let (name, tree) = (code.name(), cursor.analysis.tree());
        let rule = tree.rules_at(span).next_back();
        if let Some(rule) = rule.filter(|&rule| cursor.analysis.starts_its_line(rule)) {
            offers.mend((code, span), format!("Allow `{name}` for this rule"), move |analysis| {
                let text = String::from(analysis.document().text());
                Ok(vec![analysis.document().lines(&text).allow_above(&analysis.tree().rules[rule], name)])
            });
        }
        offers.mend((code, span), format!("Allow `{name}` in this file"), move |analysis| {
            let text = String::from(analysis.document().text());
            Ok(vec![analysis.document().lines(&text).set_pin(&format!("allow-file {name}"))])
        });
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn the_pin_goes_above_the_rule() {
        applied(
            "Allow `unreachable` for",
            "S → a\n$0B → b\n",
            expect![[r#"
            S → a
            # cfgls: allow unreachable
            B → b
        "#]],
        );
        not_offered("Allow `unreachable` for", "S → aB\n$0B → b\n");
    }
}
