use grammar_ide::{Analysis, apply};

use super::marked;

#[test]
fn hover_explains_a_symbol() {
    let (_, analysis, cursor) = marked("S -> x $0A y\nA -> B C | D\nB -> ε\nC -> c | ε\nD -> B\n");
    let expected = "**Nullable**: `A ⇒ B C ⇒ C ⇒ ε`\n\n```cfg\nA → B C | D\n```\n\n**Useful**: reached by `S › A`\n\n\
        **Reaches by unit productions**: `D`, `B`\n\n**FIRST**: `ε`, `c`\n\n**FOLLOW**: `y`";
    assert_eq!(analysis.hover(cursor.start, true).unwrap().1, expected);
}

#[test]
fn hover_says_why_a_symbol_is_useless_and_keeps_markup_as_text() {
    let hover = |text: &str| {
        let (_, analysis, cursor) = marked(text);
        analysis.hover(cursor.start, true).unwrap().1
    };
    assert!(
        hover("S → AB | a\n$0A → a\n")
            .contains("it is unreachable, since the way to it goes through `S → AB`, where `B` has no rule")
    );
    assert_eq!(hover("S -> $0'`](<script>'"), "`` '`](<script>' `` is a terminal, used in 1 production");
}

#[test]
fn rename_covers_pins_and_refuses_with_a_reason() {
    let rename = |text: &str, name: &str| {
        let (text, analysis, cursor) = marked(text);
        analysis
            .rename(cursor.start, name)
            .map_or_else(|refusal| refusal.to_string(), |edits| apply(&text, &edits))
    };
    assert_eq!(rename("# cfgls: nonterminals=x\nS -> a $0x\n", "y"), "# cfgls: nonterminals=y\nS -> a y\n");
    assert_eq!(
        rename("<if> ::= if <$0if> | x\n", "if statement"),
        "<if statement> ::= if <if statement> | x\n"
    );
    assert_eq!(rename("S → a$0A\nA → b\n", "S"), "`S` is the name of another nonterminal");
    assert_eq!(rename("S -> a $0A\nA -> b\n", "b"), "`b` is the name of a terminal");
    assert!(rename("S → a$0A\nA → b\n", "Long").contains("several symbols"));
    assert!(rename("$0Stmt -> ID x\n", "STMT").contains("would not read back"));
    assert!(rename("S -> $0a b\n", "c").contains("terminal"));
}

#[test]
fn the_formatter_aligns_each_paragraph() {
    let format = |text: &str| apply(text, &Analysis::of_text(text).unwrap().format().unwrap());
    assert_eq!(
        format("S->a  B|  # c\n|b   \n# d\nLonger ::=x\n\nB   →  (S)\n"),
        "S      -> a B |  # c\n        | b\n# d\nLonger ::= x\n\nB → (S)\n"
    );
    assert_eq!(format("a\n\t:  b\n  | 'c'\n;\nb : 'd' ;\n"), "a\n\t: b\n\t| 'c'\n\t;\nb : 'd' ;\n");
}

#[test]
fn hover_gives_the_probability_of_being_empty() {
    let (_, analysis, cursor) = marked("S -> $0A 'x' [1.0]\nA -> A A [0.25] | 'a' [0.3125] | [0.4375]\n");
    assert!(analysis.hover(cursor.start, false).unwrap().1.contains("Probability of being empty: 0.5\n"));
}
