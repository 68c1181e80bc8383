use std::collections::{BTreeMap, BTreeSet};

use grammar_ide::{Analysis, Cancel, Scope, Severities, Span, apply};
use serde_json::Value;

use crate::support::cases::{Tally, for_cases};
use crate::support::oracle::{Grammar, Symbol, info};
use crate::support::random::rules;

const STYLES: [&str; 4] =
    ["head -> body [weight]", "head -> body (weight) # note", "head -> body ; weight", "weight head -> body"];

type Productions = Vec<(String, Vec<Symbol>, f64)>;

/// The first body of each head is a terminal with half of the weight, so that most derivations end.
fn weighted(grammar: &Grammar, style: &str, random: &mut fastrand::Rng) -> String {
    let heads: BTreeSet<_> = grammar.productions.iter().map(|(head, _)| head).collect();
    let spelt = |symbol: &Symbol| match symbol {
        Symbol::Nonterminal(name) if heads.contains(name) => name.clone(),
        Symbol::Nonterminal(_) => "'b'".to_owned(),
        Symbol::Terminal(name) => format!("'{name}'"),
    };
    let mut text = String::new();
    for head in heads.iter().rev() {
        let own = grammar.productions.iter().filter(|(other, _)| other == *head);
        let mut bodies: Vec<_> = own
            .map(|(_, body)| (body.iter().map(spelt).collect::<Vec<_>>().join(" "), random.u32(1..12)))
            .collect();
        bodies.insert(0, ("'a'".to_owned(), 100 - bodies.iter().map(|(_, percent)| percent).sum::<u32>()));
        for (body, percent) in bodies {
            text += &(style
                .replace("head", head)
                .replace("weight", &format!("0.{percent:02}"))
                .replace("body", &body)
                + "\n");
        }
    }
    text
}

fn productions(text: &str) -> (String, Productions) {
    let (info, name) = (info(text), |value: &Value| value.as_str().unwrap().to_owned());
    let symbol = |value: &Value| {
        value.get("terminal").map_or_else(
            || Symbol::Nonterminal(name(&value["nonterminal"])),
            |own| Symbol::Terminal(name(own)),
        )
    };
    let production = |value: &Value| {
        (
            name(&value["head"]),
            value["body"].as_array().unwrap().iter().map(symbol).collect(),
            value["weight"].as_f64().expect(text),
        )
    };
    (name(&info["start"]), info["productions"].as_array().unwrap().iter().map(production).collect())
}

/// The weight of each sentence of at most three terminals, over trees of growing height.
fn sentence_weights(text: &str, join: fn(f64, f64) -> f64) -> BTreeMap<String, f64> {
    let (start, productions) = productions(text);
    let mut merged = BTreeMap::new();
    for (head, body, weight) in &productions {
        *merged.entry((head, body)).or_insert(0.0) += weight;
    }
    let mut known = BTreeMap::<&String, BTreeMap<String, f64>>::new();
    for _ in 0..60 {
        let mut taller = BTreeMap::<_, BTreeMap<_, f64>>::new();
        for (&(head, body), &weight) in &merged {
            let mut prefixes = vec![(String::new(), weight)];
            for symbol in body {
                let endings = match symbol {
                    Symbol::Terminal(name) => [(name.clone(), 1.0)].into(),
                    Symbol::Nonterminal(name) => known.get(name).cloned().unwrap_or_default(),
                };
                let longer = prefixes.iter().flat_map(|(prefix, one)| {
                    endings.iter().map(move |(ending, other)| (format!("{prefix}{ending}"), one * other))
                });
                prefixes = longer.filter(|(sentence, _)| sentence.len() <= 3).collect();
            }
            for (sentence, weight) in prefixes {
                let entry = taller.entry(head).or_default().entry(sentence).or_default();
                *entry = join(*entry, weight);
            }
        }
        known = taller;
    }
    known.remove(&start).unwrap_or_default()
}

fn is_close(one: f64, other: f64) -> bool {
    (one - other).abs() <= 1e-6 * one
}

#[test]
fn every_offered_edit_keeps_each_sentences_probability_and_each_sum() {
    let mut tally = Tally::default();
    let mut titles = BTreeSet::new();
    for_cases(51, 40, (rules(3), 0..STYLES.len(), 0..999u64), |(rules, style, seed)| {
        let mut random = fastrand::Rng::with_seed(seed);
        let text = weighted(&rules.write(0, &mut random).1, STYLES[style], &mut random);
        let (analysis, before) = (Analysis::of_text(&text).unwrap(), sentence_weights(&text, |a, b| a + b));
        let mut results = BTreeSet::new();
        for _ in 0..3 {
            let scope = Scope { range: Span::at(random.u32(..text.len() as u32)), ..Scope::default() };
            for action in analysis
                .actions(&scope, &Severities::default())
                .iter()
                .filter(|action| !action.kind.contains("convert"))
            {
                assert!(
                    !action.disabled.as_ref().is_some_and(|reason| reason.contains("read back")),
                    "{}: {:?} on\n{text}",
                    action.title,
                    action.disabled
                );
                // What the grammar has no need of is disabled too, and is no refusal.
                let is_needless = action.disabled.as_ref().is_some_and(|reason| reason.ends_with("already"));
                if !is_needless {
                    tally.count(action.disabled.is_none());
                }
                if action.disabled.is_some() {
                    continue;
                }
                let edits = action.edits(&analysis, &Cancel::default());
                let edits = edits.unwrap_or_else(|refusal| panic!("{} on\n{text}{refusal}", action.title));
                let result = apply(&text, &edits);
                if action.title.starts_with("Make")
                    || action.title.starts_with("Allow")
                    || !results.insert(result.clone())
                {
                    continue;
                }
                let after = sentence_weights(&result, |a, b| a + b);
                let is_same = before.keys().eq(after.keys())
                    && before.values().zip(after.values()).all(|(&one, &other)| is_close(one, other));
                assert!(is_same, "{} on\n{text}gives\n{result}{before:?}\n{after:?}", action.title);
                let mut sums = BTreeMap::new();
                for (head, _, weight) in productions(&result).1 {
                    *sums.entry(head).or_insert(0.0) += weight;
                }
                assert!(
                    sums.values().all(|&sum| is_close(1.0, sum)),
                    "{} on\n{text}gives\n{result}",
                    action.title
                );
                titles.insert(action.title.split(' ').next().unwrap().to_owned());
            }
        }
    });
    assert!(
        ["Convert", "Eliminate", "Inline", "Left-factor", "Remove", "Simplify", "Substitute"]
            .iter()
            .all(|&kind| titles.contains(kind)),
        "{titles:?}"
    );
    tally.assert_most_were_checked();
}

#[test]
fn a_probability_is_the_sum_and_the_best_of_its_trees() {
    for_cases(52, 100, (rules(3), 0..999u64), |(rules, seed)| {
        let mut random = fastrand::Rng::with_seed(seed);
        let text = weighted(&rules.write(0, &mut random).1, STYLES[0], &mut random);
        let (analysis, best) = (Analysis::of_text(&text).unwrap(), sentence_weights(&text, f64::max));
        let weights: BTreeMap<_, f64> =
            productions(&text).1.into_iter().fold(BTreeMap::new(), |mut sums, (head, body, weight)| {
                let names = body.into_iter().map(|(Symbol::Terminal(name) | Symbol::Nonterminal(name))| name);
                *sums.entry((head, names.collect::<String>())).or_default() += weight;
                sums
            });
        for (sentence, total) in sentence_weights(&text, |a, b| a + b) {
            let found = analysis.probability(&sentence.replace("", " "), &Cancel::default()).unwrap();
            assert!(
                is_close(total, found.total.parse().unwrap()),
                "{sentence}: {found:?}, not {total}, in\n{text}"
            );
            assert!(
                is_close(best[&sentence], found.of_best_tree.parse().unwrap()),
                "{sentence}: {found:?} in\n{text}"
            );

            let nodes = serde_json::to_value(found.best_tree.unwrap()).unwrap().as_array().unwrap().clone();
            let label = |node: &Value| node["label"].as_str().unwrap().replace(['\'', 'ε'], "");
            let mut product = 1.0;
            for (index, node) in nodes.iter().enumerate().filter(|(_, node)| node["terminal"] == false) {
                let below = nodes[index + 1..]
                    .iter()
                    .take_while(|other| other["depth"].as_u64() > node["depth"].as_u64());
                product *= weights[&(
                    label(node),
                    below
                        .filter(|other| other["depth"] == node["depth"].as_u64().unwrap() + 1)
                        .map(label)
                        .collect(),
                )];
            }
            assert!(is_close(best[&sentence], product), "the tree of {sentence} in\n{text}");
        }
    });
}
