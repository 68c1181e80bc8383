//! Each gets an answer or `too-large`. On Linux they run in 1 GB of address space.

use std::process::Command;

use crate::support::command::{BINARY, Run, cfgls, run};

fn capped(arguments: &[&str], text: &str) -> Run {
    let arguments = [arguments, &["-"]].concat();
    if !cfg!(target_os = "linux") {
        return cfgls(&arguments, text);
    }
    run(
        Command::new("sh").args(["-c", "ulimit -v 1048576; exec \"$0\" \"$@\"", BINARY]).args(arguments),
        text,
    )
}

fn lines(count: usize, line: impl Fn(usize, usize) -> String) -> String {
    (0..count).map(|index| line(index, index + 1) + "\n").collect()
}

fn assert_too_large(run: Run) {
    assert!(run.code == 1 && run.err.contains("too-large"), "{}", run.err);
}

#[test]
fn a_chain_of_200_000_unit_rules_simplifies() {
    let chain = lines(200_000, |this, next| format!("N{this} -> N{next}"));
    assert_eq!(capped(&["transform", "simplify"], &format!("{chain}N200000 -> 'x'\n")).out, "N0 -> 'x'\n");
    assert_eq!(capped(&["transform", "cnf"], &format!("{chain}N200000 -> 'x' | N0\n")).out, "N0 -> 'x'\n");
}

#[test]
fn a_ladder_of_20_000_rules_refuses_remove_units_with_its_figure() {
    let ladder = lines(20_000, |this, next| format!("N{this} -> N{next} | 't{this}'")) + "N20000 -> 'x'\n";
    let refusal = capped(&["transform", "remove-units"], &ladder);
    assert!(refusal.err.contains("at least 200030001 productions"), "{}", refusal.err);
    assert_too_large(refusal);
    assert_eq!(capped(&["transform", "simplify"], &ladder).out.matches('|').count(), 20_000);
}

#[test]
fn a_body_of_a_million_symbols_is_read() {
    let text = format!("S -> {}\nA -> 'a' | 'b'\n", "A 'x' ".repeat(500_000));
    assert!(capped(&["info"], &text).out.contains("size            1000005"));
    assert_eq!(capped(&["transform", "left-factor"], &text).out, text);
    assert_too_large(capped(&["transform", "cnf"], &text));
    assert_too_large(capped(&["generate"], &text));
    let undefined = capped(&["check"], &format!("S -> {} Gone\n", "'x' ".repeat(1_000_000)));
    assert!(undefined.out.contains(":1:4000007") && undefined.out.len() < 5_000);
}

#[test]
fn a_shortest_sentence_of_2_to_the_100_is_measured() {
    let doubling = lines(100, |this, next| format!("N{this} -> N{next} N{next}"));
    let text = format!("{doubling}N100 -> 'x'\n");
    assert!(capped(&["generate"], &text).err.contains("1267650600228229401496703205376 terminals"));
    let hover = |text: &str| grammar_ide::Analysis::of_text(text).unwrap().hover(0, false).unwrap().1;
    assert!(hover(&text).contains("x x … (1267650600228229401496703205376 terminals)"));
    assert!(hover(&format!("{doubling}N100 ->\n")).contains("⇒* ε"));
}

#[test]
fn a_list_of_100_000_terminals_is_parsed() {
    let folder = tempfile::tempdir().unwrap();
    let grammars =
        ["R -> 'x' R |\n", "R -> 'x' T\nT -> R |\n", "list ::= item+\nitem ::= ( 'x' | [y-z] ) ';'?\n"];
    for grammar in grammars {
        let path = folder.path().join("list.cfg");
        std::fs::write(&path, grammar).unwrap();
        assert_eq!(cfgls(&["parse", "--count", path.to_str().unwrap()], "x ".repeat(100_000)).out, "1\n");
    }
}

#[test]
fn a_2_mb_comment_survives() {
    let comment = format!("# {}\n", "é".repeat(1 << 20));
    assert_eq!(
        capped(&["transform", "simplify"], &format!("{comment}S -> A\nA -> a b\n")).out,
        format!("{comment}S -> a b\n")
    );
}

#[test]
fn something_unclosed_at_the_top_of_a_large_file_is_one_error() {
    let rest = lines(30_000, |this, next| format!("N{this} -> 'x' N{next} | 'y'")) + "N30000 -> 'z'\n";
    for top in ["S -> 'open N0\n", "/* open\n"] {
        assert!(
            capped(&["check"], &format!("{top}{rest}")).out.ends_with("1 error and 0 warnings in 1 file\n")
        );
    }
}

#[test]
fn nesting_and_counts_have_stated_limits() {
    let nested = |depth: usize| format!("top ::= {}'a'{}\n", "( 'b' ".repeat(depth), " )?".repeat(depth));
    let counted = "top ::= ((\"a\"{1,9000}){1,9000}){1,9000}\n";
    assert_eq!(capped(&["check"], &nested(100)).code, 0);
    assert_eq!(capped(&["check"], "top ::= 'a'{1,9000}\n").code, 0);
    for text in
        [nested(101), nested(100_000), format!("top ::= 'a' {}", "(".repeat(100_000)), counted.to_owned()]
    {
        let report = capped(&["check"], &text).out;
        assert!(report.contains("error[too-large]") && report.len() < 2_000, "{report}");
        for command in [&["transform", "cnf"][..], &["generate"], &["diagram"]] {
            assert!(matches!(capped(command, &text).code, 1 | 2));
        }
    }
}
