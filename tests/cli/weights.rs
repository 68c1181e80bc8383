use std::collections::BTreeMap;

use crate::support::command::{cfgls, codes, diagnostics, output};

#[test]
fn the_manuals_example_is_true() {
    let blocks: Vec<_> = include_str!("../../docs/weights.md")
        .split("```cfg\n")
        .skip(1)
        .map(|block| block.split("```").next().unwrap())
        .collect();
    assert_eq!(output(&["transform", "simplify"], blocks[0]), blocks[1]);
    for text in blocks {
        assert!(cfgls(&["parse", "--probability", "-", "a b"], text).out.starts_with("0.16 "));
    }
}

#[test]
fn weights_are_written_in_the_files_style_with_the_digits_that_they_need() {
    for (before, after) in [
        ("S -> A (.1) | b (.9)\nA -> b (.2) | c (.8)\n", "S -> c (.08) | b (.92)\nA -> b (.2) | c (.8)\n"),
        (
            "S -> S [0.25] | a [0.25] | b b [0.50]\nT -> S [1]\n",
            "S -> a [0.333333333] | b b [0.666666667]\nT -> a [0.333333333] | b b [0.666666667]\n",
        ),
        (
            "0.5 S -> A\n0.5 S -> b\n0.001 A -> c\n0.999 A -> b\n",
            "0.0005 S -> c\n0.9995 S -> b\n0.001 A -> c\n0.999 A -> b\n",
        ),
        (
            "S -> A [0.0001] | b b [0.9999]\nA -> c [0.0001] | d [0.9999]\n",
            "S -> c [0.00000001] | d [0.00009999] | b b [0.9999]\nA -> c [0.0001] | d [0.9999]\n",
        ),
    ] {
        assert_eq!(output(&["transform", "remove-units"], before), after);
    }
}

#[test]
fn a_rewrite_that_cannot_keep_the_weights_says_why() {
    for (name, text, reason) in [
        ("remove-units", "S -> A [1.0] | 'a' [0.5]\nA -> S [1.0]\n", "diverge"),
        ("remove-epsilon", "S -> A 'x' [1.0]\nA -> A A [0.6] | [0.6] | 'a' [0.1]\n", "diverge"),
        ("remove-useless", "S -> 'a' [0.7] | C [0.3]\nC -> C 'c' [1.0]\n", "would sum to 0.7"),
        ("gnf", "S -> S 'a' [0.5] | 'b' [0.5]\n", "no form of this rewrite"),
        ("cnf", "S -> 'a' S [0.5] | 'b'\n", "`S → 'b'` on line 1 has no weight"),
    ] {
        let run = cfgls(&["transform", name, "-"], text);
        assert!(run.code == 1 && run.out.is_empty() && run.err.contains(reason), "{name}: {}", run.err);
    }
}

#[test]
fn a_wrong_sum_and_a_missing_weight_are_remarked_on() {
    let message = |text| diagnostics(text)[0]["message"].as_str().unwrap().to_owned();
    assert_eq!(message("S -> 'a' S [0.5] | 'b' [0.3]\n"), "the weights of `S` sum to 0.8, not to 1");
    assert_eq!(message("S -> 'a' S [1.0] | 'b'\n"), "`S → 'b'` has no weight, though others have");
    assert_eq!(codes("S -> 'a' [0.333] | 'b' [0.333] | 'c' [0.333]\n"), [] as [&str; 0]);
    assert_eq!(cfgls(&["check", "-"], "S -> 'a' [0.5]\n").code, 0);
}

#[test]
fn a_long_sentence_does_not_underflow_and_the_best_tree_comes_first() {
    let run = cfgls(
        &["parse", "--probability", "-", &"a ".repeat(300)],
        "S -> 'a' S [0.001] | 'a' [0.5] | 'b' [0.499]\n",
    );
    assert_eq!(run.out, "5e-898 5e-898\n");
    for (weights, chosen) in [(["0.9", "0.1"], "A"), (["0.1", "0.9"], "B")] {
        let text = format!("S -> A [{}] | B [{}]\nA -> 'x' [1.0]\nB -> 'x' [1.0]\n", weights[0], weights[1]);
        assert_eq!(cfgls(&["parse", "--tree", "-", "x"], &text).out, format!("S\n└─ {chosen}\n   └─ 'x'\n"));
        assert_eq!(cfgls(&["parse", "--derivation", "-", "x"], &text).out, format!("S\n⇒ {chosen}\n⇒ 'x'\n"));
        let rejected = cfgls(&["parse", "--probability", "-", "x x"], &text);
        assert_eq!((rejected.code, rejected.out.as_str()), (1, "0 0\n"));
    }
    assert!(cfgls(&["parse", "--probability", "-", "a"], "S -> a\n").err.ends_with("has no weights\n"));
    let in_comments = cfgls(&["parse", "--probability", "-", "a"], "S -> a # 0.4\nS -> b # 0.6\n");
    assert!(in_comments.err.contains("its numbers are in comments"), "{}", in_comments.err);
}

fn drawn(flags: &[&str], text: &str) -> BTreeMap<String, usize> {
    let mut counts = BTreeMap::new();
    for line in output(&[&["generate", "--random", "--seed=1", "--count=3000"], flags].concat(), text).lines()
    {
        *counts.entry(line.to_owned()).or_default() += 1;
    }
    counts
}

#[test]
fn sentences_are_drawn_by_weight_or_evenly_over_derivations() {
    let assert_shares = |flags: &[&str], text, shares: &[(&str, f64)]| {
        let counts = drawn(flags, text);
        assert!(
            shares.iter().all(|&(sentence, share)| (counts[sentence] as f64 / 3000.0 - share).abs() < 0.03),
            "{text}: {counts:?}"
        );
    };
    assert_shares(&[], "S -> 'a' S [0.25] | 'b' [0.75]\n", &[("b", 0.75), ("a b", 0.1875)]);
    assert_shares(
        &["--length=2"],
        "S -> A A [1.0]\nA -> 'a' [0.3] | 'b' [0.1] | [0.6]\n",
        &[("a a", 0.5625), ("b b", 0.0625)],
    );
    assert_shares(
        &["--length=6"],
        "S -> ( S ) S | ε\n",
        &[("( ( ( ) ) )", 0.2), ("( ) ( ) ( )", 0.2), ("( ( ) ( ) )", 0.2)],
    );
    assert_shares(&["--length=1"], "S -> A A | b\nA -> a | ε\n", &[("a", 2.0 / 3.0), ("b", 1.0 / 3.0)]);
    assert_shares(&["--length=1"], "S -> S | T | a\nT -> S | b\n", &[("a", 0.5), ("b", 0.5)]);
}

#[test]
fn drawing_always_ends_and_the_seed_decides() {
    let explosive = "S -> S S S [0.999999] | 'a' [0.000001]\n";
    let draw = |seed, text| output(&["generate", "--random", "--count=5", seed], text);
    assert_eq!(draw("--seed=1", explosive).lines().count(), 5);
    let words = "word ::= [a-z]+\n";
    assert!(
        draw("--seed=1", words) == draw("--seed=1", words)
            && draw("--seed=1", words) != draw("--seed=2", words)
    );
    let none = cfgls(&["generate", "--random", "--length=3", "-"], "S -> a S b | ε\n");
    assert!(none.code == 1 && none.err.contains("no sentence of 3 terminals"), "{}", none.err);
}

#[test]
fn a_binarised_treebank_is_read_as_nltk_prints_it() {
    let text = "\
Grammar with 9 productions (start state = S)
    NP^<S> -> PRP$ NP|<,-#>^<S> [1.0]
    S -> NP^<S> S|<''-.> [1.0]
    NP|<,-#>^<S> -> , # [1.0]  # a remark
    S|<''-.> -> '' . [0.5] | . [0.5]
    PRP$ -> 'his' [1.0]
    , -> ',' [1.0]
    # -> '#' [1.0]
    '' -> \"''\" [1.0]
    . -> '.' [1.0]
";
    let converted = output(&["convert", "--to", "nltk"], text);
    assert!(!converted.contains("|<") && converted.contains("# a remark"), "{converted}");
    for grammar in [text, &output(&["transform", "cnf"], text), &converted] {
        for sentence in ["his , # '' .", "his , # ."] {
            assert_eq!(
                cfgls(&["parse", "--probability", "-", sentence], grammar).out,
                "0.5 0.5\n",
                "{grammar}"
            );
        }
    }
}
