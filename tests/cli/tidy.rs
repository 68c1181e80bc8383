//! `cfgls transform tidy`

use crate::support::command::{cfgls, cfgls_in, folder_with, output};

fn tidied(text: &str) -> String {
    output(&["transform", "tidy"], text)
}

#[test]
fn only_names_that_say_nothing_are_merged_or_inlined() {
    let telling = "date -> day '/' month | year\nday -> 'n'\nmonth -> 'n'\nyear -> day\n";
    assert_eq!(tidied(telling), telling);
    assert_eq!(
        tidied("top -> item2 X\nitem2 -> 'n'\nitem -> 'n'\nX -> item\n"),
        "top -> item item\nitem -> 'n'\n"
    );
}

#[test]
fn constructs_that_become_equal_are_tidied_too() {
    assert_eq!(
        tidied("top ::= A B* | \"x\"\nA ::= \"a\" \"b\"\nB ::= \"a\" \"b\"\n"),
        "top ::= A+ | \"x\"\nA ::= \"a\" \"b\"\n"
    );
}

#[test]
fn weights_are_kept_and_tell_rules_apart() {
    let text = "S -> A B [0.5] | C [0.25] | C [0.25]\nA -> 'a' [0.5] | 'b' [0.5]\nB -> 'a' [0.5] | 'b' [0.5]\nC -> 'a' [0.1] | 'b' [0.9]\n";
    assert_eq!(
        tidied(text),
        "S -> A A [0.5] | C [0.5]\nA -> 'a' [0.5] | 'b' [0.5]\nC -> 'a' [0.1] | 'b' [0.9]\n"
    );
}

#[test]
fn the_actions_of_a_yacc_file_stay() {
    let used =
        "%%\ns : 'x' a { f(); } | 'y' b { g(); } | 'x' 'z' ;\na : 'z' { h(); } ;\nb : 'z' { i(); } ;\n";
    let folder = folder_with(&[("g.y", &format!("{used}spare : 'w' ;\n"))]);
    assert_eq!(cfgls_in(folder.path(), &["transform", "tidy", "g.y"]).out, used);
}

#[test]
fn the_steps_say_why() {
    let steps = cfgls(&["transform", "tidy", "--steps", "-"], "S → aSb | ab | ε\n").out;
    assert!(
        steps.starts_with("1. Drop what other productions derive\n   - S → ab  since S ⇒ aSb ⇒* ab\n"),
        "{steps}"
    );
}
