use grammar_ide::Document;

use crate::support::cases::{Tally, for_cases, overtyped, typings};
use crate::support::invariants::{
    edits_equal_a_fresh_parse, every_query_answers, rewrites_keep_the_language,
};
use crate::support::random::{files, for_random_files};

const TYPED: [&str; 32] = [
    "",
    "",
    "\n",
    "\r",
    "\r\n",
    " ",
    "a",
    "S",
    "S0",
    "Name",
    "->",
    ":",
    "=",
    "|",
    ";",
    ".",
    ",",
    "'",
    "\"",
    "\\",
    "#",
    "/*",
    "*/",
    "ε",
    "😀",
    "<",
    ">",
    "$",
    "[0.5]",
    "\nX -> y\n",
    "\n%start A\n",
    "\n# cfgls: symbols=compact\n",
];

#[test]
fn any_edits_give_the_same_result_as_a_fresh_parse() {
    for_cases(1, 600, (files(6), typings(&TYPED, 30)), |((text, _), typings)| {
        edits_equal_a_fresh_parse(&text, None, &typings)
    });
}

/// A large text is opened in two parts, but an edit parses it in one.
#[test]
fn a_large_file_reads_the_same_in_two_parts() {
    let mut text = String::new();
    for_random_files(9, 3000, 6, |file, _, _| text.extend([file, "\n"]));
    assert!(text.len() > 256 << 10);
    edits_equal_a_fresh_parse("", None, &[(0, 0, &text)]);
    let rules = "A -> 'a' B\n".repeat(30_000);
    edits_equal_a_fresh_parse("", None, &[(0, 0, &format!("S -> A /*\n{rules}*/\nA -> 'b'\n"))]);
}

#[test]
fn half_typed_files_get_answers_and_safe_edits() {
    let mut tally = Tally::default();
    for_cases(2, 1500, (files(4), typings(&TYPED, 3), 0..999usize), |((text, _), typings, choice)| {
        let text = overtyped(&text, &typings);
        every_query_answers(&text, None, choice);
        if let Some(is_checked) = rewrites_keep_the_language(&text, None, choice) {
            tally.count(is_checked);
        }
    });
    tally.assert_most_were_checked();
}

#[test]
fn one_character_reparses_at_most_three_of_ten_thousand_rules() {
    let text: String =
        (0..10_000).map(|index| format!("Rule{index} -> 'word' Rule{} | 'end'\n", index + 1)).collect();
    let mut document = Document::new(&text);
    assert_eq!(document.tree().rules.len(), 10_000);
    let line = text.find("Rule5000 ->").unwrap();
    for offset in [0, text.len()].into_iter().chain(line..line + 40) {
        for typed in ["x", " ", "|", "'", "\n", "#"] {
            assert!(document.edit(offset..offset, typed) <= 3, "typing {typed:?} at {offset}");
            assert!(document.edit(offset..offset + 1, "") <= 3, "deleting {typed:?} at {offset}");
        }
    }
    assert_eq!(*document.text(), text);
}

#[test]
fn typing_an_ordinary_rule_does_not_change_the_reading() {
    for (file, rule) in [
        ("S → aSb | A\nA → ε\n", "B_1 → aB_1 | b"),
        ("E -> E + T | T\nT -> id\n", "F -> ( E ) | NUM"),
        ("S -> NP VP\nNP -> 'it'\n", "VP -> 'runs' NP | \"can't\""),
        ("a : b 'x' ;\nb : 'y' ;\n", "c\n  : a b\n  | 'z'\n  ;"),
        ("S -> A ; S .\nA -> x .\n", "B -> y z ."),
    ] {
        let mut document = Document::new(file);
        let reading = |document: &Document| (document.notation().to_string(), document.foreign());
        let before = reading(&document);
        for (offset, typed) in rule.char_indices() {
            document.edit(file.len() + offset..file.len() + offset, &typed.to_string());
            assert_eq!(reading(&document), before, "after {:?}", document.text());
        }
    }
}

#[test]
fn names_that_edits_leave_behind_are_dropped() {
    let mut document = Document::new("S -> 'a' N0000000\n");
    for index in 0..100_000 {
        document.edit(10..17, &format!("{index:07}"));
    }
    assert!(document.names().count() < 5_000, "{} names", document.names().count());
}
