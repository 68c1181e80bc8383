//! Silence a diagnostic with a pin, for one rule or for the file.

use super::{Action, Cursor, Offers};
use crate::{Code, Severity};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reach {
    Rule,
    File,
}

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    for (code, span) in offers
        .found
        .clone()
        .into_iter()
        .filter(|&(code, _)| !matches!(code, Code::AmbiguousNotation | Code::WrongLanguage))
    {
        let (name, tree) = (code.name(), cursor.analysis.tree());
        let rule = tree.rules_at(span).next_back();
        if let Some(rule) = rule.filter(|&rule| cursor.analysis.starts_its_line(rule)) {
            let action =
                offers.mend((code, span), format!("Allow `{name}` for this rule"), move |analysis| {
                    let text = String::from(analysis.document().text());
                    Ok(vec![analysis.document().lines(&text).allow_above(&analysis.tree().rules[rule], name)])
                });
            action.allows = Some(Reach::Rule);
        }
        let action = offers.mend((code, span), format!("Allow `{name}` in this file"), move |analysis| {
            let text = String::from(analysis.document().text());
            Ok(vec![analysis.document().lines(&text).set_pin(&format!("allow-file {name}"))])
        });
        action.allows = Some(Reach::File);
    }
}

/// Takes them all out of `menu`, and returns one for the most severe diagnostic: a warning is allowed for its rule, and
/// a note for the file. What can never take part in a sentence is to be mended, and gets none.
pub(super) fn take_the_fitting_one(menu: &mut Vec<Action>) -> Option<Action> {
    let allowances: Vec<Action> = menu.extract_if(.., |action| action.allows.is_some()).collect();
    let rank = |action: &Action| {
        let severity =
            action.fixes.and_then(|(code, _)| code.default_severity()).unwrap_or(Severity::Warning);
        (severity, (action.allows == Some(Reach::File)) == (severity <= Severity::Warning))
    };
    let is_never_meant = |code| matches!(code, Code::NonGenerating | Code::UselessProduction);
    allowances
        .into_iter()
        .min_by_key(rank)
        .filter(|best| best.fixes.is_some_and(|(code, _)| !is_never_meant(code)))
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
