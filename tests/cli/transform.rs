use crate::support::command::{cfgls, codes, output};
use crate::support::oracle::Grammar;

pub(super) fn assert_becomes(name: &str, before: &str, after: &str) {
    assert_eq!(output(&["transform", name], before), after, "{name} of\n{before}");
}

#[test]
fn comments_stay_beside_what_they_are_about() {
    let before = "S -> A 'x'  # first\n   | Dead   # second\n   | 'y'    # third\n# about Dead\nDead -> Dead  # gone\nA   ->   'a'\n";
    assert_becomes(
        "remove-useless",
        before,
        "S -> A 'x'  # first\n   | 'y'    # third\n# second\n\n# about Dead\n# gone\n\nA   ->   'a'\n",
    );
    assert_becomes(
        "remove-useless",
        "S -> Dead # why\n   | 'a' /* x */ Dead | 'b'\n",
        "S -> 'b'\n# why\n/* x */\n",
    );
}

#[test]
fn new_text_copies_the_layout() {
    assert_becomes(
        "remove-epsilon",
        "S -> 'a' A\nS -> 'b'\nA -> 'c'\nA ->\n",
        "S -> 'a' A\nS -> 'a'\nS -> 'b'\nA -> 'c'\n",
    );
    assert_becomes(
        "remove-left-recursion",
        "sum\n\t: sum '+' 'n'\n\t| 'n'\n\t;\n",
        "sum\n\t: 'n' sum_tail\n\t;\nsum_tail\n\t: '+' 'n' sum_tail\n\t|\n\t;\n",
    );
    assert_becomes(
        "left-factor",
        "<if> ::= a b\n       | a c\n",
        "<if> ::= a <if-rest>\n<if-rest> ::= b\n            | c\n",
    );
    assert_becomes(
        "remove-left-recursion",
        "S → Sa | B, B → Bb | c.",
        "S → BS', S' → aS' | ε, B → cB',\nB' → bB' | ε.",
    );
    assert_becomes(
        "remove-units",
        "A : 'f' ;\n  : B ;\nB : 'g' ;\n  : ;\n",
        "A : 'f' ;\n  : 'g' ;\n  : ;\nB : 'g' ;\n  : ;\n",
    );
}

#[test]
fn an_edit_writes_the_pin_or_start_that_it_needs() {
    assert_becomes("remove-useless", "S -> Dead\nA -> 'a'\nS -> 'x' A\n", "%start S\nA -> 'a'\nS -> 'x' A\n");
    assert_becomes("remove-useless", "S -> ab | Dead x\n", "# cfgls: symbols=spaced\nS -> ab\n");
    assert_becomes(
        "remove-epsilon",
        "S -> a A\nA -> $ | ε\n",
        "# cfgls: terminals=$\nS -> a A | a\nA -> $\n",
    );
    assert_becomes("remove-epsilon", "%start S\nS -> 'a' S |\n", "%start S0\nS0 -> S |\nS -> 'a' S | 'a'\n");
    assert_becomes("remove-useless", "s = x | y\nu = s s\nv = u\n", "s = x | y\n");
}

#[test]
fn a_transformation_declines_with_its_reason() {
    for (text, reason) in [
        ("S -> a S", "the language is empty"),
        ("S -> A b\nA 'x\n", "syntax error"),
        ("S -> A [0.5] | 'b' [0.5]\nA -> 'a'", "has no weight"),
    ] {
        let run = cfgls(&["transform", "simplify", "-"], text);
        assert!(run.code == 1 && run.out.is_empty() && run.err.contains(reason), "{}", run.err);
    }
    assert_becomes("remove-useless", "S -> 'a' [1.0]\nB -> 'b' [1.0]\n", "S -> 'a' [1.0]\n");
}

#[test]
fn diff_and_steps_show_the_change() {
    let text = "S → AB | a\nA → a\n";
    assert_eq!(
        output(&["transform", "simplify", "--diff"], text),
        "--- <stdin>\n+++ <stdin>\n@@ -1,2 +1 @@\n-S → AB | a\n-A → a\n+S → a\n"
    );
    let steps = "\
1. Remove the symbols that derive no sentence
   Generating after round 1: {S, A}
   Generating after round 2: no change, so the set is complete
   - S → AB              B derives no sentence
   = S → a
   = A → a

2. Remove the symbols that the start symbol does not reach
   Reachable after round 1: {S}
   Reachable after round 2: no change, so the set is complete
   - A → a               A is not reached

Result
S → a
";
    assert_eq!(output(&["transform", "remove-useless", "--steps"], text), steps);
    let steps = output(&["transform", "gnf", "--steps"], "A → BC\nB → CA | b\nC → AB | a\n");
    let headings: Vec<_> =
        steps.lines().filter_map(|line| line.split_once(". ")).map(|(_, heading)| &heading[..15]).collect();
    assert_eq!(headings[..4], ["Order the varia", "Substitute earl", "Remove the dire", "Substitute back"]);
}

#[test]
fn the_grammar_between_two_stages_has_the_same_language() {
    for text in [
        "S -> A S B | ε\nA -> a A S | a | a\nB -> S b S | A | b b\n",
        "S -> B C\nB -> C S | b\nC -> S B a | a\n",
    ] {
        for name in ["cnf", "gnf"] {
            let steps = output(&["transform", name, "--steps"], text);
            let rules = |stage: &str| -> String {
                stage.lines().filter_map(|line| Some(format!("{}\n", line.strip_prefix("   = ")?))).collect()
            };
            let shown: Vec<_> = steps.split("\n\n").map(rules).filter(|rules| !rules.is_empty()).collect();
            assert!(!shown.is_empty(), "{steps}");
            for rules in shown {
                assert_eq!(Grammar::read(&rules).sentences(6), Grammar::read(text).sentences(6), "{rules}");
            }
        }
    }
}

#[test]
fn convert_keeps_comments_and_mends_names() {
    let marks = output(&["convert", "--to", "spaced"], "S -> 'a' S | '$' | '&' | '_' | '@' | 'A'\n");
    assert_eq!(marks, "# cfgls: terminals=$,&,@,_,A\nS -> a S | $ | & | _ | @ | A\n");
    let text = "// top\nE' -> ID + E' | error  # why\n\nerror -> \"it's\" | ε\n# cfgls: quotes=no\n";
    let convert = |target: &str| output(&["convert", "--to", target], text);
    assert_eq!(convert("nltk"), "# top\n# why\nE_prime -> 'ID' '+' E_prime | error\n\nerror -> \"it's\" |\n");
    assert_eq!(
        convert("bnf"),
        "# top\n<E'> ::= \"ID\" \"+\" <E'> | <error>  # why\n\n<error> ::= \"it's\" | \"\"\n"
    );
    let yacc = "// top\n%token ID\n%start E_prime\n%%\nE_prime : ID '+' E_prime | n_error ;  // why\n\nn_error : \"it's\" | %empty ;\n";
    assert_eq!(convert("yacc"), yacc);
    assert_eq!(
        output(&["convert", "--to", "spaced"], "S -> 'a' '|' S | 'S'\n"),
        "# cfgls: quotes=no\nS -> a \"|\" S | \"S\"\n"
    );
}

#[test]
fn an_empty_sign_among_symbols_is_part_of_its_alternative() {
    assert_becomes("cnf", "S -> a b c ε\n", "S -> T_a S_1\nS_1 -> T_b T_c\nT_a -> a\nT_b -> b\nT_c -> c\n");
    assert_becomes("remove-useless", "S -> ε Dead ε | a b ε\n", "S -> a b ε\n");
    assert_eq!(output(&["fmt"], "S  -> a ε\n"), "S -> a ε\n");
}

#[test]
fn a_list_of_rules_keeps_its_punctuation() {
    assert_becomes("remove-useless", "S → aS | b, B → b, C → c.\n", "S → aS | b.\n");
    assert_becomes("remove-useless", "S → aS | b,\nB → b.\n", "S → aS | b.\n");
    assert_becomes("remove-epsilon", "S → aSb, S → ε\n", "S₀ → S\nS₀ → ε\nS → aSb, S → ab\n");
    assert_becomes("cnf", "S -> aA | b; A -> c; D -> d  # why\n", "S -> X1A | b; A -> c; X1 -> a  # why\n");
    assert_becomes("remove-useless", "S -> aS | b; B -> b  # why\n", "S -> aS | b # why\n");
}

#[test]
fn odd_layouts_survive() {
    assert_becomes("remove-useless", "S -> 'a' /* x */ | /* y */ U\n", "S -> 'a' /* x */\n/* y */\n");
    assert_becomes("remove-epsilon", "S → aB|bB\nB → c|ε\n", "S → aB|a|bB|b\nB → c\n");
    assert_becomes("remove-left-recursion", "s : s A | BB ;\n", "s : BB s_tail ;\ns_tail : A s_tail | ;\n");
    assert_becomes("remove-epsilon", "V2 -> 'a' V2 |\n", "V2_0 -> V2 |\nV2 -> 'a' V2 | 'a'\n");
    assert!(output(&["transform", "cnf"], "S -> Aa'\nA -> a\n").contains("-> \"'\"\n"));
}

#[test]
fn the_pin_of_a_removed_rule_does_not_pass_to_the_next() {
    assert_becomes(
        "remove-useless",
        "S -> 'a' A\n# cfgls: allow nullable for now\nB ->\nA ->\n",
        "S -> 'a' A\n# unused cfgls: allow nullable for now\nA ->\n",
    );
}

#[test]
fn a_transformation_given_as_a_command_leads_to_the_right_one() {
    let run = cfgls(&["cnf", "g.cfg"], "");
    assert!(run.code == 2 && run.err.contains("'transform cnf'"), "{}", run.err);
}

#[test]
fn merging_leaves_no_symbol_of_the_user_unreachable() {
    let padding: String = (0..50).map(|index| format!("S -> 's{index}' 't{index}'\n")).collect();
    let text = format!("S -> 'p' 'x' A | 'q' 'x' B\nA -> 'a' | A A\nB -> 'a' | B B\n{padding}");
    for form in ["cnf", "gnf"] {
        let result = output(&["transform", form], &text);
        assert!(!codes(&result).contains(&"unreachable".to_owned()), "{result}");
    }
}
