//! The start symbol of a file that does not name one.

use grammar_ide::{Analysis, Code, Severities};

use crate::support::oracle::info;

/// The start, with `?` if the author is asked.
fn start_of(text: &str) -> String {
    let questions =
        Analysis::of_text(text).unwrap().diagnostics(&Severities::only(&[Code::AmbiguousNotation]), 9).0;
    format!("{}{}", info(text)["start"].as_str().unwrap(), "?".repeat(questions.len()))
}

#[test]
fn a_head_that_stands_above_the_rest_is_the_start() {
    let text =
        "bit = \"0\" | \"1\" ;\nbits = bit, { bit } ;\nword = \"#\", bits ;\nrow = word, { \",\", word } ;\n";
    assert_eq!(start_of(text), "row");
    assert_eq!(start_of("Name -> 'x' | 'y'\nProgram -> Name Program | Name\n"), "Program");
    assert_eq!(start_of(&format!("(* cfgls: start=bits *)\n{text}")), "bits");
}

#[test]
fn the_first_head_stays_where_the_others_are_leftovers_or_an_exercise() {
    assert_eq!(start_of("Sum -> Sum '+' Atom | Atom\nAtom -> 'n'\nQuoted -> '<' Sum '>'\n"), "Sum");
    assert_eq!(start_of("S → a | AB\nA → a\nC → bS | D\nD → cC | d\n"), "S");
    assert_eq!(
        start_of("%token A\n%%\nitem : A { f(); } ;\nitems : item items | item ;\nall : items ';' ;\n"),
        "item"
    );
}

#[test]
fn several_tops_get_one_question() {
    let text = "Coin -> 'h' | 't'\nRun -> Coin Run | Coin\nPair -> Run '/' Run\nBet -> '$' Run\n";
    assert_eq!(start_of(text), "Bet?");
}

#[test]
fn a_half_typed_rule_moves_no_start() {
    assert_eq!(start_of("Text -> Line ( 'x\nLine -> Word Word\nWord -> 'a'\nText -> 'b'\n"), "Text");
}
