use std::process::{Command, Stdio};

use serde_json::json;

use crate::support::command::{BINARY, cfgls, cfgls_in, codes, diagnostics, folder_with, output, run};

#[test]
fn text_looks_like_rustc() {
    let run = cfgls(&["check", "--severity", "useless-production=off", "-"], "S → a | bC\nC → aCb\n");
    let expected = "\
warning[non-generating]: `C` never derives a sentence: its only alternative needs `C` again
 --> <stdin>:2:1
  |
2 | C → aCb
  | ^    - the derivation never gets past this
  |
  = help: give `C` an alternative that ends, or run `cfgls transform remove-useless`

0 errors and 1 warning in 1 file
";
    assert_eq!((run.code, run.out.as_str()), (1, expected));
}

#[test]
fn colour_follows_the_environment() {
    let with = |name: &str| {
        run(
            Command::new(BINARY)
                .args(["check", "-"])
                .env_remove("NO_COLOR")
                .env("CLICOLOR_FORCE", "1")
                .env(name, "1"),
            "S -> S a",
        )
        .out
    };
    assert!(with("CLICOLOR_FORCE").contains('\x1b'));
    assert!(!with("NO_COLOR").contains('\x1b'));
}

#[test]
fn json_counts_characters_from_one_and_information_is_no_finding() {
    let text = "S -> '😀' | A\r\nA -> 'a'\r\n";
    let expected = json!({
        "file": "<stdin>", "code": "unit-production", "severity": "information", "message": "`S → A` is a unit production",
        "symbol": "S", "line": 1, "column": 12, "end_line": 1, "end_column": 13,
    });
    assert_eq!(diagnostics(text), [expected]);
    assert_eq!(cfgls(&["check", "-"], text).code, 0);
}

#[test]
fn annotations_keep_text_as_text() {
    let folder = folder_with(&[("a,b.cfg", "S -> '%0A' | '%0A'\n")]);
    let expected = "::warning file=a%2Cb.cfg,line=1,endLine=1,col=14,endColumn=19,title=duplicate-production::`S → '%250A'` is written more than once\n";
    assert_eq!(cfgls_in(folder.path(), &["check", "--format", "github", "."]).out, expected);
}

#[test]
fn a_folder_skips_what_is_ignored_or_no_grammar() {
    let bad = "S -> S a\n";
    let folder = folder_with(&[
        (".gitignore", "build/\n"),
        ("build/x.cfg", bad),
        ("x.txt", bad),
        ("setup.cfg", "[a]\nb = c\n"),
        ("deep/ok.cfg", "S -> a b\n"),
    ]);
    assert_eq!(cfgls_in(folder.path(), &["check", "."]).out, "0 errors and 0 warnings in 1 file\n");
    let named = cfgls_in(folder.path(), &["check", "setup.cfg"]);
    assert!(named.code == 1 && named.out.starts_with("error[not-a-grammar]"));
    assert_eq!(cfgls_in(folder.path(), &["check", "--skip-other", "setup.cfg"]).code, 0);
    let missing = cfgls_in(folder.path(), &["check", "gone.cfg", "x.txt"]);
    assert!(missing.code == 2 && missing.err.contains("gone.cfg") && missing.out.contains("empty-language"));
}

#[test]
fn one_mistake_is_named_wherever_it_has_effects() {
    let found = diagnostics("S -> A B | 'x'\nA -> 'a' C\nB -> 'b'\nC -> 'c' Typo\n");
    assert_eq!(found.len(), 5);
    assert!(found.iter().skip(1).all(|diagnostic| {
        ["Typo", "`A`"].iter().any(|name| diagnostic["message"].as_str().unwrap().contains(name))
    }));
    assert_eq!(
        found[1]["message"],
        "`A` never derives a sentence: its only alternative needs `C`, and in the end `Typo` has no rule"
    );
}

#[test]
fn a_syntax_error_says_what_was_expected_and_condemns_nothing() {
    let found = diagnostics("S -> A 'x' | 'x' | 'x'\nA 'a' B\nB -> 'b' 'open C\nC -> 'c'\n");
    let messages: Vec<_> = found.iter().map(|diagnostic| diagnostic["message"].as_str().unwrap()).collect();
    assert_eq!(
        messages,
        [
            "`S → 'x'` is written more than once",
            "expected `->`, found `'a'`",
            "expected a closing quote before the end of the line"
        ]
    );
    assert_eq!(codes("S -> A b\n/* A -> a\n"), ["syntax-error"]);
    assert_eq!(codes("# cfgls: symbols=tight\n# cfgls: allow nulable\nS -> a b\n"), ["syntax-error"; 2]);
}

#[test]
fn pins_silence_a_rule_or_a_file() {
    let text = "# cfgls: allow-file nullable\n# cfgls: allow unit-production  as in the book\nS -> A | a b\nA -> B\nB -> ε\n";
    assert_eq!(
        diagnostics(text).iter().map(|diagnostic| diagnostic["line"].clone()).collect::<Vec<_>>(),
        [4]
    );
}

#[test]
fn examples_are_checked() {
    let found = diagnostics("S -> a S b | c\n# accept: a c b\n# accept: a c\n# reject: c\n# reject:\n");
    let messages: Vec<_> = found.iter().map(|diagnostic| diagnostic["message"].as_str().unwrap()).collect();
    assert_eq!(
        messages,
        [
            "`a c` should be accepted, but it ends too soon: expected `b`",
            "`c` should be rejected, but the grammar derives it"
        ]
    );
}

#[test]
fn info_gives_the_reading_the_forms_and_lookahead() {
    let info = output(&["info"], "E -> T R\nR -> + T R | ε\nT -> ( E ) | id\n");
    for line in [
        "notation        bare terminals between spaces, arrow `->`, `ε` is the empty body",
        "free of left recursion    yes",
        "free of ε-productions     no: R → ε (line 2)",
        "FIRST(R) = {ε, +}   FOLLOW(R) = {$, )}",
        "FIRST(T) = {(, id}   FOLLOW(T) = {$, +, )}",
    ] {
        assert!(info.lines().any(|printed| printed == line), "{line} is not in\n{info}");
    }
}

#[test]
fn a_closed_pipe_is_quiet() {
    let folder = folder_with(&[("g.cfg", "S → aS | bS | ε\n")]);
    let mut command = Command::new(BINARY);
    let mut child = command
        .args(["generate", "--count", "50000", "g.cfg"])
        .current_dir(&folder)
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    drop(child.stdout.take());
    let ended = child.wait_with_output().unwrap();
    assert_eq!((ended.status.code(), ended.stderr), (Some(0), Vec::new()));
}

#[test]
fn version_help_and_completions_print() {
    assert_eq!(cfgls(&["--version"], "").out, concat!("cfgls ", env!("CARGO_PKG_VERSION"), "\n"));
    assert!(cfgls(&["--help"], "").out.contains("Examples:"));
    assert!(cfgls(&["completions", "zsh"], "").out.contains("remove-left-recursion"));
    assert_eq!(cfgls(&["transform", "nonsense", "-"], "").code, 2);
}

#[test]
fn notes_of_a_kind_are_counted_after_the_first_few() {
    let chain: String = (0..9).map(|it| format!("r{it} ::= r{} | \"a\"?  \"b\"\n", it + 1)).collect();
    let text = chain + "r9 ::= \"c\"\n";
    let report = cfgls(&["check", "-"], &text).out;
    assert_eq!(report.matches("hint[unit-production]").count(), 5, "{report}");
    assert!(report.contains("has 4 more of `unit-production`"), "{report}");
    assert_eq!(crate::support::command::codes(&text), ["unit-production"; 9]);
}
