//! EBNF and GBNF on the command line.

use crate::support::command::{cfgls, cfgls_in, codes, folder_with, output};

const GBNF: &str = "# cfgls: format=gbnf\n";

#[test]
fn the_name_of_a_file_says_what_it_is() {
    let text = "root ::= \"a\" other\n";
    let folder = folder_with(&[("a.ebnf", text), ("b.gbnf", text), ("c.bnf", "<s> ::= <s> x")]);
    let report = cfgls_in(folder.path(), &["check", "--format", "github", "."]).out;
    assert!(!report.contains("a.ebnf") && report.contains("b.gbnf") && report.contains("c.bnf"), "{report}");
}

#[test]
fn an_edit_changes_only_what_it_must() {
    let text = "sum  = sum, '+', term\n     | term ; (* left *)\nterm = [ '-' ], { 'n' }, 'n' ;\n";
    let expected = "sum  = term, { '+', term } ; (* left *)\nterm = [ '-' ], { 'n' }, 'n' ;\n";
    assert_eq!(output(&["transform", "remove-left-recursion"], text), expected);
    assert_eq!(output(&["transform", "remove-epsilon"], "s ::= 'a' 'b'*\n"), "s ::= 'a' 'b'+ | 'a'\n");
}

#[test]
fn a_head_of_several_words_is_used_in_the_files_angle_brackets() {
    let text = "plan = 'go' { <place name> } END ;\nplace name = 'a' | 'b' ;\n";
    let expanded = output(&["transform", "expand-ebnf"], text);
    assert!(expanded.contains("place_name_list = <place name> place_name_list | ;"), "{expanded}");
}

#[test]
fn new_rules_are_numbered_as_they_are_read() {
    let expanded = output(&["transform", "expand-ebnf"], "top ::= 'x' ( 'a' ( 'b' 'c' )* )* ( 'd' 'e' )*\n");
    let heads: Vec<_> = expanded.lines().map(|line| line.split(' ').next().unwrap()).collect();
    assert_eq!(heads, ["top", "top_list", "top_list_2", "top_list_3"], "{expanded}");
    assert!(expanded.starts_with("top ::= 'x' top_list top_list_3\n"), "{expanded}");
}

#[test]
fn classes_are_matched_and_compared_without_being_spelt_out() {
    let string = format!("{GBNF}root ::= \"\\\"\" [^\"]* \"\\\"\"\n");
    let parse = |sentence: &str| cfgls(&["parse", "-", sentence], &string).code;
    assert_eq!([parse("\"a 😀\""), parse("\"a\"b\"")], [0, 1]);
    assert_eq!(output(&["generate", "--count", "3"], &string), "\"\"\n\"a\"\n\"b\"\n");

    let files = [
        ("a.gbnf", "root ::= [^a]+"),
        ("b.gbnf", "root ::= ([^ab] | \"b\")+"),
        ("c.gbnf", "root ::= [^aé]+"),
    ];
    let folder = folder_with(&files);
    assert_eq!(cfgls_in(folder.path(), &["compare", "a.gbnf", "b.gbnf"]).code, 0);
    assert!(cfgls_in(folder.path(), &["compare", "a.gbnf", "c.gbnf"]).out.contains("`é` is in a.gbnf"));

    assert_eq!(cfgls(&["ambiguity", "-"], "word ::= [a-m] | [m-z]").code, 1);
    assert_eq!(cfgls(&["ambiguity", "-"], "word ::= [a-m] | [n-z]").code, 0);
}

#[test]
fn a_sentence_is_tried_as_words_and_then_as_text() {
    let text = "sum ::= number ( '+' number )*\nnumber ::= [0-9]+ | 'pi'\n";
    for sentence in ["pi + 1", "12+345", "12 + pi"] {
        assert_eq!(cfgls(&["parse", "-", sentence], text).code, 0, "{sentence}");
    }
    let rejection = cfgls(&["parse", "-", "12x"], text).out;
    assert!(rejection.contains("`+`, a digit"), "{rejection}");
}

#[test]
fn what_llama_cpp_refuses_is_an_error() {
    for rules in [
        "start ::= \"a\"",
        "root ::= my_rule\nmy_rule ::= \"a\"",
        "root ::= missing",
        "root ::= root \"a\" | \"b\"",
        "root ::= \"a\" |",
        "root ::= \"a\"\n  | \"b\"",
        "root ::= 'a'",
        "root ::= \"a\" | ε",
        "root ::= \"a\" -",
        "root ::= [\\d]",
        "root ::= \"a\"{9000}",
    ] {
        let report = cfgls(&["check", "-"], format!("{GBNF}{rules}\n")).out;
        assert!(report.contains("error["), "{rules}: {report}");
    }
    assert_eq!(codes(format!("\u{feff}{GBNF}root ::= .{{2}}\n")), ["invalid-gbnf"]);
    assert!(codes(format!("{GBNF}root ::= (\n  \"a\"\n  | \"b\"\n)+\n")).is_empty());
}

#[test]
fn duplicates_are_found_with_and_without_constructs() {
    for text in ["top ::= 'a' 'b'* | 'c' | 'a' 'b'*", "top ::= 'a' ( 'b' | 'c' | 'b' )*"] {
        assert_eq!(codes(text), ["duplicate-production"], "{text}");
    }
}

#[test]
fn conversions() {
    let text = "(* sums *)\nsum_of = sum_of, '+', digit | digit ;\ndigit = '0' | ... | '2' ;\n";
    let convert = |target: &str| output(&["convert", "--to", target], text);
    assert_eq!(convert("ebnf"), "/* sums */\nsum_of ::= sum_of \"+\" digit | digit\ndigit ::= [0-2]\n");
    assert_eq!(
        convert("gbnf"),
        "# sums\nroot ::= sum-of\nsum-of ::= digit ( \"+\" digit )*\ndigit ::= [0-2]\n"
    );
    assert!(convert("nltk").ends_with("digit -> '0' | '1' | '2'\n"), "{}", convert("nltk"));
    assert!(convert("latex").contains("\\; \\texttt{+} \\;"), "{}", convert("latex"));
    let refusal = cfgls(&["convert", "--to", "nltk", "-"], "text ::= 'a' [^a]*");
    assert!(refusal.code == 1 && refusal.err.contains("no way to write `[^a]`"), "{}", refusal.err);
}

#[test]
fn tokens_of_the_model_are_kept_whole() {
    let text = format!("{GBNF}root ::= <think>? </think> <|im_end|> <[100]>\n");
    assert!(codes(&text).is_empty());
    assert!(output(&["transform", "expand-ebnf"], &text).contains("root-opt </think> <|im_end|> <[100]>"));
    assert!(cfgls(&["convert", "--to", "ebnf", "-"], &text).err.contains("`</think>`, a token of the model"));
    let unread = cfgls(&["transform", "expand-ebnf", "-"], format!("{GBNF}root ::= \"a\"? ~\n"));
    assert!(unread.code != 0 && unread.err.contains("syntax error"), "{}", unread.err);
}

#[test]
fn an_exception_keeps_its_parentheses_and_its_operands() {
    let text = "top ::= 'a'? (name - 'if') ';'\nname ::= [a-z]+\n";
    assert!(cfgls(&["parse", "-", "if;"], text).err.contains("`name - 'if'` is read as `name`"));
    let rewritten = output(&["transform", "remove-epsilon"], text);
    assert_eq!(rewritten, "top ::= 'a' (name - 'if') ';' | (name - 'if') ';'\nname ::= [a-z]+\n");
    let exact = crate::support::oracle::info("top ::= (letter - 'b')+\nletter ::= 'a' | 'b'\n");
    assert_eq!(exact["forms"]["remove-useless"]["holds"], true);
}

#[test]
fn one_rule_that_looks_like_a_setting_is_told_the_pin_that_keeps_its_operators() {
    let text = "signs = { \"+\", \"-\" } ;\n";
    assert!(cfgls(&["info", "-"], text).err.contains("`# cfgls: format=ebnf`"));
    assert_eq!(output(&["generate", "--count=2"], &format!("# cfgls: format=ebnf\n{text}")), "ε\n+ -\n");
}

#[test]
fn an_arrow_that_runs_into_an_equals_sign_is_an_error_in_gbnf() {
    assert!(codes(format!("{GBNF}root ::= \"a\"\nb ->= \"b\"\n")).iter().any(|code| code != "unreachable"));
}

#[test]
fn a_pin_overrides_a_head_that_looks_like_a_treebanks() {
    let text = "a ::= \"x\"*\n/*\nb|<c> -> d\n*/\n";
    assert_eq!(output(&["generate", "--count=2"], &format!("# cfgls: format=ebnf\n{text}")), "ε\nx\n");
}

#[test]
fn simplify_shares_equal_new_rules_and_wraps_long_lines() {
    let words = |count: usize| (0..count).map(|it| format!("\"word{it}\"")).collect::<Vec<_>>();
    let choice = format!("( {} )", words(8).join(" \"!\"?\n    | "));
    let text = format!("top ::= \"a\"? {choice} \"b\"? | \"c\"? {choice} \"d\"?\n");
    let result = output(&["transform", "simplify"], &text);
    assert_eq!(result.matches("::=").count(), 2, "{result}");
    assert!(result.lines().all(|line| line.len() <= 80), "{result}");
}

#[test]
fn a_class_that_stands_alone_is_not_taken_for_the_empty_body() {
    let found = crate::support::command::codes("s ::= a b | [0-2]\na ::= \"x\" | [0-2]\nb ::= \"y\"+\n");
    assert!(!found.contains(&"ambiguous-notation".to_owned()), "{found:?}");
}
