//! Which actions are listed, and in what order.

use grammar_ide::{Scope, Severities};

use super::marked;

fn listed(text: &str, only: Option<&str>) -> Vec<(String, String)> {
    let (_, analysis, range) = marked(text);
    let scope = Scope { range, only: only.map(|kind| vec![kind.to_owned()]), is_automatic: false };
    let actions = analysis.actions(&scope, &Severities::default());
    actions.into_iter().map(|action| (action.kind, action.title)).collect()
}

const USELESS: &str = "S -> a S | b | C\n$0C -> c C\n";

#[test]
fn a_useless_rule_gets_a_few_fixes_each_once() {
    let titles: Vec<_> = listed(USELESS, None).into_iter().map(|(_, title)| title).collect();
    assert_eq!(titles[0], "Remove the useless symbol `C`");
    assert!(titles.len() <= 5, "{titles:?}");
    assert!((1..titles.len()).all(|index| !titles[..index].contains(&titles[index])), "{titles:?}");
    assert!(titles.iter().all(|title| !title.starts_with("Convert")), "{titles:?}");
}

#[test]
fn conversions_are_source_actions_and_keep_their_other_kinds() {
    let kinds = |only| listed(USELESS, Some(only)).into_iter().map(|(kind, _)| kind).collect::<Vec<_>>();
    assert_eq!(
        kinds("source.convert"),
        ["nltk", "bnf", "yacc", "ebnf", "latex"].map(|name| format!("source.convert.{name}"))
    );
    assert_eq!(kinds("refactor.rewrite.convert.bnf"), ["refactor.rewrite.convert.bnf"]);
}
