//! Inputs that the fuzzers have found.

use grammar_ide::{Analysis, apply};

#[test]
fn a_name_that_only_starts_with_an_angle_bracket_is_renamed_whole() {
    let text = "S -> 'a' <sé";
    let analysis = Analysis::of_text(text).unwrap();
    assert_eq!(analysis.prepare_rename(10).unwrap().of(text), "<sé");
    assert_eq!(apply(text, &analysis.rename(10, "B").unwrap()), "S -> 'a' B");
}
