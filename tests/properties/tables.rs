use std::collections::BTreeSet;

use grammar_ide::{Analysis, Cancel, DEFAULT_MAX_LENGTH, Method, TableOptions};
use serde_json::Value;

use crate::support::automata::Automata;
use crate::support::cases::for_cases;
use crate::support::oracle::{Grammar, Sentence};
use crate::support::random::rules;

/// Those with a sentence, and with no production twice.
fn for_grammars(seed: u8, count: u32, mut check: impl FnMut(&str, &Grammar, &Analysis)) {
    for_cases(seed, count, rules(3), |rules| {
        let (text, grammar) = rules.write(0, &mut fastrand::Rng::with_seed(0));
        let analysis = Analysis::of_text(&text).unwrap();
        let written =
            serde_json::to_value(analysis.info(false)).unwrap()["productions"].as_array().unwrap().len();
        if written == grammar.productions.len() && !grammar.non_generating().contains(&grammar.start) {
            check(&text, &grammar, &analysis);
        }
    });
}

fn table(analysis: &Analysis, method: Method, with_examples: bool) -> Value {
    let mut options = TableOptions::default();
    options.with_examples = with_examples;
    let table = analysis.table(method, &Cancel::default(), &|_| {}).unwrap();
    serde_json::to_value(table.json(&options, &|_| {})).unwrap()
}

#[test]
fn states_and_conflicts_are_those_of_the_slow_constructions() {
    let mut verdicts = BTreeSet::new();
    for_grammars(31, 400, |text, grammar, analysis| {
        let automata = Automata::new(grammar);
        let cell = |conflict: &Value| {
            ["symbol", "lookahead"].map(|key| conflict[key].as_str().unwrap_or("").to_owned()).into()
        };
        let crowded: BTreeSet<(String, String)> =
            table(analysis, Method::Ll1, false)["conflicts"].as_array().unwrap().iter().map(cell).collect();
        assert_eq!(crowded, automata.ll1_conflicts(), "{text}");
        for method in &Method::ALL[1..] {
            let found = table(analysis, *method, false);
            let counts =
                ["states", "shift_reduce", "reduce_reduce"].map(|key| found[key].as_u64().unwrap() as usize);
            assert_eq!(counts, automata.lr(method.id()), "{method} of\n{text}");
            verdicts.insert((method.id(), found["holds"] == true));
        }
    });
    assert_eq!(verdicts.len(), 8, "each method both holds and fails");
}

#[test]
fn an_example_is_a_sentence_that_has_its_lookahead_and_its_trees() {
    let mut kinds = BTreeSet::new();
    for_grammars(32, 60, |text, grammar, analysis| {
        let mut checked = BTreeSet::new();
        for method in [Method::Ll1, Method::Lalr] {
            for conflict in table(analysis, method, true)["conflicts"].as_array().unwrap() {
                let example = &conflict["example"];
                let sentence: Sentence = serde_json::from_value(example["sentence"].clone()).unwrap();
                let next = sentence.get(example["position"].as_u64().unwrap() as usize);
                assert_eq!(next.map(String::as_str), conflict["lookahead"].as_str(), "{conflict} in\n{text}");
                let is_ambiguous = example["ambiguous"] == true;
                kinds.insert(is_ambiguous);
                if sentence.len() <= 5 && checked.insert((sentence.clone(), is_ambiguous)) {
                    let enough = 1 + u128::from(is_ambiguous);
                    assert!(
                        grammar.trees(&sentence).is_none_or(|trees| trees >= enough),
                        "{conflict} in\n{text}"
                    );
                }
            }
        }
    });
    assert_eq!(kinds.len(), 2);
}

#[test]
fn a_grammar_that_is_called_unambiguous_has_one_tree_for_each_short_sentence() {
    let mut reasons = BTreeSet::new();
    for_grammars(33, 200, |text, grammar, analysis| {
        let answer = analysis.ambiguity_answer(DEFAULT_MAX_LENGTH / 2, &Cancel::default(), &|_| {}).unwrap();
        if answer.verdict == "unambiguous" {
            assert!(grammar.sentences(4).iter().all(|sentence| grammar.trees(sentence) == Some(1)), "{text}");
            reasons.insert(answer.reason);
        }
    });
    assert!(
        reasons.len() >= 2,
        "a table without conflicts, and one whose conflicts are harmless: {reasons:?}"
    );
}

#[test]
fn a_table_without_conflicts_accepts_just_the_language() {
    let mut traced = 0;
    for_grammars(34, 300, |text, grammar, analysis| {
        let (language, cancel) = (grammar.sentences(4), Cancel::default());
        for table in Method::ALL.map(|method| analysis.table(method, &cancel, &|_| {}).unwrap()) {
            for (length, bits) in (0..=4).flat_map(|length| (0..1 << length).map(move |bits| (length, bits)))
            {
                let sentence: Sentence =
                    (0..length).map(|at| ["a", "b"][bits >> at & 1].to_owned()).collect();
                let is_accepted = table.trace(&sentence.join(" "), &cancel).unwrap().is_accepted;
                assert!(
                    is_accepted == language.contains(&sentence) || !(is_accepted || table.holds()),
                    "{sentence:?} in\n{text}"
                );
                traced += usize::from(is_accepted);
            }
        }
    });
    assert!(traced > 100);
}
