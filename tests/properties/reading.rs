use std::collections::BTreeSet;

use grammar_ide::{Analysis, Code, Severities, Severity};

use crate::support::oracle::{Grammar, info};
use crate::support::random::for_random_files;

#[test]
fn every_notation_reads_as_meant_and_the_analyses_match_their_definitions() {
    for_random_files(3, 1000, 7, |text, grammar, _| {
        assert_eq!(Grammar::read(text), *grammar, "{text}");
        let info = info(text);
        let set = |key: &str| serde_json::from_value::<BTreeSet<String>>(info[key].clone()).unwrap();
        assert_eq!(set("nullable"), grammar.nullable(), "{text}");
        assert_eq!(set("non_generating"), grammar.non_generating(), "{text}");
        assert_eq!(set("unreachable"), grammar.unreachable(), "{text}");

        let mut severities = Severities::default();
        severities.set(Code::LeftRecursion, Some(Severity::Hint));
        let diagnostics = Analysis::of_text(text).unwrap().diagnostics(&severities, usize::MAX).0;
        let about = |code| {
            diagnostics
                .iter()
                .filter(|d| d.code == code)
                .map(|d| d.symbol.clone().unwrap())
                .collect::<BTreeSet<_>>()
        };
        assert_eq!(about(Code::Cycle), grammar.recursive(true), "{text}");
        assert_eq!(about(Code::LeftRecursion), grammar.recursive(false), "{text}");
        assert_eq!(about(Code::Unreachable), grammar.unreachable(), "{text}");
    });
}
