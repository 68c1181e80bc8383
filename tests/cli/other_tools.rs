//! Output that another program must read.

use crate::support::command::{cfgls, cfgls_in, codes, folder_with, output};

/// `tests/peers/check.py` has the real `git apply` and `patch` take such diffs.
#[test]
fn a_diff_has_the_path_and_the_bytes_of_its_file() {
    let name = "my grammars/two words.cfg";
    let folder = folder_with(&[(name, "\u{feff}S -> a b | U\nU -> U u")]);
    let diff = cfgls_in(folder.path(), &["transform", "remove-useless", "--diff", name]).out;
    assert!(diff.starts_with("--- ./my grammars/two words.cfg\t\n"), "{diff}");
    assert!(
        diff.contains("\n+\u{feff}S -> a b\n") && diff.contains("\\ No newline at end of file"),
        "{diff}"
    );
}

#[test]
fn nltk_and_yacc_get_plain_utf8_and_plain_numbers() {
    let text = "\u{feff}<S> ::= \"é\" [1e-7] | \"b\" [0.9999999]\r\n";
    let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for target in ["nltk", "yacc"] {
        let run = cfgls(&["convert", "--to", target, "-"], &utf16);
        let result = String::from_utf8(run.bytes).unwrap();
        assert!(result.contains('é') && !result.contains(['\r', '\u{feff}']), "{result:?}");
    }
    assert!(output(&["convert", "--to", "nltk"], text).contains("[0.0000001]"));
}

#[test]
fn an_nltk_file_is_read_as_nltk_does_or_the_difference_is_named() {
    for text in ["S -> 'a' S | ''\n", "S -> 'a' S | eps\n", "S -> 'a' S | 'b' \\"] {
        assert!(codes(text).contains(&"nltk-difference".to_owned()), "{text}");
    }
    assert_eq!(output(&["generate"], "S \\\n -> 'a' 'b'\n"), "a b\n");
    assert_eq!(output(&["generate"], "S -> [0.5] 'a' | 'b' [0.5]\n"), "a\nb\n");
}

#[test]
fn a_first_yacc_rule_of_nonterminals_only_is_no_list_of_them() {
    for first in ["S_1 : S_1 b ;", "start : b c ;", "vars : b c ;  // both"] {
        let text = format!("%%\n{first}\nb : 'x' | c ;\nc : 'y' ;\nS_1 : 'z' ;\n");
        assert!(!codes(&text).contains(&"ignored-text".to_owned()), "{text}");
    }
}

#[test]
fn every_printed_sentence_parses() {
    let text = "S -> 'ice cream' | 'ice' 'cream' 'x' | \"it's\" S | 'ε' | '\"' ' ' | S S\n";
    let folder = folder_with(&[("g.cfg", text)]);
    let sentences = cfgls_in(folder.path(), &["generate", "--count", "40", "g.cfg"]).out;
    assert_eq!(sentences.lines().count(), 40);
    let parsed = cfgls(&["parse", folder.path().join("g.cfg").to_str().unwrap()], &sentences);
    assert_eq!(parsed.code, 0, "{sentences}{}", parsed.out);
}

#[test]
fn a_sentence_that_is_too_large_is_not_called_rejected() {
    let run = cfgls(&["parse", "-", &"a".repeat(3000)], "S → SS | a\n");
    assert_eq!(run.code, 2);
    assert!(!format!("{}{}", run.out, run.err).contains("rejected"), "{}{}", run.out, run.err);
}

#[test]
fn mermaid_gets_a_warning_past_its_limit() {
    let chain = |length| (0..length).map(|at| format!("R{at} -> 'x' R{}\n", at + 1)).collect::<String>();
    let warning = |length| cfgls(&["graph", "--format", "mermaid", "-"], chain(length)).err;
    assert_eq!(warning(500), "");
    assert!(warning(501).contains("500"));
}

#[test]
fn configuration_in_a_mixed_encoding_is_skipped() {
    let folder = folder_with(&[("g.cfg", "S -> a b\n")]);
    let mixed = ["[tool]\nname = café\nother = caf".as_bytes(), b"\xe9\n"].concat();
    std::fs::write(folder.path().join("tool.cfg"), mixed).unwrap();
    let run = cfgls_in(folder.path(), &["check", "--skip-other", "g.cfg", "tool.cfg"]);
    assert_eq!(run.code, 0, "{}", run.err);
}
