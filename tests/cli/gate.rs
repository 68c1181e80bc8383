//! No command writes over text that may be misread.

use crate::support::command::{Run, cfgls_in, folder_with};

const REMARKED: &str = "S -> a S b | T\nT -> c  <-- the middle one\n";

/// The run, and the file after it.
fn run_on(name: &str, text: &str, arguments: &[&str]) -> (Run, String) {
    let folder = folder_with(&[(name, text)]);
    let run = cfgls_in(folder.path(), &[arguments, &[name]].concat());
    (run, std::fs::read_to_string(folder.path().join(name)).unwrap())
}

#[test]
fn a_remark_is_not_copied_and_the_message_gives_both_answers() {
    let (run, after) = run_on("g.cfg", REMARKED, &["transform", "simplify", "--write"]);
    assert_eq!((run.code, after.as_str()), (1, REMARKED));
    for words in ["on line 2", "`# <-- the middle one`", "cfgls: terminals="] {
        assert!(run.err.contains(words), "{}", run.err);
    }
}

#[test]
fn the_result_can_still_be_printed() {
    for arguments in [&["transform", "simplify"][..], &["convert", "--to", "nltk"]] {
        let (run, _) = run_on("g.cfg", REMARKED, arguments);
        assert_eq!(run.code, 0);
        assert!(run.out.contains("middle") && run.err.contains("ambiguous-notation"), "{}", run.err);
    }
}

#[test]
fn either_answer_opens_the_gate() {
    let as_comment = REMARKED.replace("<--", "# <--");
    let as_terminals = format!("# cfgls: terminals=<--,middle,one,the\n{REMARKED}");
    for text in [as_comment, as_terminals] {
        let (run, after) = run_on("g.cfg", &text, &["transform", "simplify", "--write"]);
        assert_eq!((run.code, run.err.contains("ambiguous")), (0, false), "{}", run.err);
        assert!(after.contains("S -> a S b | c") && after.contains("the middle one"), "{after}");
    }
}

#[test]
fn an_edit_elsewhere_passes() {
    let text = "S -> a S b | T T\nT -> c  <-- the middle one\nOld -> d\n";
    let (run, after) = run_on("g.cfg", text, &["transform", "remove-useless", "--write"]);
    assert_eq!((run.code, after), (0, text.replace("Old -> d\n", "")));
}

#[test]
fn nothing_is_deleted_while_the_start_is_in_doubt() {
    let text =
        "coin = \"h\" | \"t\" ;\nrun = coin, { coin } ;\npair = run, \"/\", run ;\nbet = \"$\", run ;\n";
    let (run, after) = run_on("g.ebnf", text, &["transform", "simplify", "--write"]);
    assert_eq!((run.code, after.as_str()), (1, text), "{}", run.err);
    let (run, after) = run_on("g.ebnf", text, &["transform", "remove-useless", "--write", "--start", "bet"]);
    assert!(run.code == 0 && after.contains("bet =") && !after.contains("pair ="), "{after}");
}

#[test]
fn an_exercise_of_mostly_useless_rules_needs_no_answer() {
    let text = "S → b | AC\nA → a\nD → dS | F\nF → fD | g\nG → SD\n";
    let (run, after) = run_on("g.cfg", text, &["transform", "simplify", "--write"]);
    assert_eq!((run.code, after.as_str()), (0, "S → b\n"), "{}", run.err);
}
