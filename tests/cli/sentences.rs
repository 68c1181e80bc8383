use crate::support::command::{cfgls, cfgls_in, folder_with, output, run};

#[test]
fn parse_counts_draws_derives_and_explains() {
    let parse = |flag: &str, grammar: &str, sentence: &str| cfgls(&["parse", flag, "-", sentence], grammar);
    assert_eq!(parse("--count", "S → SS | a", &"a".repeat(41)).out, "2622127042276492108820\n");
    assert_eq!(parse("--count", "S → SS | a | ε", "a").out, "infinite\n");
    assert_eq!(parse("--tree", "S → aSb | ε", "ab").out, "S\n├─ a\n├─ S\n│  └─ ε\n└─ b\n");
    assert_eq!(parse("--derivation", "S → AB\nA → a\nB → bB | ε", "ab").out, "S\n⇒ AB\n⇒ aB\n⇒ abB\n⇒ ab\n");
    let rejected = parse("--tree", "E -> E + n | ( E ) | n", "n + ) n");
    assert_eq!(
        (rejected.code, rejected.out.as_str()),
        (1, "rejected: it fails at symbol 3, `)`: expected `n`\n")
    );
}

#[test]
fn parse_reads_a_sentence_a_line() {
    let folder = folder_with(&[("g.cfg", "S -> 'new york' S | \n")]);
    let mut command = std::process::Command::new(crate::support::command::BINARY);
    let run =
        run(command.args(["parse", "--count", "g.cfg"]).current_dir(&folder), "'new york'\r\n\nboston\n");
    assert_eq!((run.code, run.out.as_str()), (1, "1\n1\n0\n"));
}

#[test]
fn generate_ends_on_finite_and_empty_languages() {
    assert_eq!(output(&["generate"], "S → AA | S\nA → a | bb | ε"), "ε\na\naa\nbb\nabb\nbba\nbbbb\n");
    assert_eq!(output(&["generate"], "S → aS"), "");
}

#[test]
fn compare_claims_only_what_it_checked() {
    let words: String = (0..300).map(|index| format!("W -> 'w{index}'\n")).collect();
    let (any, short) = (format!("S -> W S | W\n{words}"), format!("S -> W | W W | W W W | W W W W\n{words}"));
    let folder = folder_with(&[
        ("dyck", "S → aSbS | ε"),
        ("bnf", "<s> ::= <s> <s> | 'a' <s> 'b' | ''"),
        ("less", "S → aSb | abS | ε"),
        ("middle", "S → aSa | bSb | T\nT → Ta | Tb | c"),
        ("same-middle", "S → aSa | bSb | cX\nX → aX | bX | ε"),
        ("any", &any),
        ("left", &any.replace("W S", "S W")),
        ("short", &short),
    ]);
    let compare = |first: &str, second: &str| {
        let run = cfgls_in(folder.path(), &["compare", first, second]);
        (run.code, run.out)
    };
    assert_eq!(compare("middle", "same-middle"), (0, "no difference up to length 12\n".to_owned()));
    assert!(compare("dyck", "bnf").1.ends_with("the same balance of letters\n"));
    assert_eq!(
        compare("less", "dyck"),
        (1, "`aabbab` is in dyck but not in less (a shortest difference)\n".to_owned())
    );
    assert!(
        compare("any", "left").1.starts_with(
            "no difference up to length 2; longer sentences are too many to list, and 1000 random"
        )
    );
    assert!(compare("short", "any").1.contains("is in any but not in short (a shorter one may exist"));
    assert!(compare("any", "any").1.starts_with("no difference: the languages are equal"));
}

#[test]
fn ambiguity_shows_both_trees_or_the_length_searched() {
    let run = cfgls(&["ambiguity", "-"], "S → A | B\nA → a\nB → a\n");
    assert_eq!(run.code, 1);
    assert!(
        ["`a` is a shortest", "S\n└─ A\n   └─ a\n", "S\n└─ B\n   └─ a\n"]
            .iter()
            .all(|part| run.out.contains(part)),
        "{}",
        run.out
    );
    assert_eq!(
        output(&["ambiguity", "--max-length", "6"], "S → aSb | ε"),
        "unambiguous: its LALR(1) table has no conflict\n"
    );
}

#[test]
fn graphs_mark_symbols_and_keep_names_as_text() {
    let text = "<s> ::= <a\"](> | <s> <u>\n<a\"](> ::= ''\n";
    let dot = "digraph grammar {\n  node [shape=box];\n  n0 [label=\"s\", peripheries=2, style=dashed];\n  \
        n1 [label=\"a\\\"](\", style=dashed];\n  n2 [label=\"u\", color=gray, fontcolor=gray];\n  n0 -> n1;\n}\n";
    assert_eq!(output(&["graph", "--units"], text), dot);
    let mermaid = output(&["graph", "--format", "mermaid"], text);
    assert!(
        ["n1[\"a#34;#93;#40;\"]", "class n2 useless", "n0 --> n0"].iter().all(|part| mermaid.contains(part)),
        "{mermaid}"
    );
}

#[test]
fn one_tree_of_several_says_how_to_see_the_others() {
    let (text, sentence) = ("S -> SS | a\n", "aaa");
    let one = cfgls(&["parse", "--tree", "-", sentence], text);
    assert!(one.err.contains("with 2 parses: `--trees N`"), "{}", one.err);
    let all = cfgls(&["parse", "--trees=9", "-", sentence], text).out;
    let trees: Vec<_> = all.split("\n\n").map(str::trim).collect();
    assert!(trees.len() == 2 && trees[0] == one.out.trim() && trees[1] != trees[0], "{all}");
}

#[test]
fn a_probability_of_zero_comes_with_its_reason() {
    let run = cfgls(&["parse", "--probability", "-", "dog"], "S -> 'cat' [1.0]\n");
    assert!(run.out == "0 0\n" && run.err.contains("`dog`, which is no terminal"), "{}", run.err);
}
