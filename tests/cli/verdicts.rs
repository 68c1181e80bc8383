//! Answers that are easy to get wrong: over regular expressions, spaces, several starts and long alternatives.

use serde_json::Value;

use crate::support::command::{cfgls, cfgls_in, folder_with, output};

fn verdict_on(arguments: &[&str], files: &[(&str, &str)]) -> String {
    let names: Vec<&str> = files.iter().map(|(name, _)| *name).collect();
    let run = cfgls_in(folder_with(files).path(), &[arguments, &["--format", "json"], &names].concat());
    let answer: Value = serde_json::from_str(&run.out).unwrap();
    answer.get(0).unwrap_or(&answer)["verdict"].as_str().unwrap().to_owned()
}

#[test]
fn a_regular_expression_is_its_language() {
    let compared = |first, second| verdict_on(&["compare"], &[("a.ebnf", first), ("b.ebnf", second)]);
    assert_eq!(compared("s ::= /x+y/", "s ::= \"/x+y/\""), "different");
    assert_eq!(compared("s ::= /x+y/", "s ::= /x*y/"), "different");
    assert_ne!(compared("s ::= /x+y/", "s ::= /x*xy/"), "different");
    assert_eq!(compared("s ::= /\\bx/", "s ::= /x/"), "unknown");
    assert_ne!(verdict_on(&["ambiguity"], &[("g.ebnf", "s ::= /[0-9]+/ | /[01]+/")]), "unambiguous");
}

#[test]
fn a_difference_under_any_start_symbol_is_found() {
    let file = |first: &str| format!("%start one two\n%%\none : '{first}' ;\ntwo : 'y' ;\n");
    let folder = folder_with(&[("a.y", &file("x")), ("b.y", &file("z"))]);
    let run = cfgls_in(folder.path(), &["compare", "a.y", "b.y"]);
    assert!(run.out.contains("`one`") || run.out.contains("`two`"), "{}", run.out);
}

#[test]
fn spaces_in_a_string_have_one_parse_and_stay_in_the_tree() {
    let folder = folder_with(&[("g.ebnf", "pair ::= text \":\" text\ntext ::= '\"' [^\"]* '\"'\n")]);
    let parse = |flag| cfgls_in(folder.path(), &["parse", flag, "g.ebnf", "\"k\" : \"a b  c\""]).out;
    assert_eq!(parse("--count"), "1\n");
    assert_eq!(parse("--tree").matches("\" \"").count() + parse("--tree").matches("' '").count(), 3);
}

#[test]
fn a_random_sample_has_every_alternative() {
    let long = "b".repeat(40);
    let sample = output(
        &["generate", "--random", "--seed", "1", "--count", "1000"],
        &format!("S → a | aS | {long} | cSc"),
    );
    assert!(sample.contains(&long) && sample.contains('c') && sample.contains("aa"));
}

#[test]
fn a_sentence_may_start_with_a_minus() {
    assert_eq!(cfgls(&["parse", "--count", "-", "-n"], "E -> - E | n").out, "1\n");
}
