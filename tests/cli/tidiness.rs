//! What an edit leaves around the rules that it changes, and how messages are worded.

use crate::support::command::{cfgls, codes, diagnostics, output};

fn transformed(name: &str, text: &str) -> String {
    output(&["transform", name], text)
}

#[test]
fn left_recursion_is_removed_as_the_dragon_book_does_it() {
    let result = transformed("remove-left-recursion", "S → Aa | b\nA → Ac | Sd | ε\n");
    assert_eq!(result, "S → Aa | b\nA → bdA' | A'\nA' → cA' | adA' | ε\n");
}

#[test]
fn a_use_in_a_useless_rule_calls_for_no_new_start() {
    assert_eq!(transformed("simplify", "S → ab | ε\nB → bS\n"), "S → ab | ε\n");
}

#[test]
fn symbols_that_would_run_together_get_a_space() {
    let result = transformed("remove-epsilon", "S0 → S\nS → SA0 | 1\nA → 1 | ε\n");
    assert_eq!(result, "S0 → S\nS → SA0 | S 0 | 1\nA → 1\n");
}

#[test]
fn a_cycle_through_a_nullable_symbol_shows_real_steps() {
    let found = diagnostics("S → SN | a\nN → n | λ\n");
    let message = |code: &str| found.iter().find(|one| one["code"] == code).unwrap()["message"].to_string();
    assert!(message("cycle").contains("S ⇒ SN ⇒ S"), "{}", message("cycle"));
    assert!(message("nullable").contains("N ⇒ λ"), "{}", message("nullable"));
}

#[test]
fn steps_use_the_files_own_sign_for_the_empty_body() {
    let steps = output(&["transform", "cnf", "--steps"], "S → aSb | λ\n");
    assert!(steps.contains('λ') && !steps.contains('ε'), "{steps}");
}

#[test]
fn a_comment_follows_its_alternative() {
    let text = "S -> a Dead  # gone\n   | b S c  # nested\n   | d  # plain\nDead -> Dead x\n";
    let results = [
        transformed("remove-useless", text),
        transformed("cnf", text),
        output(&["convert", "--to", "bnf"], text),
        output(&["convert", "--to", "yacc"], text),
    ];
    for result in results {
        let line_with = |comment: &str| result.lines().find(|line| line.contains(comment)).unwrap();
        let has_symbol = |line: &str, name: &str| line.split([' ', '\'', '"']).any(|word| word == name);
        assert!(has_symbol(line_with("plain"), "d"), "{result}");
        assert!(!line_with("nested").contains("gone") && !line_with("nested").contains("plain"), "{result}");
    }
}

#[test]
fn the_comment_of_a_deleted_rule_stands_apart_from_the_next() {
    let result = transformed("remove-useless", "S -> a B\n# never used\nC -> c\nB -> b\n");
    assert_eq!(result, "S -> a B\n# never used\n\nB -> b\n");
}

#[test]
fn no_backslash_is_left_dangling() {
    let result = transformed("remove-useless", "S -> 'a' T | \\\n     Dead\nT -> 'b'\n");
    assert_eq!(result, "S -> 'a' T\nT -> 'b'\n");
}

#[test]
fn examples_hold_after_a_conversion() {
    for target in ["nltk", "spaced", "bnf", "yacc"] {
        let result = output(&["convert", "--to", target], "# accept: aabb\n# reject: aab\nS → aSb | ab\n");
        assert!(result.contains("accept: a a b b"), "{result}");
        assert_eq!(codes(&result), [] as [&str; 0], "{result}");
    }
}

#[test]
fn numbered_productions_are_numbered_again() {
    let result = transformed("remove-useless", "1. S -> a T\n2. U -> u\n3. T -> b\n");
    assert_eq!(result, "1. S -> a T\n2. T -> b\n");
}

#[test]
fn allowing_unreachable_covers_what_only_that_rule_reaches() {
    let text = "S -> s s\n# cfgls: allow unreachable\nA -> a B\nB -> b b\n";
    assert_eq!(codes(text), [] as [&str; 0]);
    assert_eq!(codes(format!("{text}C -> c c\n")), ["unreachable"]);
}

#[test]
fn left_factor_points_to_a_prefix_behind_a_nonterminal() {
    let run = cfgls(&["transform", "left-factor", "-"], "X -> k | Y | m\nY -> k n\n");
    assert_eq!(run.code, 0);
    assert!(run.err.contains("`Y`"), "{}", run.err);
}
