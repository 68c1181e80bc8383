//! Languages in set notation, exercises, and what a wrong answer is told.

use std::path::Path;

use serde_json::{Value, json};

use crate::support::command::{cfgls, cfgls_in, codes, folder_with};

/// For the files of `examples/exercises`, in order.
const ANSWERS: [&str; 10] = [
    "S → aS | bS | ab",
    "S → aSb | ab",
    "S → aS | bT; T → aT | bS | ε",
    "S → 0S0 | 1S1 | 0 | 1 | ε",
    "S → aSb | aSbb | ε",
    "S → aSb | A | B; A → aA | a; B → bB | b",
    "S → AB; A → aAb | ε; B → bBc | ε",
    "S → aSbS | bSaS | ε",
    "S → AX | AD; T → AX | AD; X → TD; D → BB; A → a; B → b",
    "S → aSa | bSb | c",
];

/// Each in another part of the notation. No two are the same language.
const LANGUAGES: [(&str, &str); 12] = [
    ("{ aⁿbᵐaⁿ | n, m ≥ 0 }", "S → aSa | B; B → bB | ε"),
    ("{ (ab)^n a^{2n} : n > 0 }", "S → abSaa | abaa"),
    ("{ a^n b^m : n = 2k, m mod 3 = 1 }", "S → aaS | Sbbb | b"),
    ("{ a^n b^(n-m) a^m : n, m ∈ ℕ }", "S → aSa | T; T → aTb | ε"),
    ("{ a^n b^n } ∪ { b^n a^n }", "S → A | B; A → aAb | ε; B → bBa | ε"),
    ("{ u a v : u, v in {a,b}*, |u| = |v| }", "S → XSX | a; X → a | b"),
    ("{ u a v : u, v in {a,b}*, |u| < |v| }", "S → XSX | aT; T → XT | X; X → a | b"),
    ("{ ww^R : w ∈ {a, b}+ }", "S → aSa | bSb | aa | bb"),
    ("{ w in {a,b}* : w != w^R }", "S → aSa | bSb | aTb | bTa; T → aT | bT | ε"),
    ("{ w in {a,b}* : |w|_a >= n_b(w) }", "S → SS | aSb | bSa | a | ε"),
    ("{ w in {a,b}+ : not (|w| is odd) }", "S → SS | XX; X → a | b"),
    ("a(ba)*|b^+", "S → A | B; A → Aba | a; B → BB | b"),
];

fn lines(rules: &str) -> String {
    rules.replace("; ", "\n") + "\n"
}

fn row(arguments: &[&str], text: &str) -> Value {
    let run = cfgls(&[&["compare", "--format", "json"], arguments, &["-"]].concat(), text);
    serde_json::from_str::<Value>(&run.out).expect(&run.err)[0].clone()
}

#[test]
fn each_exercise_is_no_error_and_has_an_answer_that_is_proved() {
    let folder =
        std::fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("../examples/exercises")).unwrap();
    let mut paths: Vec<_> = folder.map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    assert_eq!(paths.len(), ANSWERS.len());
    for (path, answer) in paths.iter().zip(ANSWERS) {
        let task = std::fs::read_to_string(path).unwrap();
        assert_eq!(cfgls(&["check", "-"], &task).code, 0, "{task}");
        let solved = cfgls(&["check", "-"], task + &lines(answer));
        assert!(solved.code == 0 && solved.out.contains("proved"), "{}", solved.out);
    }
}

/// With nothing listed but ε, only the proofs can tell the pairs apart.
#[test]
fn each_language_is_proved_for_its_own_grammar_and_for_no_other() {
    for (language, own) in LANGUAGES {
        for (_, rules) in LANGUAGES {
            let found = row(&["--max-length", "0", "--language", language], &lines(rules));
            assert_eq!(found["verdict"] == "equal", rules == own, "{language} and {rules}: {found}");
        }
    }
}

#[test]
fn a_difference_past_all_listing_is_found() {
    let found = row(&["--language", "{ a^n b^m : n != 40 or m != 30 }"], &lines("S → aS | Sb | ε"));
    assert_eq!(found["extra"][0].as_array().unwrap().len(), 70);
}

#[test]
fn a_wrong_answer_gets_both_sides_and_a_repair() {
    let found = row(&["--hints", "--language", "{ a^n b^n : n >= 1 }"], "S → aSb | ba  # mine\n");
    assert_eq!((&found["missing"][0], &found["extra"][0]), (&json!(["a", "b"]), &json!(["b", "a"])));
    assert_eq!(
        found["repairs"][0],
        json!({"line": 1, "description": "change `S → ba` to `S → ab`", "text": "S → aSb | ab  # mine\n"})
    );
}

#[test]
fn two_slips_are_repaired_together() {
    let found =
        row(&["--hints", "--language", "{ a^n b^n c^m d^m }"], &lines("S → AB; A → aAb | ab; B → cBdd | ε"));
    let mended = found["repairs"][0]["text"].as_str().unwrap();
    assert_eq!(row(&["--language", "{ a^n b^n c^m d^m }"], mended)["verdict"], "equal");
}

#[test]
fn a_faulty_pin_is_marked_where_it_fails() {
    let found = crate::support::command::diagnostics("# cfgls: language { a^n : n is prime }\nS → a\n");
    assert_eq!(
        (&found[0]["code"], &found[0]["column"], &found[0]["end_column"]),
        (&json!("syntax-error"), &json!(32), &json!(37))
    );
    assert_eq!(codes("# cfgls: form=chomsky\nS → a\n"), ["syntax-error"]);
}

#[test]
fn a_folder_is_marked_whatever_its_pins_say() {
    let pins = "# cfgls: language { a^n }\n# cfgls: language {\n# cfgls: form=gnf\n# cfgls: allow-file undefined-symbol\n";
    let folder = folder_with(&[
        ("answer.cfg", "S → aSb | ε\n"),
        ("class/1.cfg", "S → aSb | E\n"),
        ("class/2.cfg", &format!("{pins}S → aSb | E\n")),
        ("class/3.cfg", "S → aSb | ab | ε\n"),
        ("class/4.cfg", "T → aTb | ε\n"),
    ]);
    let run = cfgls_in(
        folder.path(),
        &["compare", "--form", "unambiguous", "--format", "json", "answer.cfg", "class"],
    );
    let rows: Vec<Value> = serde_json::from_str(&run.out).unwrap();
    let marks: Vec<_> =
        rows.iter().map(|row| (row["verdict"].as_str().unwrap(), row["has_form"].as_bool())).collect();
    assert_eq!(
        marks,
        [("different", None), ("different", None), ("equal", Some(false)), ("equal", Some(true))]
    );
    assert_eq!(rows[0]["reason"], rows[1]["reason"]);
    assert!(rows[0]["reason"].as_str().unwrap().contains("may be meant as ε"));
}
