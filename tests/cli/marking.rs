use serde_json::{Value, json};

use crate::support::command::{cfgls_in, folder_with};

const CLASS: [(&str, &str); 7] = [
    ("answer.cfg", "E -> T R\nR -> + T R | ε\nT -> n | ( E )\n"),
    (
        "renamed.cfg",
        "<sum> ::= <atom> <more>\n<more> ::= \"\" | '+' <atom> <more>\n<atom> ::= '(' <sum> ')' | 'n'\n",
    ),
    ("other.cfg", "E -> T X\nX -> + E | ε\nT -> n | ( E )\n"),
    ("left.cfg", "E -> E + E | n | ( E )\n"),
    ("=wrong.cfg", "E -> + n | n | E + E | ( E )\n"),
    ("broken.cfg", "E -> n T\nT -> 'x\n"),
    ("cnf.cfg", "S -> n\n"),
];

fn mark(arguments: &[&str]) -> (i32, String) {
    let run = cfgls_in(folder_with(&CLASS).path(), &[&["compare"], arguments].concat());
    (run.code, run.out)
}

#[test]
fn each_file_gets_a_row_and_equal_needs_a_proof() {
    let (code, out) = mark(&[
        "--format=json",
        "answer.cfg",
        "renamed.cfg",
        "other.cfg",
        "broken.cfg",
        "left.cfg",
        "missing.cfg",
        "=wrong.cfg",
    ]);
    let rows: Vec<Value> = serde_json::from_str(&out).unwrap();
    let verdicts: Vec<_> = rows.iter().map(|row| row["verdict"].as_str().unwrap()).collect();
    assert_eq!(
        (code, verdicts),
        (2, vec!["equal", "equal", "unreadable", "equal", "unreadable", "different"])
    );
    for (row, reason) in
        rows.iter().zip(["up to names", "LL(1)", "line 2: expected a closing quote", "induction"])
    {
        assert!(row["reason"].as_str().unwrap().contains(reason), "{row}");
    }
    assert_eq!(
        json!([rows[5]["file"], rows[5]["sentence"], rows[5]["only_in"]]),
        json!(["=wrong.cfg", ["+", "n"], "file"])
    );
}

#[test]
fn a_form_is_checked_and_no_cell_starts_a_formula() {
    let (code, out) = mark(&["--format=csv", "--form=cnf", "answer.cfg", "=wrong.cfg", "cnf.cfg"]);
    let rows: Vec<_> = out.lines().collect();
    assert_eq!((code, rows[0]), (1, "file,verdict,sentence,only_in,has_form,reason"));
    assert!(
        rows[1].starts_with("'=wrong.cfg,different,'+ n,file,no,")
            && rows[1].contains("not in Chomsky normal form: `E → + n` on line 1"),
        "{out}"
    );
    assert!(rows[2].starts_with("cnf.cfg,different,n + n,reference,yes,"), "{out}");
    assert_eq!(mark(&["--form=cnf", "answer.cfg", "renamed.cfg"]).0, 1);
    assert_eq!(
        mark(&["--form=left-factor", "answer.cfg", "renamed.cfg", "other.cfg"])
            .1
            .matches("equal       right form")
            .count(),
        2
    );
}

#[test]
fn long_finite_languages_are_compared_whole_and_a_deep_difference_is_found() {
    let a = |count: usize| "a ".repeat(count);
    let (twice, once, shorter) = (
        format!("S -> A A | A A b\nA -> {}\n", a(15)),
        format!("S -> {0} | {0}b\n", a(30)),
        format!("S -> {}\n", a(30)),
    );
    let folder = folder_with(&[("twice.cfg", &twice), ("once.cfg", &once), ("shorter.cfg", &shorter)]);
    assert_eq!(
        cfgls_in(folder.path(), &["compare", "twice.cfg", "once.cfg"]).out,
        "no difference: both languages are finite, and were compared whole\n"
    );
    assert!(
        cfgls_in(folder.path(), &["compare", "twice.cfg", "shorter.cfg"])
            .out
            .starts_with(&format!("`{}b` is in twice.cfg", a(30)))
    );
}

#[test]
fn a_submission_that_is_left_out_is_named_and_so_is_a_useless_rule() {
    let folder = folder_with(&[("class/one.cfg", "S -> a\nZ -> a\n"), ("class/two.txt", "S -> a\n")]);
    let run = cfgls_in(folder.path(), &["compare", "--language", "a", "--form", "cnf", "class"]);
    assert!(run.out.contains("`Z → a` on line 2 is useless"), "{}", run.out);
    assert!(run.err.contains("leave out 1 file") && run.err.contains("two.txt"), "{}", run.err);
}
