use grammar_ide::{Document, Family};

use crate::support::cases::{Tally, for_cases, overtyped, typings};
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
    let mut tally = Tally::default();
    // Code is in the way of most rewrites, so one of the files has little.
    let texts = proptest::sample::select(
        &[
            CALCULATOR,
            "%token N\n%%\ntop : list ';' | old ;\nlist : %empty | list item ;\nitem : N ;\nold : old N ;\n",
        ][..],
    );
    for_cases(42, 800, (texts, typings(&TYPED, 2), 0..999usize), |(text, typings, choice)| {
        let text = overtyped(text, &typings);
        every_query_answers(&text, Some(Family::Yacc), choice);
        if let Some(is_checked) = rewrites_keep_the_language(&text, Some(Family::Yacc), choice) {
            tally.count(is_checked);
        }
    });
    tally.assert_most_were_checked();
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
