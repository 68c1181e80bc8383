//! Inputs that the fuzzers have found.

use grammar_ide::{Analysis, Cancel, Scope, Severities, Target, apply};

#[test]
fn a_name_that_only_starts_with_an_angle_bracket_is_renamed_whole() {
    let text = "S -> 'a' <sé";
    let analysis = Analysis::of_text(text).unwrap();
    assert_eq!(analysis.prepare_rename(10).unwrap().of(text), "<sé");
    assert_eq!(apply(text, &analysis.rename(10, "B").unwrap()), "S -> 'a' B");
}

#[test]
fn a_small_file_may_inline_to_a_large_one_that_needs_pins() {
    let text = format!("S → {}a' | B, B → BbU | {} | c", "z".repeat(60), "S".repeat(10));
    let analysis = Analysis::of_text(&text).unwrap();
    let actions = analysis.actions(&Scope::default(), &Severities::default());
    let inline = actions.iter().find(|action| action.title.starts_with("Inline")).unwrap();
    let result = apply(&text, &inline.edits(&analysis, &Cancel::default()).unwrap());
    assert!(result.starts_with("# cfgls: "));
    assert_eq!(result.matches('|').count(), 1 + (1 << 10) + 1);
}

#[test]
fn text_that_is_no_gbnf_leaves_the_file_broken() {
    assert!(Analysis::of_text("# cfgls: format=gbnf\nsome words.\nroot ::= \"a\"\n").unwrap().is_broken());
}

#[test]
fn spelling_out_a_class_renames_no_token() {
    let analysis = Analysis::of_text("word ::= X | \"a\" [W-Z]+\n").unwrap();
    let refusal = analysis.convert(Target::Bnf, false).unwrap_err();
    assert!(refusal.to_string().contains("the token `X`"), "{refusal}");
}

#[test]
fn the_line_break_after_a_number_is_no_head() {
    for text in ["1.\n-> a\nC → cC | c\n", "0]\r\n->//ec  \r\nC→cC\r\n"] {
        assert_eq!(Analysis::of_text(text).unwrap().reading()[2], "C", "{text:?}");
    }
}

#[test]
fn formatting_leaves_the_lines_after_a_broken_alternative_where_they_are() {
    let text = "# cfgls: format=gbnf\n<s> =\"\n::=\"\"\n   .";
    assert_eq!(Analysis::of_text(text).unwrap().format().unwrap(), []);
}
