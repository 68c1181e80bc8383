//! One file for each choice that the judge can make, and one beside it where it must not.

use crate::{Document, Guess};

/// The pins of each choice against the first reading: with `?` if it is close, and in brackets if only asked about.
fn judged(text: &str) -> String {
    let describe = |guess: &Guess| match (guess.proposed.pins.join(" "), guess.is_taken) {
        (pins, false) => format!("({pins})"),
        (pins, true) => pins + if guess.is_doubtful { "?" } else { "" },
    };
    Document::new(text).guesses().iter().map(describe).collect::<Vec<_>>().join(", ")
}

#[test]
fn a_padded_name_needs_a_rule() {
    assert_eq!(judged("<e> ::= < t> + <e> | n\n<t> ::= ( <e> )"), "brackets=padded");
    assert_eq!(judged("<e> ::= list < int > | <e> n"), "");
}

#[test]
fn signs_in_angle_brackets_are_put_to_the_author() {
    assert_eq!(judged("<e> ::= <e> <+-> n | n"), "()");
    assert_eq!(judged("<e> ::= <e> <=> n | n <> n"), "");
}

#[test]
fn bars_are_operators_where_no_rule_needs_them() {
    assert_eq!(judged("St -> id Op St\nSt -> id\nOp -> =\nOp -> |="), "bars=terminals");
    assert_eq!(judged("Or -> Or || id\nOr -> id\nOr -> ( Or )"), "terminals=||");
    assert_eq!(judged("St -> a St\nSt -> b\nSt -> c | d\nSt -> f"), "");
}

#[test]
fn a_bar_before_every_alternative_is_decoration() {
    assert_eq!(judged("sum:\n | term\n | sum + term\nterm:\n | id\n | ( sum )"), "leading-bar=decoration?");
    assert_eq!(judged("list:\n | list item\nitem:\n | id"), "");
}

#[test]
fn a_rule_that_would_never_end_has_another_bar() {
    assert_eq!(judged("E->E+T/T\nT->a/*T"), "bars=slashes");
    assert_eq!(judged("E -> T / T | T\nT -> a"), "");
    assert_eq!(judged("E -> T / b\nT -> a"), "(bars=slashes)");
}

#[test]
fn a_rule_that_repeats_itself_is_put_to_the_author() {
    assert_eq!(judged("Or -> And | Or | And\nAnd -> x"), "()");
}

#[test]
fn symbols_after_a_comment_sign_are_symbols() {
    assert_eq!(judged("Sum -> id #push Rest\nRest -> + id #add Rest | ε"), "terminals=#?");
    assert_eq!(judged("Ex -> id Op id\nOp -> *\nOp -> //"), "terminals=//");
    assert_eq!(judged("Sum -> id Rest # then the Rest\nRest -> // nothing more"), "");
}

#[test]
fn a_word_that_only_stands_alone_is_the_empty_body() {
    assert_eq!(judged("List -> item List | VAZIO"), "empty=VAZIO");
    assert_eq!(judged("List -> item List | item | _EPSILON_"), "empty=_EPSILON_");
    assert_eq!(judged("List -> item List | null"), "empty=null?");
    assert_eq!(judged("List -> item List Opt | !\nOpt -> x y | !"), "empty=!?");
    assert_eq!(judged("Number -> Sign one\nSign -> + | - | e"), "empty=e?");
    assert_eq!(judged("Shout -> very Shout | !"), "");
    assert_eq!(judged("S -> aSb | empty"), "empty=empty");
}

#[test]
fn a_sign_that_is_all_of_its_head_is_a_terminal() {
    assert_eq!(judged("Ex -> Ex And id | id\nAnd -> &"), "terminals=&");
    assert_eq!(judged("Ex -> id Rest\nRest -> + Ex | &"), "");
}

#[test]
fn among_keywords_or_beside_another_spelling_it_is_not() {
    assert_eq!(judged("S -> aE | C\nC -> c\nE -> aC | e"), "");
    assert_eq!(judged("Noun -> cat | Noun Conj Noun\nConj -> y | o | e"), "");
    assert_eq!(judged("Value -> true | null | [ Value ]"), "");
    assert_eq!(judged("List -> item List | nil\nOpt -> x y | ε"), "");
    assert_eq!(judged("List -> item List | nil | cons nil"), "");
}

#[test]
fn an_unused_rule_with_the_name_of_a_list_is_put_to_the_author() {
    assert_eq!(judged("sum = a sum | b\nsigma = a b"), "()");
    assert_eq!(judged("sum = a tokens | b\ntokens = a b"), "");
    assert_eq!(judged("%start sum\nsum : 'a' sum | 'b' ;\ntoken : 'a' sum ;"), "");
}

#[test]
fn an_indented_line_goes_on_with_the_rule_above() {
    assert_eq!(judged("Loop -> for Ex do\n   Loop end | skip\nEx -> id"), "lines=continued?");
    assert_eq!(judged("Sum -> Sum + Ex\n       Ex\nEx -> id"), "lines=alternatives?");
    assert_eq!(judged("Sum -> Sum + Ex | Ex\nEx id"), "");
}

#[test]
fn a_sign_between_the_rules_is_a_terminator() {
    assert_eq!(judged("St -> a Bt;\nBt -> b Ct;\nCt -> c Dt;\nDt -> d"), "terminator=;");
    assert_eq!(judged("St -> id Ex ;\nEx -> a b"), "");
}

#[test]
fn commas_between_all_symbols_separate_them() {
    assert_eq!(judged("S -> a,S,a | b,S,b | c,S | ε"), "commas=separators?");
    assert_eq!(judged("S -> (L) | a\nL -> L,S | S"), "");
}

#[test]
fn quotes_that_stand_apart_are_terminals() {
    assert_eq!(judged("Text -> \" Letters \"\nLetters -> a Letters | a"), "quotes=no terminals=\"");
    assert_eq!(judged("Text -> \" and \" Text | \"x\""), "");
}

#[test]
fn a_few_quoted_signs_leave_the_other_terminals_bare() {
    assert_eq!(judged("E -> E + T | T\nT -> id | '|' E '|'"), "quotes=no");
    assert_eq!(judged("list ::= item ( ',' item ) *\nitem ::= 'x'"), "");
}

#[test]
fn prose_after_a_sign_is_a_comment() {
    assert_eq!(judged("<row> ::= x | x <row>  ; one or more cells"), "comments=;?");
    assert_eq!(judged("Row -> x | x Row  { one or more cells }"), "comments={?");
    assert_eq!(judged("Row -> x ; Row | { x Row }"), "");
}

#[test]
fn prose_without_a_sign_is_put_to_the_author() {
    assert_eq!(judged("Row -> x | x Row  *** we must look at this again ***"), "()");
    assert_eq!(judged("Ex -> Tm          DONE\nTm -> id          DONE\nTm -> ( Ex )          DONE"), "()");
    assert_eq!(judged("Line -> Who said the quick brown fox jumps over\nWho -> she"), "");
}

#[test]
fn tokens_in_capitals_are_not_cut_into_symbols_without_rules() {
    assert_eq!(judged("S -> TA | TA S\nA -> TB\nB -> ε"), "");
}

#[test]
fn a_long_name_does_not_hide_packed_bodies() {
    assert_eq!(judged("Start → S\nS → aAb | c\nA → aA | b"), "symbols=compact nonterminals=Start");
    assert_eq!(judged("Stmt -> if E then Stmt | Else\nE -> id"), "");
}

#[test]
fn signs_are_parted_from_names() {
    assert_eq!(judged("Decl -> int id Tail;\nTail -> , id Tail | ε"), "symbols=touching");
    assert_eq!(judged("Type -> () | ( Type ) | Type* | top-level"), "(format=ebnf)");
}

#[test]
fn a_word_needs_a_letter_of_its_own() {
    assert_eq!(judged("E -> E+E | (E) | id"), "terminals=id");
    assert_eq!(judged("S -> iS | dS | id"), "");
}

#[test]
fn numbers_that_sum_to_one_are_weights() {
    assert_eq!(judged("St -> a St 0.6\nSt -> b 0.4"), "weights=last");
    assert_eq!(judged("St -> NP VP 7\nNP -> we 2\nNP -> they 1\nVP -> go 3"), "weights=last?");
    assert_eq!(judged("Bits -> Bits 0 | Bits 1 | 0 | 1"), "");
}
