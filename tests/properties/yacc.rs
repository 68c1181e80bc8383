use grammar_ide::{Document, Family};

use crate::support::cases::{for_cases, overtyped, typings};
use crate::support::invariants::{
    edits_equal_a_fresh_parse, every_query_answers, rewrites_keep_the_language,
};
use crate::support::yacc::CALCULATOR;

const TYPED: [&str; 28] = [
    "",
    "",
    "\n",
    "\r\n",
    " ",
    "a",
    "term",
    ":",
    "|",
    ";",
    "{",
    "}",
    "'",
    "\"",
    "\\",
    "/*",
    "*/",
    "//",
    "%",
    "%%",
    "%{",
    "%}",
    "<",
    "[x]",
    "$term",
    "é",
    "\nx : y\n",
    " %prec ",
];

#[test]
fn any_edits_give_the_same_result_as_a_fresh_parse() {
    for claim in [Some(Family::Yacc), None] {
        for_cases(41, 300, typings(&TYPED, 20), |typings| {
            edits_equal_a_fresh_parse(CALCULATOR, claim, &typings)
        });
    }
}

#[test]
fn half_typed_files_get_answers_and_safe_edits() {
    for_cases(42, 500, (typings(&TYPED, 2), 0..999usize), |(typings, choice)| {
        let text = overtyped(CALCULATOR, &typings);
        every_query_answers(&text, Some(Family::Yacc), choice);
        rewrites_keep_the_language(&text, Some(Family::Yacc), choice);
    });
}

#[test]
fn one_character_reparses_at_most_three_of_many_rules() {
    let rules: String =
        (0..3_000).map(|index| format!("r{index}: 'a' r{} {{ f($1); }} | 'b' ;\n", index + 1)).collect();
    let text = format!("%token A\n%%\n{rules}%%\nint x;\n");
    let mut document = Document::claimed(&text, Some(Family::Yacc));
    let line = text.find("r1500:").unwrap();
    for offset in (line..line + 36).chain([7, text.len()]) {
        assert!(document.edit(offset..offset, "x") <= 3, "typing at {offset}");
        assert!(document.edit(offset..offset + 1, "") <= 3, "deleting at {offset}");
    }
}
