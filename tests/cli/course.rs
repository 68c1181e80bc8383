//! Derivations, CYK, each book's form, automata and expressions, and answers as data.

use grammar_ide::{Analysis, TransformOptions, apply};
use serde_json::{Value, json};

use crate::support::command::{cfgls, cfgls_in, folder_with, output};

fn parsed(flags: &[&str], text: &str, sentence: &str) -> Value {
    let run = cfgls(&[&["parse", "--format", "json"], flags, &["-", sentence]].concat(), text);
    serde_json::from_str(&run.out).expect(&run.err)
}

#[test]
fn each_tree_has_its_derivation() {
    let found =
        parsed(&["--derivation", "--rightmost", "--trees", "5"], "S → AB | aB\nA → a\nB → b | ε", "a");
    let mut derivations = found["derivations"].as_array().unwrap().clone();
    derivations.sort_by_key(|forms| forms.as_array().unwrap().len());
    assert_eq!(derivations, [json!([["S"], ["a", "B"], ["a"]]), json!([["S"], ["A", "B"], ["A"], ["a"]])]);
    assert_eq!((&found["count"], found["trees"].as_array().unwrap().len()), (&json!(2), 2));
}

#[test]
fn a_tree_is_data_with_its_probability() {
    let found = parsed(&["--tree"], "S -> '(' S ')' [0.25] | [0.75]", "( )");
    let inner = json!({"nonterminal": "S", "children": []});
    let root = json!({"nonterminal": "S", "children": [{"terminal": "("}, inner, {"terminal": ")"}], "probability": 0.1875});
    assert_eq!(found["trees"], json!([root]));
    assert_eq!(
        cfgls(&["parse", "--format", "brackets", "-", "()"], "S → (S) | ε").out,
        "(S -LRB- (S) -RRB-)\n"
    );
}

#[test]
fn a_deep_tree_is_written_without_recursion() {
    let run = cfgls(&["parse", "--format", "json", "--tree", "-", &"a".repeat(20_000)], "S → aS | a");
    assert_eq!((run.code, run.out.matches("nonterminal").count()), (0, 20_000));
}

#[test]
fn markup_in_a_drawn_tree_stays_text() {
    let svg = cfgls(&["parse", "--format", "svg", "-", "<b> &"], "S -> '<b>' '&'").out;
    let drawing = roxmltree::Document::parse(&svg).unwrap();
    let labels: Vec<_> = drawing
        .descendants()
        .filter(|node| node.has_tag_name("text"))
        .filter_map(|node| node.text())
        .collect();
    assert_eq!(labels, ["S", "'<b>'", "'&'"]);
}

#[test]
fn a_rejection_has_its_place_its_rule_and_every_unknown_word() {
    let folder = folder_with(&[
        ("g.gbnf", "root ::= ( pair \"\\n\" )+\npair ::= [a-z] \"=\" [0-9 \\t]\n"),
        ("outputs.jsonl", "\"a=1\\n\"\n\"a=1\\nb=x\\n\"\n"),
    ]);
    let run = cfgls_in(folder.path(), &["parse", "--format", "json", "--jsonl", "outputs.jsonl", "g.gbnf"]);
    let rows: Vec<Value> = run.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!((run.code, &rows[0]["accepted"]), (1, &json!(true)));
    let fields = ["line", "column", "rule", "expected", "excerpt"].map(|key| rows[1][key].clone());
    assert_eq!(json!(fields), json!([2, 3, "pair", ["a tab", "a space", "a digit"], "b=x\n  ^"]));
    assert_eq!(parsed(&[], "S -> 'the' 'dog'", "the cat sat cat")["unknown"], json!(["cat", "sat"]));
    let listed = cfgls_in(folder.path(), &["generate", "--count", "1", "--format", "json", "g.gbnf"]).out;
    assert!(serde_json::from_str::<Vec<String>>(&listed).unwrap()[0].ends_with('\n'), "{listed}");
}

#[test]
fn cyk_names_what_is_not_in_normal_form_and_its_limit() {
    assert!(cfgls(&["parse", "--cyk", "-", "ab"], "S → aSb | ab").err.contains("`cfgls transform cnf`"));
    assert!(cfgls(&["parse", "--cyk", "-", &"a".repeat(101)], "S → SS | a").err.contains("at most 100"));
}

#[test]
fn the_flag_counts_before_the_pin_and_a_new_start_is_only_for_the_empty_sentence() {
    let pinned = "# cfgls: book=linz\nS → SS | a\n";
    assert_eq!(output(&["transform", "cnf"], pinned), pinned);
    assert!(output(&["transform", "cnf", "--book", "sipser"], pinned).contains("S₀"));
    assert!(output(&["transform", "cnf", "--book", "linz"], "S → SS | a | ε\n").starts_with("S₀"));
    let first_step =
        |book| output(&["transform", "simplify", "--steps", "--book", book], "S → aA\nA → a | ε\nC → C\n");
    assert!(
        first_step("linz").starts_with("1. Remove ε")
            && first_step("hopcroft").starts_with("1. Remove the symbols")
    );
}

#[test]
fn the_kind_of_language_is_told() {
    let kind = |text| {
        serde_json::from_str::<Value>(&output(&["info", "--format", "json"], text)).unwrap()["language"]
            .clone()
    };
    let finite = kind("S → AA | S\nA → a | b | ε");
    assert_eq!(
        (&finite["finite"], &finite["sentences"], &finite["linear"]),
        (&json!(true), &json!(7), &json!(null))
    );
    assert_eq!(
        kind("S → Aa | b\nA → S")["description"],
        "infinite, since `A ⇒ S ⇒ Aa` can be repeated; the grammar is left-linear, so it is regular"
    );
    assert_eq!(kind("S → aS")["empty"], true);
}

#[test]
fn an_expression_has_the_language_and_self_embedding_is_named() {
    let text = "S → AB | c\nA → Aa | Ab | ε\nB → cC\nC → aB | b\n";
    let expression = output(&["convert", "--to", "regex"], text);
    assert!(
        output(&["compare", "--language", expression.trim()], text).contains("are equal"),
        "{expression}"
    );
    assert!(cfgls(&["convert", "--to", "regex", "-"], "S → aT | c\nT → Sb").err.contains("embeds itself"));
}

#[test]
fn a_nonterminal_called_z_is_not_the_bottom_of_the_stack() {
    let automaton = output(&["convert", "--to", "pda"], "Z → aZ | ε\n");
    assert!(
        automaton.contains("<pop>Z</pop><push>AZ</push>")
            && automaton.contains("<pop>A</pop><push>aA</push>"),
        "{automaton}"
    );
}

#[test]
fn a_written_derivation_is_completed_renamed_and_retired() {
    let text = "S → aSb | T\nT → c\n# cfgls: derive S ⇒ aSb ⇒ aTb\n";
    let analysis = Analysis::of_text(text).unwrap();
    let next = analysis.completions(text.find("aTb").unwrap() as u32).items;
    assert_eq!(next.iter().map(|item| &item.text).collect::<Vec<_>>(), ["aaSbb", "aTb"]);
    assert_eq!(apply(text, &analysis.rename(0, "U").unwrap()), text.replace('S', "U"));
    let edits = analysis.transform("simplify".parse().unwrap(), &TransformOptions::default()).unwrap().edits;
    assert_eq!(apply(text, &edits), "S → aSb | c\n# unused cfgls: derive S ⇒ aSb ⇒ aTb\n");
}
