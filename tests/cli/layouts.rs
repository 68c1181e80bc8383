//! Edits in the layouts that people write, start symbols, and doubts that keep rules.

use super::transform::assert_becomes;
use crate::support::command::{cfgls, diagnostics, output};

#[test]
fn an_edit_keeps_the_lists_true() {
    assert_becomes(
        "cnf",
        "Task 4\nN = {S, A, D}\nT = {a, b, d}\nS = S\nP = {\n  S -> aS | A,\n  A -> b,\n  D -> d\n}\n",
        "Task 4\nN = {S, S0, A1}\nT = {a, b}\nS = S0\nP = {\n  S0 -> A1S | b,\n  S -> A1S | b,\n  A1 -> a\n}\n"
            .replace("A1", "X1")
            .as_str(),
    );
    assert_becomes(
        "remove-useless",
        "3\nS\nA\nD\n3\nS -> a A\nA -> b\nD -> b\n",
        "2\nS\nA\n2\nS -> a A\nA -> b\n",
    );
    assert_becomes(
        "remove-left-recursion",
        "G = ({S}, {a, b}, P, S)\nP = {S=>Sa|b}\n",
        "G = ({S, S'}, {a, b}, P, S)\nP = {S=>bS', S'=>aS'|ε}\n",
    );
}

#[test]
fn each_layout_is_written_back() {
    for (before, after) in [
        ("Ex > Ex + n |\n     n\n", "Ex > n Ex'\nEx' > + n Ex' |\n      ε\n"),
        ("Ex -> Ex + n\n   -> n\n", "Ex -> n Ex'\nEx' -> + n Ex'\n    -> ε\n"),
        ("sum:\n    sum + n\n    n\n", "sum:\n    n sum'\nsum':\n    + n sum'\n    ε\n"),
        ("# E = E 'x' | F\n# F = 'y'\n", "# E = F E_tail\n# E_tail = 'x' E_tail |\n# F = 'y'\n"),
        ("S &\\to Sa \\mid b\n", "S &\\to bS' \\\\\nS' &\\to aS' \\mid \\varepsilon\n"),
        ("$S \\to Sa \\mid b$\n", "$S \\to bS'$\n$S' \\to aS' \\mid \\varepsilon$\n"),
        ("Ls -> Ls a | null -- no more\n-- end\n", "Ls -> Ls' -- no more\nLs' -> a Ls' | null\n-- end\n"),
    ] {
        assert_becomes("remove-left-recursion", before, after);
    }
}

#[test]
fn a_conversion_makes_comments_of_the_other_text() {
    assert_eq!(
        output(
            &["convert", "--to", "nltk"],
            "A title\nStart: Top\n-- why\n0.5 It -> a\n0.5 It -> b\n1.0 Top -> It c\n"
        ),
        "# A title\n# Start: Top\n# why\n%start Top\nIt -> 'a' [0.5]\nIt -> 'b' [0.5]\nTop -> It 'c' [1.0]\n"
    );
}

#[test]
fn nothing_is_deleted_on_a_doubt() {
    let text = "# cfgls: symbols=spaced\nDecl -> int Tail;\nTail -> id\n";
    let found = diagnostics(text);
    assert_eq!((found.len(), found[0]["code"].as_str()), (1, Some("ambiguous-notation")));
    let run = cfgls(&["transform", "simplify", "-"], text);
    assert!(run.code == 1 && run.out.is_empty(), "{}", run.out);
    assert!(
        run.err.contains("another reading of the file needs: on line 2")
            && run.err.contains("symbols=touching")
    );
    assert_eq!(
        output(&["transform", "simplify"], &format!("# cfgls: terminals=Tail;\n{text}")),
        "# cfgls: terminator=none\n# cfgls: terminals=Tail;\n# cfgls: symbols=spaced\nDecl -> int Tail;\n"
    );
}

#[test]
fn a_name_with_a_typeset_star_is_not_deleted_as_undefined() {
    let text = "list -> 'c' item∗ | 'b'\nitem -> 'a'\n";
    let found = diagnostics(text);
    assert_eq!((found.len(), found[0]["code"].as_str()), (1, Some("ambiguous-notation")));
    let run = cfgls(&["transform", "remove-useless", "-"], text);
    assert!(run.code == 1 && run.out.is_empty(), "{}", run.out);
    assert!(run.err.contains("format=ebnf"), "{}", run.err);
    let settled = output(&["transform", "remove-useless"], &format!("# cfgls: nonterminals=item∗\n{text}"));
    assert!(settled.ends_with("\nlist -> 'b'\n"), "{settled}");
}

#[test]
fn every_start_symbol_keeps_its_language() {
    let rules = "File -> 'f' Query\nQuery -> 'q' Query |\nSpare -> 's'\n";
    assert_becomes(
        "simplify",
        &format!("%start Query\n%start File\n{rules}"),
        "%start Query0\n%start File\nFile -> 'f' Query | 'f'\nQuery0 -> 'q' Query | 'q' |\nQuery -> 'q' Query | 'q'\n",
    );
    assert!(
        output(&["info", "--format", "json", "--start", "Spare", "--start", "Query"], rules)
            .contains(r#""start":"Query","roots":["Spare","Query"]"#)
    );
    assert_eq!(
        output(&["transform", "remove-useless", "--start", "Spare"], &format!("%start File\n{rules}")),
        "%start Spare\nSpare -> 's'\n"
    );
    let unknown = cfgls(&["generate", "--start", "Quary", "-"], rules);
    assert!(
        unknown.code == 2 && unknown.err.contains("`Quary` has no rule, but `Query` has"),
        "{}",
        unknown.err
    );
}

#[test]
fn a_sentence_needs_no_spaces() {
    let parse = |grammar: &str, sentence: &str| cfgls(&["parse", "-", sentence], grammar);
    assert_eq!(parse("P -> k P m | if", "kkifmm").out, "accepted, with 1 parse\n");
    assert_eq!(parse("Ex -> id + Ex | id", "id + id+id").code, 0);
    assert_eq!(parse("St -> a bc | ab ab c", "abc").code, 0);
    assert!(parse("P -> k P m | if", "kkifm").out.starts_with("rejected: it ends too soon"));
    assert_eq!(diagnostics("# accept: kifm\n# reject: kif\nP -> k P m | if").len(), 0);
}

#[test]
fn info_says_why() {
    let info = output(&["info"], "Terminals: a b c\nStart → S\nS → aAb | c\nA → aA | b\n");
    for reason in [
        "`aAb` is read as one symbol a character, since",
        "line 1 lists the terminals",
        "its rule comes first",
    ] {
        assert!(info.contains(reason), "{info}");
    }
}
