use std::collections::BTreeSet;

use grammar_ide::{Analysis, Cancel, compare};

use crate::support::cases::for_cases;
use crate::support::oracle::{Grammar, Sentence, Symbol};
use crate::support::random::{files, rules};

/// In the plain notation, whose terminals are `a` and `b`.
fn for_plain_files(seed: u8, count: u32, mut check: impl FnMut(&str, &Grammar, Analysis)) {
    for_cases(seed, count, rules(4), |rules| {
        let (text, grammar) = rules.write(0, &mut fastrand::Rng::with_seed(seed.into()));
        check(&text, &grammar, Analysis::of_text(&text).unwrap());
    });
}

fn all_strings(limit: usize) -> impl Iterator<Item = Sentence> {
    (0..=limit).flat_map(|length| {
        (0..1 << length)
            .map(move |bits| (0..length).map(|at| ["a", "b"][bits >> at & 1].to_owned()).collect())
    })
}

#[test]
fn parse_counts_match_brute_force() {
    let mut kinds = BTreeSet::new();
    for_plain_files(8, 150, |text, grammar, analysis| {
        for sentence in all_strings(3) {
            let (expected, typed) = (grammar.trees(&sentence), sentence.join(" "));
            let parsed = analysis.parse(&typed, &Cancel::default()).unwrap();
            assert_eq!(
                parsed.count().unwrap(),
                expected.map_or("infinite".to_owned(), |count| count.to_string()),
                "{typed:?} in\n{text}"
            );
            let derived = parsed.derivation().unwrap().pop().map(|form| form.replace('ε', ""));
            assert_eq!(derived, (expected != Some(0)).then_some(typed.clone()), "{text}");
            kinds.insert(expected.map(|count| count.min(2)));
        }
    });
    assert_eq!(kinds.len(), 4, "no, one, several and infinitely many parses all occur");
}

/// Longer sentences have paths of right recursion, whose trees the parser puts together from parts.
#[test]
fn each_node_of_a_tree_is_a_production() {
    for_plain_files(12, 150, |text, grammar, analysis| {
        for sentence in grammar.sentences(6).into_iter().rev().take(4) {
            let typed = sentence.join(" ");
            let parsed = analysis.parse(&typed, &Cancel::default()).unwrap();
            let count = grammar.trees(&sentence).map_or("infinite".to_owned(), |count| count.to_string());
            assert_eq!(parsed.count().unwrap(), count, "{typed:?} in\n{text}");
            let trees: Vec<_> =
                parsed.trees().take(5).map(|tree| serde_json::to_value(tree.unwrap()).unwrap()).collect();
            let different: BTreeSet<_> = trees.iter().map(ToString::to_string).collect();
            assert_eq!(different.len(), count.parse().unwrap_or(5).min(5), "{typed:?} in\n{text}");
            let tree = &trees[trees.len() - 1];
            let label = |node: &serde_json::Value| node["label"].as_str().unwrap().replace('ε', "");
            let nodes = tree.as_array().unwrap();
            for (index, node) in nodes.iter().enumerate().filter(|(_, node)| node["terminal"] == false) {
                let depth = node["depth"].as_u64().unwrap();
                let below =
                    nodes[index + 1..].iter().take_while(|other| other["depth"].as_u64().unwrap() > depth);
                let children: String = below.filter(|other| other["depth"] == depth + 1).map(label).collect();
                let is_it = |(head, body): &(String, Vec<Symbol>)| {
                    let names =
                        body.iter().map(|(Symbol::Terminal(name) | Symbol::Nonterminal(name))| name.as_str());
                    *head == label(node) && names.collect::<String>() == children
                };
                assert!(grammar.productions.iter().any(is_it), "{tree} in\n{text}");
            }
        }
    });
}

#[test]
fn generated_sentences_are_the_shortest() {
    for_plain_files(9, 300, |text, grammar, analysis| {
        let split = |sentence: String| {
            sentence.split(' ').filter(|&word| word != "ε").map(str::to_owned).collect::<Sentence>()
        };
        let listed: Vec<_> = analysis
            .generate(12, &Cancel::default())
            .unwrap()
            .map(|sentence| split(sentence.unwrap()))
            .collect();
        assert!(listed.is_sorted_by_key(Vec::len), "{text}");
        let complete_below = if listed.len() < 12 { 6 } else { listed[11].len().min(6) };
        let short = |sentences: BTreeSet<Sentence>| {
            sentences.into_iter().filter(|sentence| sentence.len() < complete_below).collect::<Vec<_>>()
        };
        assert_eq!(listed.iter().collect::<BTreeSet<_>>().len(), listed.len(), "{text}");
        assert_eq!(short(listed.into_iter().collect()), short(grammar.sentences(5)), "{text}");
    });
}

#[test]
fn compare_finds_a_shortest_difference_across_notations() {
    for_cases(10, 300, (files(3), files(3)), |((text, grammar), (other_text, other_grammar))| {
        let (analysis, language) = (Analysis::of_text(&text).unwrap(), grammar.sentences(4));
        let (other, other_language) = (&Analysis::of_text(&other_text).unwrap(), &other_grammar.sentences(4));
        let verdict = compare([("new", &analysis), ("old", other)], 4, &Cancel::default(), &|_| {}).unwrap();
        let shortest = language.symmetric_difference(other_language).map(Vec::len).min();
        assert_eq!(verdict.is_finding, shortest.is_some(), "{text}");
        if verdict.is_finding {
            let shown = verdict.summary.split('`').nth(1).unwrap();
            let owner = if verdict.summary.contains("is in new") {
                &language - other_language
            } else {
                other_language - &language
            };
            let is_shown = |sentence: &Sentence| sentence.concat() == shown.replace([' ', 'ε', 'λ'], "");
            assert!(
                owner.iter().any(|sentence| is_shown(sentence) && Some(sentence.len()) == shortest),
                "{}",
                verdict.summary
            );
        }
    });
}

#[test]
fn ambiguity_is_found_where_brute_force_finds_it() {
    for_plain_files(11, 100, |text, grammar, analysis| {
        let shortest = grammar
            .sentences(3)
            .into_iter()
            .filter(|s| grammar.trees(s) != Some(1))
            .map(|sentence| sentence.len())
            .min();
        let verdict = analysis.ambiguity(3, &Cancel::default(), &|_| {}).unwrap();
        assert_eq!(
            verdict
                .summary
                .split('`')
                .nth(1)
                .filter(|_| verdict.is_finding)
                .map(|shown| shown.matches(['a', 'b']).count()),
            shortest,
            "{text}"
        );
        assert!(verdict.trees.is_empty() || verdict.trees[0] != verdict.trees[1], "{text}");
    });
}
