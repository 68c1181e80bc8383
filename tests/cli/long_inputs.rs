//! Sentences that are long enough to be parsed on a table, and outputs that must stay in bounds.

use serde_json::Value;

use crate::support::command::{Run, cfgls, cfgls_in, folder_with, output};

const STATEMENTS: &str = "P -> P S | S\nS -> if E S | if E S else S | E ;\nE -> E + x | ( E ) | x\n";

fn parse(flags: &[&str], (name, grammar): (&str, &str), text: &str) -> Run {
    let folder = folder_with(&[(name, grammar), ("input", text)]);
    cfgls_in(folder.path(), &[&["parse", "--text", "input", name], flags].concat())
}

#[test]
fn each_ambiguous_statement_of_a_long_program_doubles_the_count() {
    let program = "if x if x x ; else x ;\n( x + x ) ;\n".repeat(100);
    let count = parse(&["--count"], ("g.cfg", STATEMENTS), &program).out;
    assert_eq!(count.trim(), (1u128 << 100).to_string());
    assert_eq!(
        parse(&[], ("g.cfg", STATEMENTS), &program.repeat(100)).out,
        "accepted, with about 1.99e3010 parses\n"
    );
}

#[test]
fn the_tree_of_a_long_sentence_is_still_printed() {
    let tree = parse(&["--format", "brackets"], ("g.cfg", "S -> a S | b\n"), &("a ".repeat(200) + "b")).out;
    assert_eq!(tree.trim(), "(S a ".repeat(200) + "(S b)" + &")".repeat(200));
}

#[test]
fn a_million_terminals_fail_with_the_message_that_a_few_do() {
    let rejection = |lines: usize| {
        let program = "if x ( x + x ) ; else x ;\n".repeat(lines) + "if ( x ; x ;";
        let mut answer: Value =
            serde_json::from_str(&parse(&["--format", "json"], ("g.cfg", STATEMENTS), &program).out).unwrap();
        assert_eq!(answer["line"].take(), lines + 1);
        assert!(
            answer["summary"].take().as_str().unwrap().contains(&format!("symbol {}, `;`", 11 * lines + 4))
        );
        answer
    };
    let short = rejection(1);
    assert_eq!((&short["rule"], &short["column"]), (&"E".into(), &8.into()));
    assert_eq!(rejection(100_000), short);
}

#[test]
fn a_rule_that_awaits_only_a_terminal_is_named_in_a_rejection() {
    let rejected = cfgls(&["parse", "-", "f ( x x"], "Call -> f Args\nArgs -> ( x )\n");
    assert!(rejected.err.contains("in the rule of `Args`"), "{}", rejected.err);
}

#[test]
fn a_long_text_is_matched_by_characters() {
    let grammar = (
        "g.gbnf",
        "root ::= \"[\" item ( \",\" \" \"? item )* \"]\"\nitem ::= [0-9]+ | \"\\\"\" [^\"]* \"\\\"\"\n",
    );
    let items = "\"é, ]\", 120,".repeat(30_000);
    assert_eq!(parse(&[], grammar, &format!("[{items}7]")).out, "accepted, with 1 parse\n");
    let rejected = parse(&[], grammar, &format!("[{items}]")).out;
    assert!(rejected.contains("character 360002, `]`: expected one of a space, `\"`, a digit"), "{rejected}");
}

#[test]
fn a_count_of_something_optional_is_simplified_in_linear_space() {
    let simplified =
        |count: usize| output(&["transform", "simplify"], &format!("s ::= (\"a\"?){{1,{count}}}\n"));
    assert!(simplified(1000).len() < 100_000);
    let expected: String = (1..=12).map(|length| ["a"].repeat(length).join(" ") + "\n").collect();
    assert_eq!(output(&["generate", "--count=20"], &simplified(12)), format!("ε\n{expected}"));
}

#[test]
fn a_flood_of_diagnostics_comes_whole_and_in_order() {
    let text = "S -> a | a | S\n".repeat(9_000) + "# accept: b\nS -> a\n";
    let found: Vec<Value> =
        serde_json::from_str(&cfgls(&["check", "--format=json", "-"], &text).out).unwrap();
    let count = |code: &str| found.iter().filter(|it| it["code"] == code).count();
    assert_eq!((count("duplicate-production"), count("failed-example")), (26_999, 1));
    assert!(found.is_sorted_by_key(|it| (it["line"].as_u64(), it["column"].as_u64())));
}
