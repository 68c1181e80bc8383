use std::collections::BTreeSet;

use grammar_ide::{Analysis, Code, Refusal, Severities, TransformOptions, Transformation, apply};
use proptest::sample::select;

use crate::support::cases::{Tally, for_cases, overtyped, typings};
use crate::support::invariants::{
    edits_equal_a_fresh_parse, every_query_answers, rewrites_keep_the_language,
};
use crate::support::layouts::{Dressed, dressed_files};
use crate::support::oracle::{Grammar, Symbol};

const TYPED: [&str; 20] =
    ["", "", "\n", " ", "a", "S", "Name", "->", ">", ":", "=", "|", ";", "{", "}", "#", "\\", "$", "(*", "é"];

#[test]
fn a_dressed_grammar_reads_back_with_no_remark() {
    for_cases(11, 2000, dressed_files(), |Dressed { text, grammar, .. }| {
        assert_eq!(Grammar::read(&text), grammar, "{text}");
        let diagnostics = Analysis::of_text(&text).unwrap().diagnostics(&Severities::default(), usize::MAX).0;
        let remark = diagnostics
            .iter()
            .find(|found| matches!(found.code, Code::SyntaxError | Code::AmbiguousNotation));
        assert_eq!(remark, None, "{text}");
    });
}

fn set_after(label: &str, text: &str) -> BTreeSet<String> {
    let inside = text.split_once(label).unwrap().1.split('}').next().unwrap();
    inside
        .split(", ")
        .filter(|item| !item.is_empty())
        .map(|item| item.trim_matches(['<', '>']).to_owned())
        .collect()
}

#[test]
fn a_transformation_keeps_the_language_the_prose_and_true_lists() {
    let cases = (dressed_files(), select(Vec::from_iter(Transformation::all())));
    for_cases(12, 600, cases, |(Dressed { text, grammar, prose, has_sets }, transformation)| {
        let result =
            match Analysis::of_text(&text).unwrap().transform(transformation, &TransformOptions::default()) {
                Err(Refusal::EmptyLanguage) if grammar.non_generating().contains(&grammar.start) => return,
                outcome => apply(
                    &text,
                    &outcome.unwrap_or_else(|why| panic!("{transformation} of\n{text}\n{why}")).edits,
                ),
            };
        let (after, story) = (Grammar::read(&result), format!("{transformation} of\n{text}\ngave\n{result}"));
        assert_eq!(after.sentences(3), grammar.sentences(3), "{story}");
        assert!(prose.iter().all(|line| result.lines().any(|kept| kept == *line)), "{story}");
        if has_sets {
            let symbols = after.productions.iter().flat_map(|(_, body)| body);
            let terminals = symbols.filter_map(|symbol| match symbol {
                Symbol::Terminal(name) => Some(name.clone()),
                Symbol::Nonterminal(_) => None,
            });
            assert_eq!(set_after("T = {", &result), terminals.collect(), "{story}");
            assert_eq!(
                set_after("N = {", &result),
                after.productions.iter().map(|(head, _)| head.clone()).collect(),
                "{story}"
            );
        }
    });
}

#[test]
fn typing_in_a_dressed_grammar_equals_a_fresh_parse_and_gets_answers() {
    let mut tally = Tally::default();
    for_cases(
        13,
        500,
        (dressed_files(), typings(&TYPED, 15), 0..999usize),
        |(Dressed { text, .. }, typings, choice)| {
            edits_equal_a_fresh_parse(&text, None, &typings);
            let text = overtyped(&text, &typings[..typings.len().min(3)]);
            every_query_answers(&text, None, choice);
            if let Some(is_checked) = rewrites_keep_the_language(&text, None, choice) {
                tally.count(is_checked);
            }
        },
    );
    tally.assert_most_were_checked();
}

#[test]
fn a_large_file_with_a_frame_is_still_edited_in_place() {
    let rules: String =
        (0..10_000).map(|index| format!("Rule{index} > word Rule{} |\n  end\n", index + 1)).collect();
    let text = format!("A long grammar\nTerminals: word end\n\n{rules}\nThat was all of the rules.\n");
    let mut document = grammar_ide::Document::new(&text);
    assert_eq!((document.tree().rules.len(), document.frame().passed_over.len()), (10_000, 3));
    for offset in [3, text.find("Rule5000 >").unwrap() + 12, text.len() - 4] {
        assert!(
            document.edit(offset..offset, "x") <= 3 && document.edit(offset..offset + 1, "") <= 3,
            "at {offset}"
        );
    }
}
