//! How conflicts are explained, and what is advised about them.

use serde_json::Value;

use crate::support::command::{cfgls, cfgls_in, codes, folder_with};

#[test]
fn each_lookahead_has_its_own_item_and_example() {
    let run = cfgls(&["table", "lalr", "--examples", "-"], "E -> E & E | E ^ E | v");
    for expected in ["E → E • & E", "E → E • ^ E", "`v & v • ^ v`", "`v ^ v • & v`"] {
        assert!(run.out.contains(expected), "no {expected} in {}", run.out);
    }
}

#[test]
fn an_ll1_conflict_has_its_kind() {
    let kind = |text: &str| {
        let table: Value =
            serde_json::from_str(&cfgls(&["table", "ll1", "--format", "json", "-"], text).out).unwrap();
        table["conflicts"][0]["kind"].as_str().unwrap().to_owned()
    };
    let kinds = ["S → Sa | b", "S → ab | ac", "S → Aa\nA → a | ε"].map(kind);
    assert_eq!(kinds, ["left recursion", "FIRST/FIRST", "FIRST/FOLLOW"]);
}

#[test]
fn the_stepper_takes_the_class_that_fits_and_a_typed_end() {
    let folder = folder_with(&[("g.ebnf", "s ::= [a-z0-9] \"=\" [0-9]+\n")]);
    for sentence in ["1 = 2", "1 = 2 $"] {
        assert_eq!(cfgls_in(folder.path(), &["table", "lalr", "--trace", sentence, "g.ebnf"]).code, 0);
    }
}

#[test]
fn following_the_advice_on_a_dangling_else_keeps_the_else() {
    let rules = "%%\n/* accept: IF ')' X ELSE X */\ns : IF ')' s { f(); } | IF ')' s ELSE s | X ;\n";
    let report = cfgls(&["check", "-"], format!("%token IF ELSE X\n{rules}")).out;
    let advised: Vec<&str> =
        report.split("add `").skip(1).map(|rest| rest.split('`').next().unwrap()).collect();
    assert_eq!(advised, ["%right ')' ELSE"; 2]);
    assert_eq!(codes(format!("%token IF X\n{}\n{rules}", advised[0])), [""; 0]);
    let mut harmed = codes(format!("%token IF X\n%left ')' ELSE\n{rules}"));
    harmed.sort();
    assert_eq!(harmed, ["failed-example", "lost-to-precedence"]);
}

#[test]
fn what_bison_reads_is_read() {
    let text = "%glr-parser\n%type <std::pair<int,\n  int>> s\n%%\ns : 'a'[ /* x */ first ] %?\n{ ok } 'b' { f(); } ;\n";
    assert_eq!(codes(text), [""; 0]);
}
