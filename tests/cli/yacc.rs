use serde_json::{Value, json};

use crate::support::command::{Run, cfgls, cfgls_in, codes, folder_with, output};
use crate::support::yacc::CALCULATOR;

fn on_file(arguments: &[&str], text: &str) -> Run {
    cfgls_in(folder_with(&[("g.y", text)]).path(), &[arguments, &["g.y"]].concat())
}

/// Each but the notes about nullable symbols and units, as its code, severity and message.
fn findings(text: &str) -> Vec<String> {
    let quiet = ["check", "--format=json", "--severity=nullable=off", "--severity=unit-production=off"];
    let found: Vec<Value> = serde_json::from_str(&on_file(&quiet, text).out).unwrap();
    found
        .iter()
        .map(|one| ["code", "severity", "message"].map(|key| one[key].as_str().unwrap()).join(": "))
        .collect()
}

fn counts(text: &str) -> Value {
    let table: Value = serde_json::from_str(&on_file(&["table", "lalr", "--format=json"], text).out).unwrap();
    json!([table["states"], table["shift_reduce"], table["reduce_reduce"]])
}

#[test]
fn a_whole_file_is_read_under_any_name_and_with_any_line_ends() {
    assert_eq!(findings(CALCULATOR).len(), 1, "only `spare` is reported: {:?}", findings(CALCULATOR));
    assert_eq!(counts(CALCULATOR), json!([24, 0, 0]));
    assert_eq!(counts(&format!("\u{feff}{}", CALCULATOR.replace('\n', "\r\n"))), json!([24, 0, 0]));
    assert!(
        output(&["table", "lalr"], CALCULATOR)
            .starts_with("LALR(1): no conflict in 24 states, after precedence")
    );
}

#[test]
fn an_alias_is_its_token_and_a_character_is_not_its_string() {
    let run =
        cfgls(&["ambiguity", "-"], "%token PLUS \"+\"\n%%\ns : 'a' PLUS 'a' | 'a' t ;\nt : \"+\" 'a' ;\n");
    assert!(run.out.starts_with("ambiguous: `a PLUS a`"), "{}", run.out);
    assert_eq!(on_file(&["generate"], "%token x\n%%\ns : x | 'x' | \"x\" ;\n").out, "x\n'x'\n\"x\"\n");
}

#[test]
fn error_is_a_token_and_an_escape_is_one_character() {
    let text = "%%\nline : 'a' '\\n' | error '\\012' ;\n";
    assert_eq!(codes(text), [] as [&str; 0]);
    assert_eq!(output(&["transform", "remove-useless"], text), text);
    assert_eq!(
        output(&["convert", "--to", "gbnf"], text),
        "root ::= line\nline ::= \"a\" \"\\n\" | \"error\" \"\\n\"\n"
    );
    let listed = output(&["generate"], text);
    assert_eq!(listed, "a '\\n'\nerror '\\n'\n");
    assert_eq!(cfgls(&["parse", "-", "a '\\n'"], text).code, 0);
}

#[test]
fn plain_rules_with_percent_signs_keep_their_reading() {
    let text = "%token A\n%%\ns : A t ;\n%%\nt : { b } ;\n";
    assert_eq!(output(&["generate"], text), "A { b }\n");
}

#[test]
fn conflicts_are_warnings_beyond_what_the_file_expects() {
    let rules = "%%\ns : 'i' s | 'i' s 'e' s | 'x' { } ;\n";
    let found = findings(rules);
    assert_eq!(found.len(), 2, "{found:?}");
    assert_eq!(
        found[0],
        "conflict: warning: LALR(1) conflict on `'e'`: reduce `s → 'i' s •`, or shift in `s → 'i' s • 'e' s`; ambiguous: `i i x • e x` has two trees; \
         Bison will shift: add `%right 'i' 'e'` to keep that"
    );
    assert_eq!(findings(&format!("%expect 1\n{rules}")), [] as [&str; 0]);
    assert_eq!(findings(&format!("%right 'i' 'e'\n{rules}")), [] as [&str; 0]);
    assert_eq!(
        findings(&format!("%expect 2\n{rules}")),
        [
            "conflict: warning: Bison refuses the file: it expects 2, and the table has 1 shift/reduce conflict"
        ]
    );
    assert_eq!(on_file(&["check"], &rules.replace("{ } ", "")).code, 0, "bare rules pass under any name");
}

#[test]
fn a_mid_rule_action_is_a_reduction() {
    let text = "%%\ns : 'a' { one(); } 'b' | 'a' 'b' 'c' ;\n";
    assert_eq!(counts(text), json!([7, 1, 0]));
    assert!(findings(text)[0].contains("reduce `$@1 → •`"), "{:?}", findings(text));
    assert!(on_file(&["table", "lalr", "--examples"], &text.replace(" 'c'", "")).out.contains("├─ $@1"));
    assert_eq!(counts(&text.replace("{ one(); } 'b'", "'b' { one(); }")), json!([5, 0, 0]));
}

#[test]
fn a_token_numbered_zero_is_the_end_of_the_input() {
    let rules = "%%\ns : a | 'x' END ;\na : 'x' ;\n";
    assert_eq!(counts(&format!("%token END 0\n{rules}"))[1], 1);
    assert_eq!(counts(&format!("%token END 300\n{rules}"))[1], 0);
}

#[test]
fn each_mistake_is_named() {
    for (text, message) in [
        ("%%\ns : 'a' ;\nt : 'b' { f( ;\n", "expected `}`: this `{` takes in the rest"),
        ("%tokn A\n%%\ns : 'a' ;\n", "one of Bison's declarations, found `%tokn`"),
        ("%%\ns : 'a' ;\nt : s + s ;\n", "a symbol, an action, `|` or `;`, found `+`"),
        ("%%\ns : 'a' ; 'b'\nt : s ;\n", "a rule or a declaration, found `'b'`"),
        ("%%\ns : 'a' ;\nt : s %empty ;\n", "no symbols beside `%empty`"),
        ("%%\ns : 'a' ;\nt : s %prec ;\n", "what `%prec` applies to"),
        ("%token t\n%%\ns : t ;\nt : 'a' ;\n", "`t` is a token"),
        ("%token_type {int}\ns ::= A.\n", "does not read Lemon grammars"),
    ] {
        assert!(findings(text).iter().any(|found| found.contains(message)), "{text}: {:?}", findings(text));
    }
}

#[test]
fn a_conversion_never_replaces_a_file_that_has_code() {
    let text = "%%\ns : 'a' { f(); /* inner */ } // outer\n  ;\n";
    let printed = on_file(&["convert", "--to", "nltk"], text);
    assert_eq!(
        (printed.out.as_str(), printed.err.contains("code, types and precedence are left out")),
        ("# outer\ns -> 'a'\n", true)
    );
    let folder = folder_with(&[("g.y", text)]);
    assert_eq!(cfgls_in(folder.path(), &["convert", "--to", "nltk", "--write", "g.y"]).code, 1);
    assert_eq!(std::fs::read_to_string(folder.path().join("g.y")).unwrap(), text);
}

#[test]
fn expect_is_judged_by_the_table_that_the_file_asks_for() {
    let rules = "%%\ne : e '+' e | 'x' | '(' e ')' ;\n";
    for (settings, count) in [("ielr\n%expect 1", 0), ("ielr\n%expect 0", 2), ("canonical-lr\n%expect 2", 0)]
    {
        assert_eq!(findings(&format!("%define lr.type {settings}\n{rules}")).len(), count, "{settings}");
    }
    let cut_off = "%left 'a'\n%%\ns : t 'a' | 'a' 'a' e ;\nt : 'a' ;\ne : e e | 'x' ;\n";
    let conflicts = |text: &str| findings(text).iter().filter(|it| it.starts_with("conflict")).count();
    assert_eq!(conflicts(cut_off), 0);
    assert_eq!(conflicts(&format!("%define lr.keep-unreachable-state\n{cut_off}")), 2);
}

#[test]
fn code_ends_where_a_compiler_would_end_it() {
    for code in
        ["{ // more \\\n } \n }", "{ if (x) <% y(); } }", "{ a <<% b; c = '}'; d = \"\\\"}\"; /* } */ }"]
    {
        assert_eq!(findings(&format!("%%\ns : 'a' {code} ;\n")), [] as [&str; 0], "{code}");
    }
}

#[test]
fn a_bar_before_a_comment_is_no_model_for_a_line_without_one() {
    let text = "%%\ns: 'c'\n | // two\n u\n | 'd';\nu: 'a' | 'b';\n";
    let result = on_file(&["transform", "remove-units"], text).out;
    assert!(result.starts_with("%%\ns: 'c'\n | // two\n 'a'\n | 'b'\n | 'd';\n"), "{result}");
}

#[test]
fn a_conflict_names_the_tokens_that_lack_a_precedence() {
    let rules = "%token IF THEN ELSE X\n%%\ns : IF X THEN s | IF X THEN s ELSE s | X { f(); } ;\n";
    assert!(findings(rules)[0].contains("Bison will shift: add `%right THEN ELSE` to keep that"));
    assert!(
        findings(&format!("%nonassoc ELSE\n{rules}"))[0].contains("add `%left THEN` above the other levels")
    );
    assert_eq!(findings(&format!("%nonassoc THEN\n%nonassoc ELSE\n{rules}")), [""; 0]);
}

#[test]
fn a_folder_with_only_yacc_files_says_how_to_check_them() {
    let run = cfgls_in(folder_with(&[("g.y", CALCULATOR)]).path(), &["check", "."]);
    assert!(run.code == 0 && run.err.contains("--include '*.y'"), "{}", run.err);
}

#[test]
fn a_declared_nonterminal_is_no_token_though_it_has_capitals() {
    assert_eq!(findings("%%\ns : 'a' | REST ;\n"), [""; 0]);
    assert!(
        findings("%nterm REST\n%%\ns : 'a' | REST ;\n").iter().any(|it| it.starts_with("undefined-symbol"))
    );
}
