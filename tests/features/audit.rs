//! Text that is not like a grammar's gets one question, and ordinary text gets none.

use grammar_ide::{Analysis, Code, Severities};

use super::actions::{applied, check};

/// The text that each question marks.
fn asked(text: &str) -> Vec<&str> {
    let analysis = Analysis::of_text(text).unwrap();
    let questions = analysis.diagnostics(&Severities::only(&[Code::AmbiguousNotation]), 9).0;
    questions.iter().map(|question| question.span.of(text)).collect()
}

#[test]
fn each_kind_of_oddity_is_found_at_its_place() {
    for (text, place) in [
        ("S -> a S b | T\nT -> c  ~~> the middle one\n", "~~> the middle one"),
        ("Sum -> Part More   [R1]\nMore -> + Sum   [R2]\nMore -> ;   [R3]\nPart -> n   [R4]\n", "[R1]"),
        (
            "Sum -> Part More\nMore -> + Part More | tyhjä\nPart -> n Rest\nRest -> * n Rest | tyhjä\n",
            "tyhjä",
        ),
        ("S -> a T r1\nT -> b T r2\nT -> c r3\n", "r1"),
        ("S -> Det 'cat' Adv\nDet -> 'the' | pusto\nAdv -> 'now' | pusto\n", "pusto"),
        ("s -> go name\nname -> n|o|p|q|r|s|t|u|v\n", "s"),
        ("top -> go num | stop top\nnum -> 0num | 1\n", "0num"),
        ("<top> ::= '<item>' ';' | <top> 'x'\n<item> ::= 'y'\n", "'<item>'"),
        ("<a> ::= 'x' <b> | Z\n<b> ::= 'y' | Z\n", "Z"),
        ("<list> ::= item <list> | \u{f065}\n", "\u{f065}"),
        ("Tour -> Stop Tour # 0.25\nTour -> Stop # 0.75\nStop -> inn # 1.0\n", "# 0.25"),
        ("names ::= name*\nname ::= \"[a-z]+\"\n", "\"[a-z]+\""),
    ] {
        assert_eq!(asked(text), [place], "{text}");
    }
}

#[test]
fn ordinary_grammars_raise_no_alarm() {
    for text in [
        "E → E O E | n\nO → + | *\n",
        "Type -> id : array of integer | Type ;\n",
        "S -> NP VP\nNP -> the old grey cat | a dog\nVP -> sleeps\n",
        "Stmt  -> if  Test then Stmt\nStmt  -> skip\nTest  -> id  <    id\n",
        "S -> Missing a | b\nOld -> Older\n",
    ] {
        assert_eq!(asked(text), [""; 0], "{text}");
    }
}

#[test]
fn the_fixes_say_what_the_text_is() {
    let text = "S -> a S b | T\nT -> c  $0<-- the middle one\n";
    check("Write `<-- the middle one` as a comment", text, "S -> a S b | T\nT -> c  # <-- the middle one\n");
    let kept = applied("Read `<-- the middle one` as", text).unwrap();
    assert_eq!(asked(&kept), [""; 0], "{kept}");
}
