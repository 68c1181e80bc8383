//! An answer names the question, the symbol without a rule or the empty language that it rests on.

use serde_json::Value;

use crate::support::command::{Run, cfgls, cfgls_in, folder_with, output};

const UNQUOTED: &str = "Sum -> Sum \"+\" Sum | n\n";
const MISSPELT: &str = "Sum -> Sum Plus Sum | \"n\"\nPluss -> \"+\"\n";
const REMARKED: &str = "S -> a S b | T\nT -> c  <-- the middle one\n";

fn said(run: Run) -> String {
    run.out + &run.err
}

#[test]
fn no_grammar_is_called_unambiguous_over_a_doubt() {
    for (text, premise) in [
        (UNQUOTED, "`n` has no rule, which makes the language empty"),
        (MISSPELT, "`Plus` has no rule"),
        ("S -> S S\n", "the language is empty"),
        (REMARKED, "on line 2"),
    ] {
        let answer: Value = serde_json::from_str(&output(&["ambiguity", "--format", "json"], text)).unwrap();
        assert_eq!(answer["verdict"], "unknown", "{text}");
        assert!(answer["reason"].as_str().unwrap().contains(premise), "{answer}");
    }
}

#[test]
fn a_symbol_that_no_sentence_could_use_is_no_premise() {
    assert!(output(&["ambiguity"], "S -> 'a' S | 'b'\nOld -> Gone 'c'\n").starts_with("unambiguous"));
}

#[test]
fn a_sentence_that_is_found_does_not_rest_on_missing_rules() {
    assert_eq!(cfgls(&["parse", "-", "n"], MISSPELT).out, "accepted, with 1 parse\n");
    let found = cfgls(&["ambiguity", "-"], "S -> S S | 'a' | Later\n").out;
    assert!(found.starts_with("ambiguous") && !found.contains("Later"), "{found}");
}

#[test]
fn each_command_names_the_symbol_without_a_rule() {
    for arguments in [
        &["parse", "-", "n + n"][..],
        &["parse", "--count", "-", "n + n"],
        &["generate", "-"],
        &["table", "lalr", "-"],
        &["table", "ll1", "--format", "json", "-"],
        &["table", "lr0", "--format", "csv", "-"],
    ] {
        let answer = said(cfgls(arguments, MISSPELT));
        assert!(answer.contains("`Plus` has no rule"), "{arguments:?}: {answer}");
    }
}

#[test]
fn languages_that_are_empty_for_want_of_rules_are_not_called_equal() {
    let folder =
        folder_with(&[("a.cfg", UNQUOTED), ("b.cfg", "S -> S \"*\" | m\n"), ("c.cfg", "S -> S S\n")]);
    let mark = |reference, file| {
        let run = cfgls_in(folder.path(), &["compare", "--format", "json", reference, file]);
        serde_json::from_str::<Value>(&run.out).unwrap()[0].take()
    };
    let unknown = mark("a.cfg", "b.cfg");
    assert_eq!(unknown["verdict"], "unknown");
    assert!(
        ["`n`", "`m`"].iter().all(|name| unknown["reason"].as_str().unwrap().contains(name)),
        "{unknown}"
    );
    assert_eq!(mark("c.cfg", "c.cfg")["reason"], "no difference: both languages are empty");
}

#[test]
fn a_difference_names_what_the_file_without_the_sentence_lacks() {
    let folder = folder_with(&[("a.cfg", "S -> aSb | c\n"), ("b.cfg", "S -> aSb | C\n")]);
    let answer = cfgls_in(folder.path(), &["compare", "a.cfg", "b.cfg"]).out;
    assert!(
        answer.ends_with("; but in b.cfg, `C` has no rule, which makes the language empty\n"),
        "{answer}"
    );
}
