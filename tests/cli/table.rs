use serde_json::{Value, json};

use crate::support::command::{Run, cfgls, codes};

const DANGLING_ELSE: &str = "S -> if c then S | if c then S else S | x\n";

fn table(arguments: &[&str], text: &str) -> Run {
    cfgls(&[&["table"], arguments, &["-"]].concat(), text)
}

fn table_json(arguments: &[&str], text: &str) -> Value {
    serde_json::from_str(&table(&[arguments, &["--format=json"]].concat(), text).out).unwrap()
}

#[test]
fn the_manuals_examples_print_what_they_show() {
    let blocks: Vec<_> = include_str!("../../docs/tables.md").split("```").skip(1).step_by(2).collect();
    let grammar = blocks.iter().find_map(|block| block.strip_prefix("cfg\n")).unwrap();
    let sessions: Vec<_> =
        blocks.iter().filter_map(|block| block.strip_prefix("console\n$ cfgls table ")).collect();
    assert!(!sessions.is_empty());
    for session in sessions {
        let (command, shown) = session.split_once(" g.cfg\n").unwrap();
        let (flags, sentence) = command
            .split_once(" '")
            .map_or((command, None), |(flags, rest)| (flags, rest.strip_suffix('\'')));
        let printed = table(&flags.split(' ').chain(sentence).collect::<Vec<_>>(), grammar).out;
        assert!(shown.split("…\n").all(|part| printed.contains(part)), "{printed}");
    }
}

#[test]
fn each_textbook_grammar_is_in_just_its_classes() {
    for (text, classes) in [
        ("E -> T R\nR -> + T R | ε\nT -> n | ( E )\n", "ll1 slr lalr lr1"),
        ("E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n", "slr lalr lr1"),
        ("S -> L = R | R\nL -> * R | id\nR -> L\n", "lalr lr1"),
        ("S -> a A d | b B d | a B e | b A e\nA -> c\nB -> c\n", "lr1"),
        ("list ::= '(' ( list | 'x' )+ ')'\n", "ll1 slr lalr lr1"),
        (DANGLING_ELSE, ""),
    ] {
        let holding: Vec<_> = ["ll1", "lr0", "slr", "lalr", "lr1"]
            .into_iter()
            .filter(|method| table(&[method], text).code == 0)
            .collect();
        assert_eq!(holding.join(" "), classes, "{text}");
    }
}

#[test]
fn json_has_the_conflicts_and_with_full_the_cells() {
    let found = table_json(&["lalr", "--examples", "--full", "--trace", "x"], DANGLING_ELSE);
    let conflict = &found["conflicts"][0];
    assert_eq!(
        json!([conflict["state"], conflict["lookahead"], conflict["productions"]]),
        json!([6, "else", [0, 1]])
    );
    assert_eq!(
        conflict["example"]["sentence"],
        json!(["if", "c", "then", "if", "c", "then", "x", "else", "x"])
    );
    assert_eq!(
        found["rows"][6]["cells"][0]["actions"],
        json!([{ "action": "shift", "state": 7 }, { "action": "reduce", "production": 0 }])
    );
    assert_eq!(found["rows"][6]["items"][0]["lookaheads"], json!(["else", null]));
    assert_eq!(
        found["trace"]["steps"][1],
        json!({ "stack": "0 x 3", "input": "$", "action": "reduce S → x" })
    );
}

#[test]
fn an_example_says_what_the_search_found_out() {
    for (method, text, reason) in [
        (
            "slr",
            "S -> L = R | R\nL -> * R | id\nR -> L\n",
            "no sentence needs `reduce R → L` here before `=`; SLR(1) reduces since `=` is in FOLLOW(R)",
        ),
        ("lr1", "S -> A x y | B x z\nA -> a\nB -> a\n", "would have to see more"),
        ("lr0", "S -> A x | B y\nA -> a\nB -> a\n", "no sentence needs `reduce B → a` here before `x`"),
        (
            "lalr",
            "S -> a A d | b B d | a B e | b A e\nA -> c\nB -> c\n",
            "merges states that LR(1) keeps apart",
        ),
        ("lalr", "S -> a S a | b S b | ε\n", "gave up"),
        ("ll1", "E -> E + n | n\n", "not an ambiguity: `E` is left-recursive"),
    ] {
        let example = table_json(&[method, "--examples"], text)["conflicts"][0]["example"].take();
        assert!(
            example["reason"].as_str().unwrap().contains(reason) && example["sentence"].is_array(),
            "{example}"
        );
    }
}

#[test]
fn signs_stay_text_in_every_format() {
    let text = "S -> '=A1' '|' '<b>' '%_&' | ','\n";
    for (format, expected) in [
        ("markdown", r"| state | '=A1' | '\|' | '\<b\>' |"),
        ("latex", r"'$|$' & '$<$b$>$'"),
        ("latex", r"'\%\_\&'"),
        ("csv", r#","','",$,S"#),
        ("dot", r#"'%_&amp;'"#),
    ] {
        let printed = table(&["slr", "--format", format], text).out;
        assert!(printed.contains(expected), "{printed}");
    }
    assert!(
        table(&["ll1", "--format=csv", "--trace", "= x"], "S -> = x | y y\n").out.contains("S $,'= x $,")
    );
    assert!(table(&["ll1", "--format=dot"], "S -> '\"' | 'b'\n").out.contains(r#"n0 -> p0 [label="'\"'"];"#));
}

#[test]
fn a_trace_says_where_it_fails_and_does_not_run_for_ever() {
    let rejected = table(&["slr", "--trace", "n n"], "E -> E + n | n\n");
    assert!(
        rejected.code == 1
            && rejected
                .out
                .ends_with("rejected at symbol 2, `n`: expected one of `+`, the end of the input\n")
    );
    assert!(
        table(&["ll1", "--trace", "n"], "E -> E + n | n\n")
            .out
            .ends_with("comes back to a conflict without reading anything\n")
    );
}

#[test]
fn an_exponential_automaton_is_refused_with_the_limit() {
    let rule = |own: usize| {
        let others =
            (0..20).filter(move |&other| other != own).map(move |other| format!("a{other} A{own} | "));
        format!("S -> A{own}\nA{own} -> {}b{own}\n", others.collect::<String>())
    };
    let run = table(&["lr0"], &(0..20).map(rule).collect::<String>());
    assert!(run.code == 2 && run.err.contains("more than 50000 states"), "{}", run.err);
}

#[test]
fn a_pin_turns_conflicts_into_warnings() {
    assert_eq!(codes(DANGLING_ELSE), [] as [&str; 0]);
    assert_eq!(codes(format!("# cfgls: parser=slr\n{DANGLING_ELSE}")), ["conflict", "conflict"]);
    assert_eq!(codes("/* cfgls: parser=ll1 */\nlist ::= 'x'* 'x'\n"), ["conflict", "conflict"]);
    assert_eq!(codes(format!("# cfgls: parser=lr2\n{DANGLING_ELSE}")), ["syntax-error"]);
}

#[test]
fn ambiguity_finds_a_sentence_too_long_to_reach_by_length() {
    let text = "S -> if ( a b c d ) S | if ( a b c d ) S else S | x ! | y ! | z !\n";
    let answer: Value = serde_json::from_str(&cfgls(&["ambiguity", "--format=json", "-"], text).out).unwrap();
    assert_eq!((&answer["verdict"], answer["sentence"].as_array().unwrap().len()), (&json!("ambiguous"), 19));
    let unknown: Value =
        serde_json::from_str(&cfgls(&["ambiguity", "--format=json", "-"], "S -> a S a | b S b | ε\n").out)
            .unwrap();
    assert_eq!(unknown, json!({ "verdict": "unknown", "reason": "no ambiguous sentence up to length 12" }));
}

#[test]
fn a_wide_ll1_table_is_listed_by_row() {
    let text: String =
        (0..12).map(|n| format!("statement -> 'keyword{n}' 'and' 'its' 'operands'\n")).collect();
    let printed = cfgls(&["table", "ll1", "-"], text).out;
    assert!(
        printed.contains("on 'keyword11': statement →") && printed.lines().all(|line| line.len() < 100),
        "{printed}"
    );
}
