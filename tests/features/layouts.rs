//! One small file for each way to lay a plain grammar out.

use grammar_ide::{Analysis, Code, Severities, apply};

use super::marked;
use super::notation::check;
use crate::support::oracle::info;

fn helps(text: &str, code: Code) -> Vec<String> {
    let diagnostics = Analysis::of_text(text).unwrap().diagnostics(&Severities::default(), 99).0;
    diagnostics.into_iter().filter(|found| found.code == code).map(|found| found.help.unwrap()).collect()
}

#[test]
fn text_around_the_rules_is_passed_over() {
    for frame in [
        "Sheet 2, task (a)\n\n@@",
        "Grammar:\n@@",
        "Sums\n====\n@@",
        "Author: A. Student\nG = (V, T, P, S)\n@@\nThis one generates a run of letters.\n",
        "S A\na b\n@@\n\nFIRST(S) = {a}\nS => aA => ab\n",
        "Nichtterminale: S, A\nTerminale: a, b\nRegeln:\n@@\n-----\n",
        "```\n@@```\n",
    ] {
        check(&[(&frame.replace("@@", "S -> a A\nA -> b\n"), "S: [a] A; A: [b]")]);
    }
    check(&[
        ("S -> a A\n\nThe second part\n---------------\nA -> b", "S: [a] A; A: [b]"),
        ("G = ({S, A}, {a, b}, P, S)\nP = { S => aA, A => b }", "S: [a] A; A: [b]"),
        ("V = {S, A}\nT = {a, b}\nS = a A\nA = b", "S: [a] A; A: [b]"),
    ]);
}

#[test]
fn a_damaged_rule_is_still_an_error() {
    check(&[
        ("S -> a A\n\nA b B\n\nB -> b", "S: [a] A; B: [b]; syntax-error"),
        ("S aA | b\nA -> aA | b", "A: [a] A; A: [b]; syntax-error"),
        ("S -> a A\n\nA - b", "S: [a] A; syntax-error"),
    ]);
}

#[test]
fn lists_settle_the_start_and_the_terminals() {
    for start in ["Top", "Start: Top", "@start=Top", "Axioma = Top", "Top is the start symbol", "Top ; 1.0"] {
        assert_eq!(info(&format!("{start}\nItem -> a Item | b\nTop -> Item c\n"))["start"], "Top", "{start}");
    }
    check(&[
        ("T = {ab, c}\nS -> abS | c", "S: [ab] S; S: [c]"),
        ("Terminals: Num +\nSum -> Num + Sum | Num", "Sum: [Num] [+] Sum; Sum: [Num]"),
        ("Terminals: a e\nS -> a S | e", "S: [a] S; S: [e]"),
        ("Nonterminals: sum rest\nsum -> n rest", "sum: [n] rest"),
    ]);
}

#[test]
fn wrapped_rules() {
    check(&[
        ("Ex -> Ex + n |\n  n |\nTm -> n", "Ex: Ex [+] [n]; Ex: [n]; Ex:; Tm: [n]"),
        ("Ex := Ex + n\n   := n\n   :=", "Ex: Ex [+] [n]; Ex: [n]; Ex:"),
        ("St := id\n   := Ex ;\nEx := n ;", "St: [id] [:=] Ex; Ex: [n]"),
        ("St = id Init\nInit = ε |\n   = St", "St: [id] Init; Init:; Init: [=] St"),
        ("Ex = Tm + Ex\n   = Tm\nTm = n", "Ex: Tm [+] Ex; Ex: Tm; Tm: [n]"),
        ("Ex → Ex + n\n   → n\n   →", "Ex: Ex [+] [n]; Ex: [n]; Ex:"),
        (
            "# cfgls: commented-rules=yes\n# Ex = 'n' '+'\nEx | Tm\n# Tm = 'n'",
            "Ex: [n] [+] Ex; Ex: Tm; Tm: [n]",
        ),
        ("st:\n  id : st\n  -- id\n  skip", "st: [id] [:] st; st: [--] [id]; st: [skip]"),
    ]);
}

#[test]
fn the_sign_after_every_head_is_the_arrow() {
    for arrow in [">", "-", "---->", "\\to", "\\rightarrow", ":==", "⇒", "<-", "~>", "::"] {
        check(&[(&format!("S {arrow} a A | b\nA {arrow} c S"), "S: [a] A; S: [b]; A: [c] S")]);
    }
}

#[test]
fn odd_names_and_words() {
    check(&[
        (
            "top -> top.rest list+\ntop.rest -> a\nlist+ -> b",
            "top: top.rest list+; top.rest: [a]; list+: [b]",
        ),
        (
            "S -> Who Aux\nWho -> Oslo | we\nAux -> 'll | 's",
            "S: Who Aux; Who: [Oslo]; Who: [we]; Aux: ['ll]; Aux: ['s]",
        ),
        ("Stmt -> Decl ; | Loop\nLoop -> skip", "Stmt: Decl [;]; Stmt: Loop; Loop: [skip]"),
        ("# cfgls: symbols=touching brackets=no\nEx -> <a +×bc>", "Ex: [<] [a] [+×] [bc] [>]"),
        ("Start → S\nS → aAb\nA → c", "Start: S; S: [a] A [b]; A: [c]"),
        ("S -> AB | a B\nA -> a\nB -> b", "S: A B; S: [a] B; A: [a]; B: [b]"),
        ("Ex -> n Ex` | Tm`\nEx` -> + Ex", "Ex: [n] Ex`; Ex: Tm`; Ex`: [+] Ex"),
        ("Ex -> n Or n\nOr -> |", "Ex: [n] Or [n]; Or: [|]; ambiguous-notation"),
    ]);
}

#[test]
fn empty_bodies_comments_and_weights() {
    for empty in ["empty", "\\L", "\\e", "ɛ", "_EPSILON_", "vacío", "空", "<empty>"] {
        check(&[(&format!("St -> a St | {empty}"), "St: [a] St; St:")]);
    }
    check(&[
        ("-- a -> b\n; c -> d\n(* e\nf -> g *)\n% h -> i\nSt -> a St (* j *) | b", "St: [a] St; St: [b]"),
        ("! All\n<s> ::= a <t>\n! ---> One\n<t> ::= b", "s: [a] t; t: [b]"),
        ("Ex :\n! Ex\n| id\n;", "Ex: [!] Ex; Ex: [id]"),
        ("0.5 St -> a St\n0.5 St -> b", "St: [a] St; St: [b]"),
        ("St -> a St ; 0.5\nSt -> b:0.5 | c : 1e-05", "St: [a] St; St: [b]; St: [c]"),
        ("1: St -> a St\n2: St -> b", "St: [a] St; St: [b]"),
    ]);
}

#[test]
fn latex() {
    check(&[
        ("$S \\to aS_{1} \\mid \\lambda$\n\n$S_{1} \\to b$", "S: [a] S_{1}; S:; S_{1}: [b]"),
        (
            "\\begin{align*}\nE &\\to E + E \\\\ % sums\n &\\mid \\texttt{id} \\mid \\{ E \\}\n\\end{align*}",
            "E: E [+] E; E: [id]; E: [{] E [}]",
        ),
    ]);
}

#[test]
fn a_suspect_grammar_gets_one_message() {
    for (text, words) in [
        ("S -> NP VP\nNP -> Det Noun\nVP -> Verb NP".to_owned(), "have no rules"),
        ("S -> a A\nA -> b\n\nsimplified:\nS -> a b\nA -> b".to_owned(), "a second grammar"),
        ("S -> aCSb | ab | C\nC -> bb\nCS -> b".to_owned(), "no context-free rule"),
        ("ex -> n | - ex %prec SIGN".to_owned(), "only in a Yacc file"),
        ("Top -> x | LoopTop\nLoop -> do Top".to_owned(), "`Loop Top`"),
        ("S->dL\nL->iA\nA->a\na->aA".to_owned(), "`A`, like the other heads"),
        ("S -> [a-z]S | aN\nN -> bN | b".to_owned(), "of EBNF"),
        ("[Top] -> a [ Rest ] b\nRest -> c Rest | d".to_owned(), "the mark of a nonterminal"),
        ("Ex -> n Ex | eps | n eps".to_owned(), "alone it is the empty body"),
        ("Sum -> Name + n ^ Name - n\nName -> x ^ y".to_owned(), "a bar between alternatives"),
    ] {
        let diagnostics = Analysis::of_text(&text).unwrap().diagnostics(&Severities::default(), 99).0;
        let causes = diagnostics.iter().filter(|found| {
            !matches!(
                found.code,
                Code::IgnoredText | Code::DuplicateProduction | Code::Nullable | Code::UnitProduction
            )
        });
        assert!(
            matches!(&causes.collect::<Vec<_>>()[..], [only] if only.message.contains(words)),
            "{diagnostics:#?}"
        );
    }
}

#[test]
fn helps_suggest_only_what_would_help() {
    let misspelt = helps("<top> ::= <clas>\n<class> ::= x | x <top>\n<top> ::= y", Code::UndefinedSymbol);
    assert_eq!(misspelt, ["write `<class>` if that is meant, or add a rule for `<clas>`"]);
    let unused =
        helps("<sum> ::= <atom> + n\n<atom> ::= n\n<old> ::= n\n<next> ::= <sum> !", Code::Unreachable);
    assert!(!unused[0].contains("%start") && unused[1].contains("%start <next>"), "{unused:?}");
    assert_eq!(helps("S -> 'we' VP", Code::UndefinedSymbol).len(), 1);
    assert_eq!(helps("%token VP\nS -> 'we' VP", Code::UndefinedSymbol).len(), 0);
}

#[test]
fn rules_that_are_all_comments_are_called_so() {
    let Err(unread) = Analysis::of_text("//Top -> a Top\n//Top -> b") else { panic!("there is no rule") };
    assert!(unread.diagnostics[0].help.as_ref().unwrap().contains("are comments"));
}

#[test]
fn rename_follows_the_lists() {
    let (text, analysis, cursor) =
        marked("N = {Sum, Term}\nStart: Sum\n\nSum is a title\n$0Sum -> Term + n\nTerm -> n");
    assert_eq!(
        apply(&text, &analysis.rename(cursor.start, "Total").unwrap()),
        "N = {Total, Term}\nStart: Total\n\nSum is a title\nTotal -> Term + n\nTerm -> n"
    );
}
