//! One small file for each rule of the notation.

use grammar_ide::{Analysis, Code, Severities};

use crate::support::oracle::info;

/// The productions, with terminals in brackets, and then the codes about notation.
pub(super) fn reading(text: &str) -> String {
    let diagnostics = match Analysis::of_text(text) {
        Ok(analysis) => analysis.diagnostics(&Severities::default(), usize::MAX).0,
        Err(unread) => {
            return unread.diagnostics.iter().map(|d| format!("{}: {}", d.code.name(), d.message)).collect();
        }
    };
    let symbol = |symbol: &serde_json::Value| match symbol["terminal"].as_str() {
        Some(terminal) => format!(" [{terminal}]"),
        None => format!(" {}", symbol["nonterminal"].as_str().unwrap()),
    };
    let info = info(text);
    let productions = info["productions"].as_array().unwrap().iter().map(|production| {
        format!(
            "{}:{}",
            production["head"].as_str().unwrap(),
            production["body"].as_array().unwrap().iter().map(symbol).collect::<String>()
        )
    });
    let codes = diagnostics.iter().filter(|d| matches!(d.code, Code::SyntaxError | Code::AmbiguousNotation));
    productions
        .chain(codes.map(|diagnostic| diagnostic.code.name().to_owned()))
        .collect::<Vec<_>>()
        .join("; ")
}

#[track_caller]
pub(super) fn check(cases: &[(&str, &str)]) {
    let wrong: Vec<_> = cases
        .iter()
        .map(|&(text, expected)| (text, reading(text), expected))
        .filter(|(_, read, expected)| read != expected)
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn a_bar_alone_is_a_terminal_until_a_pin_says_otherwise() {
    check(&[
        ("Op -> a | Or\nOr -> |", "Op: [a]; Op: Or; Or: [|]; ambiguous-notation"),
        ("# cfgls: terminals=|\nOp -> a | Or\nOr -> |", "Op: [a]; Op: Or; Or: [|]"),
        ("# cfgls: bars=alternatives\nOp -> a | Or\nOr -> |", "Op: [a]; Op: Or; Or:; Or:"),
    ]);
}

#[test]
fn a_lone_zero_and_a_quoted_head_are_asked_about() {
    for (text, is_asked) in [
        ("Args -> name comma Args | Rest | 0\nRest -> dot Rest | 0", true),
        ("Term -> true | false | succ Term | 0", false),
        ("Tag -> img alt = \" Text \" Text | type = \"go\"\nText -> a Text | b", true),
        ("Tag -> img alt = \" other \" Text | type = \"go\"\nText -> a Text | b", false),
    ] {
        assert_eq!(reading(text).ends_with("ambiguous-notation"), is_asked, "{}", reading(text));
    }
}

#[test]
fn a_double_colon_may_end_its_line() {
    check(&[("List ::\n  Item List | Item\nItem :: x", "List: Item List; List: Item; Item: [x]")]);
}

#[test]
fn every_arrow_and_empty_spelling() {
    for arrow in ["->", "→", "-->", "−>", "–>", "—>", "⟶", "➔", "==>", "=>", "::=", ":=", ":", "="]
    {
        check(&[(&format!("S{arrow}a S | b := c"), "S: [a] S; S: [b] [:=] [c]")]);
    }
    for empty in ["", "ε", "ϵ", "Ɛ", "λ", "∈", "€", "''", "\"\"", "%empty", "eps", "EPSILON", "Lambda"]
    {
        check(&[
            (&format!("S -> aS | {empty}"), "S: [a] S; S:"),
            (&format!("S -> 'a' S | {empty}"), "S: [a] S; S:"),
        ]);
    }
    check(&[
        ("S -> a Eps\nEps -> b\nS -> Eps", "S: [a] Eps; Eps: [b]; S: Eps"),
        ("E -> lambda x . E | x", "E: [lambda] [x] [.] E; E: [x]"),
    ]);
}

#[test]
fn lines_and_terminators() {
    check(&[
        ("S -> a b\n\n# c\n  | c \\\n d", "S: [a] [b]; S: [c] [d]"),
        ("s\n  : t\n    'x'\n  ;\nt : 'y' ;\n  : ;", "s: t [x]; t: [y]; t:"),
        ("s : t ; t : 'y';", "s: t; t: [y]"),
        ("Ss -> x ; Ss.\nSs -> +=.\nSs -> .", "Ss: [x] [;] Ss; Ss: [+=]; Ss:"),
        ("St -> a ; | b ;", "St: [a] [;]; St: [b] [;]"),
        ("st : 'a'\n   id = st ;\nid : 'i' ;", "st: [a] id [=] st; id: [i]"),
        ("1. S → aB,\n2. B → b.", "S: [a] B; B: [b]"),
        ("S → XY, X → a, Y → b", "S: X Y; X: [a]; Y: [b]"),
        ("S -> a b\nc d\n", "S: [a] [b]; syntax-error"),
        ("Op -> / | \\\nA -> a b", "Op: [/]; Op: [\\]; A: [a] [b]"),
        ("S\u{a0}->\u{a0}a\u{2003}b /* c */ c // d\r%% e", "S: [a] [b] [c]"),
    ]);
}

#[test]
fn names_and_quotes() {
    check(&[
        ("VP/NP -> NP<DT-NN> only \"only\"", "VP/NP: NP<DT-NN> only [only]"),
        ("S -> A'x'B 'y'", "S: A [x] B [y]"),
        ("E' -> '+' E' | '-' E'", "E': [+] E'; E': [-] E'"),
        ("S -> '\\' '\\\\' \"#\"", "S: [\\] [\\\\] [#]"),
        ("S -> \"\\\\\" \"\\\"\" ;", "S: [\\] [\"]"),
        ("S -> ‘a b’ “c”", "S: [a b] [c]"),
        ("<a list> ::= if<a list>,<b>", "a list: [if] a list [,] b"),
        ("S -> 'a' [0.5]| S (0.5)", "S: [a]; S: S"),
        ("S -> f (1)", "S: [f] [(] [1] [)]"),
    ]);
}

#[test]
fn compact_or_spaced() {
    check(&[
        ("S → 0A0 | S0 | A_1A'A₂\nS0 → ab", "S: [0] A [0]; S: S0; S: A_1 A' A₂; S0: [a] [b]"),
        ("E -> TE'\nE' -> +TE' | ε", "E: T E'; E': [+] T E'; E':"),
        ("E -> E + T | (E) | id", "E: E [+] T; E: [(] E [)]; E: [id]"),
        ("S -> ID NUM | ID | NUM", "S: [ID] [NUM]; S: [ID]; S: [NUM]"),
        ("# cfgls: symbols=spaced\nS -> ab", "S: [ab]"),
        ("# cfgls: terminals=id\nE -> E+id", "E: E [+] [id]"),
    ]);
}

#[test]
fn bare_names_without_a_rule() {
    check(&[
        ("Stmt -> ID Expr if", "Stmt: [ID] Expr [if]"),
        ("STMT -> EXPR if", "STMT: EXPR [if]"),
        ("stmt -> Expr if", "stmt: [Expr] [if]"),
        ("stmt -> expr 'if' ID", "stmt: expr [if] [ID]"),
        ("%token expr\nstmt -> expr 'if'", "stmt: [expr] [if]"),
    ]);
}

#[test]
fn doubts_are_reported_and_pins_settle_them() {
    for (text, doubtful, pin, pinned) in [
        ("S -> aS | $", "S: [a] S; S:", "terminals=$", "S: [a] S; S: [$]"),
        ("S -> a S | #", "S: [a] S; S:", "terminals=#", "S: [a] S; S: [#]"),
        (
            "St -> a ; St ;\nSt -> b ;",
            "St: [a] [;] St; St: [b]",
            "terminator=none",
            "St: [a] [;] St [;]; St: [b] [;]",
        ),
        (
            "St -> a (1)\nSt -> b (2)",
            "St: [a] [(] [1] [)]; St: [b] [(] [2] [)]",
            "weights=yes",
            "St: [a]; St: [b]",
        ),
        ("<s> ::= <s>+ | a", "s: s [+]; s: [a]", "terminals=+", "s: s [+]; s: [a]"),
        ("<d> ::= 0 | ... | 9", "d: [0]; d: [...]; d: [9]", "terminals=...", "d: [0]; d: [...]; d: [9]"),
        ("S -> a S ∣ b", "S: [a] S [∣] [b]", "terminals=∣", "S: [a] S [∣] [b]"),
        ("S -> aS | e", "S: [a] S; S:", "terminals=e", "S: [a] S; S: [e]"),
        ("S -> aS | ^", "S: [a] S; S:", "terminals=^", "S: [a] S; S: [^]"),
        ("S -> a S | null", "S: [a] S; S:", "terminals=null", "S: [a] S; S: [null]"),
        ("S -> aS | b | 0", "S: [a] S; S: [b]; S: [0]", "empty=0", "S: [a] S; S: [b]; S:"),
        ("S -> a b / c", "S: [a] [b] [/] [c]", "bars=slashes", "S: [a] [b]; S: [c]"),
        (
            "S -> iS | dS | id",
            "S: [i] S; S: [d] S; S: [i] [d]",
            "terminals=id",
            "S: [i] S; S: [d] S; S: [id]",
        ),
        (
            "St -> a St 0.6\nSt -> b 0.7",
            "St: [a] St [0.6]; St: [b] [0.7]",
            "weights=yes",
            "St: [a] St; St: [b]",
        ),
        ("St -> a b | St*", "St: [a] [b]; St: [St*]", "terminals=St*", "St: [a] [b]; St: [St*]"),
        (
            "St -> a b\n   a St | c",
            "St: [a] [b] [a] St; St: [c]",
            "lines=alternatives",
            "St: [a] [b]; St: [a] St; St: [c]",
        ),
        ("S -> a#b", "S: [a]", "terminals=#", "S: [a] [#] [b]"),
        ("S -> | a S\nS -> ε", "S:; S: [a] S; S:", "leading-bar=decoration", "S: [a] S; S:"),
        ("S -> a,S | b", "S: [a] [,] S; S: [b]", "commas=separators", "S: [a] S; S: [b]"),
        ("E -> E || n", "E: E; E:; E: [n]", "terminals=||", "E: E [||] [n]"),
    ] {
        check(&[
            (text, &format!("{doubtful}; ambiguous-notation")),
            (&format!("# cfgls: {pin}\n{text}"), pinned),
        ]);
    }
    check(&[
        ("S -> A $\nA -> a | $", "S: A [$]; A: [a]; A: [$]"),
        ("list : 'a' list | empty ;\nempty : ;", "list: [a] list; list: empty; empty:"),
        ("<e> ::= <e>+<e> | n", "e: e [+] e; e: [n]"),
        ("E -> E / n | n", "E: E [/] [n]; E: [n]"),
    ]);
}

#[test]
fn other_forms_get_one_message_that_names_them() {
    for (text, form) in [
        ("S -> NP[NUM=?n]\nNP[NUM=sg] -> 'it'", "feature structures"),
        ("1\nS\n2\nS a T\nT b S\nS\nT 1", "lists of symbols"),
        ("sum term tail\ntail + sum\nterm n", "no arrow"),
        ("3 sum term tail\n1 tail + sum\n2 term n", "no arrow"),
        ("grammar Sum;\nsum : N ('+' N)* ;\nN : [0-9]+ ;", "ANTLR"),
        ("start: sum\n?sum: N | sum \"+\" N\n%import common.INT -> N", "Lark"),
        ("sum = number *(\"+\" number)\nnumber = 1*DIGIT", "ABNF"),
        ("Sum <- N '+' Sum / N\nN <- 'n'", "PEG"),
        ("<structure>\n<type>fa</type>\n</structure>", "JFLAP automaton"),
        ("S \u{fffd}\u{fffd} a A\nA \u{fffd}\u{fffd} b", "decoded"),
    ] {
        let read = reading(text);
        assert!(read.matches("unsupported-notation").count() == 1 && read.contains(form), "{text:?}: {read}");
    }
}

#[test]
fn configuration_is_told_from_grammars() {
    for text in [
        "[tool]\nname = a | b\n",
        "home = /usr/bin\nversion = 3.11\ninclude = false\n",
        "host: localhost\nport: 80\n",
        "global\n  log local0\n  maxconn 10\ndefaults\n  mode http\n",
        "root = /opt\nbin = ${root}/bin\n",
        "PART\n{\nname = tank\ntitle = the name of it\n}\n",
        "# timeout = 5\n# retries = 3\n",
        "name = \"x\";\nsize = 3;\n",
        "",
    ] {
        assert!(Analysis::of_text(text).err().is_some_and(|unread| unread.is_other_content), "{text:?}");
    }
    check(&[
        ("expression = number | sum", "expression: [number]; expression: [sum]"),
        ("s : a\na : b\nb : c d", "s: a; a: b; b: [c] [d]"),
        ("S = A\nA = a", "S: A; A: [a]"),
        ("S = A b\nA -> a", "S: A [b]; A: [a]"),
    ]);
}

#[test]
fn an_index_in_braces_is_part_of_its_name() {
    let info = crate::support::oracle::info("E -> T E | A_{10}\nA_{10} -> ( E )\nT -> id\n");
    assert_eq!(info["productions"][1]["body"], serde_json::json!([{"nonterminal": "A_{10}"}]));
}
