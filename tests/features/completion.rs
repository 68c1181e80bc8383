use grammar_ide::{Edit, apply};

use super::marked;

fn items(text: &str) -> String {
    let (_, analysis, cursor) = marked(text);
    analysis.completions(cursor.start).items.into_iter().map(|item| item.text).collect::<Vec<_>>().join(" ")
}

/// The first line after the first offer is taken.
fn completed(text: &str) -> String {
    let (text, analysis, cursor) = marked(text);
    let completions = analysis.completions(cursor.start);
    let edit = Edit { span: completions.span, text: completions.items[0].text.clone() };
    apply(&text, &[edit]).lines().next().unwrap().to_owned()
}

#[test]
fn the_offers_fit_the_place() {
    assert_eq!(items("S -> 'now' No$0\nNoun -> 'x'\n"), "Noun 'now'");
    assert_eq!(items("S → aS | $0\nA → λ\n"), "λ S A a");
    assert_eq!(items("S -> a b\n%$0"), "%start %token %nterm");
    assert_eq!(items("S -> a b\n# cfgls: symbols=$0"), "compact spaced touching");
    assert!(items("S -> a b\n# cfgls: allow $0").contains("unit-production"));
    assert_eq!(items("S -> a b # prose $0"), "");
}

#[test]
fn a_closing_quote_or_bracket_is_not_doubled() {
    assert_eq!(completed("S -> N \"d$0\"\nN -> \"dog\"\n"), "S -> N \"dog\"");
    assert_eq!(completed("<s> ::= x <no$0>\n<noun> ::= y\n"), "<s> ::= x <noun>");
}

#[test]
fn a_symbol_with_a_space_is_replaced_whole() {
    assert_eq!(completed("<s> ::= x <noun ph$0\n<noun phrase> ::= y\n"), "<s> ::= x <noun phrase>");
    assert_eq!(completed("S -> N 'ice c$0\nN -> 'ice cream'\n"), "S -> N 'ice cream'");
}

#[test]
fn a_finished_empty_body_is_left_as_it_is() {
    assert_eq!(completed("S -> aSb | eps$0\n"), "S -> aSb | eps");
}

#[test]
fn the_start_of_epsilon_offers_the_empty_body_in_a_compact_file() {
    assert_eq!(items("S -> aSb | ep$0"), "ε");
}
