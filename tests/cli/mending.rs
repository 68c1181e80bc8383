//! `cfgls transform disambiguate` and `cfgls transform ll1`

use expect_test::expect;

use crate::support::command::{cfgls, output};

/// The notes or the error, and then the result.
fn said(arguments: &[&str], text: &str) -> String {
    let run = cfgls(&[&["transform"], arguments, &["-"]].concat(), text);
    assert_eq!(run.code, i32::from(run.out.is_empty()), "{}", run.err);
    run.err + &run.out
}

#[test]
fn an_order_is_declared_or_said_to_be_assumed() {
    let text = "E -> E + E | E * E | - E | ( E ) | n\n";
    expect![[r#"
        note: assumed, weakest first: `left +; left *; right -_` for `E`
        E -> E + T | T
        T -> T * F | F
        F -> - F | ( E ) | n
    "#]]
    .assert_eq(&said(&["disambiguate"], text));
    expect![[r#"
        E -> E * T | T
        T -> F + T | F
        F -> - F | ( E ) | n
    "#]]
    .assert_eq(&said(&["disambiguate", "--precedence", "left *; right +; right -"], text));
    expect![[r#"
        %left *
        %right + -
        E -> E * T | T
        T -> F + T | - T | F
        F -> ( E ) | n
    "#]]
    .assert_eq(&said(&["disambiguate"], &format!("%left *\n%right + -\n{text}")));
}

#[test]
fn a_faulty_order_is_named() {
    for (order, fault) in [
        ("left /", "`/` is no terminal"),
        ("nonassoc +", "out of the language"),
        ("+", "starts with `+`"),
        ("left +; right +", "two levels"),
    ] {
        assert!(
            said(&["disambiguate", "--precedence", order], "E -> E + E | n\n").contains(fault),
            "{order}"
        );
    }
}

#[test]
fn constructs_of_ebnf_hide_nothing() {
    let text = "expr ::= expr ( '+' | '*' ) expr | 'if' expr 'then' expr ( 'else' expr )? | 'n'\n";
    assert!(output(&["ambiguity"], &output(&["transform", "disambiguate"], text)).starts_with("unambiguous"));
    expect![[r#"
        words ::= '[' 'x'* ']'
    "#]]
    .assert_eq(&said(&["disambiguate"], "words ::= '[' ( 'x'+ )* ']'\n"));
}

#[test]
fn what_cannot_be_mended_is_explained() {
    expect![[r#"
        error: cannot apply `ll1` to <stdin>: no LL(1) grammar was found; `S` keeps a conflict on `else`, since it may go with the inner or the outer of two `if S`. That is a dangling else, which has no LL(1) form: a parser takes the nearest, or the language gets a closing word
    "#]].assert_eq(&said(&["ll1"], "S -> if S | if S else S | x\n"));
    expect![[r#"
        error: cannot apply `disambiguate` to <stdin>: `abc` would still have two trees, and no move for operators, lists or a dangling else mends that; a few languages have no unambiguous grammar at all
    "#]].assert_eq(&said(
        &["disambiguate"],
        "S → XC | AY\nX → aXb | ab\nC → cC | c\nA → aA | a\nY → bYc | bc\n",
    ));
    expect![[r#"
        error: cannot apply `disambiguate` to <stdin>: `Number` has no rule, which makes the language empty
    "#]]
    .assert_eq(&said(&["disambiguate"], "Sum -> Sum '+' Sum | Number\n"));
}

#[test]
fn new_levels_go_among_those_of_a_yacc_file() {
    let text = "%token N IF ELSE\n%left '+'\n%%\ns : IF e s { f(); } | IF e s ELSE s | %empty ;\n\
                e : e '+' e | e '-' e | e '*' e | e '<' e | '!' e { $$ = !$2; } | N ;\n";
    expect![[r#"
        note: assumed, weakest first: `left <; left + -; left *; right !_` for `e`
        %token N IF ELSE
        %precedence THEN
        %precedence ELSE
        %left '<'
        %left '-' '+'
        %left '*'
        %right PREFIX
        %%
        s : IF e s %prec THEN { f(); } | IF e s ELSE s | %empty ;
        e : e '+' e | e '-' e | e '*' e | e '<' e | '!' e %prec PREFIX { $$ = !$2; } | N ;
    "#]]
    .assert_eq(&said(&["disambiguate"], text));
}

#[test]
fn an_optional_prefix_is_inlined_with_its_value_or_the_reason_is_given() {
    let text = "%token STATIC ID INT\n%expect 1\n%%\nmember : mods INT ID { f($1, $3); }\n       | INT ID '(' { g($2); }\n       ;\n\
                mods : /* none */ { $$ = 0; } | STATIC { $$ = 1; } ;\n";
    expect![[r#"
        %token STATIC ID INT
        %expect 0
        %%
        member : mods INT ID { f($1, $3); }
               | /* none */ INT ID { f(0, $2); }
               | INT ID '(' { g($2); }
               ;
        mods : STATIC { $$ = 1; } ;
    "#]]
    .assert_eq(&said(&["disambiguate"], text));
    expect![[r#"
        error: cannot apply `disambiguate` to <stdin>: the parser would keep its conflict on `INT`, between `shift` and `reduce mods → ε`; `mods` cannot be inlined, since the action of the empty `mods` does more than give a constant
    "#]].assert_eq(&said(&["disambiguate"], &text.replace("$$ = 0", "$$ = fresh()")));
}

#[test]
fn an_else_with_a_rule_of_its_own_is_found() {
    let text = "stmt -> short | long | 'x'\nshort -> 'if' stmt\nlong -> 'if' stmt 'else' stmt\n";
    expect![[r#"
        stmt -> matched_stmt | unmatched_stmt
        matched_stmt -> 'if' matched_stmt 'else' matched_stmt | 'x'
        unmatched_stmt -> 'if' stmt | 'if' matched_stmt 'else' unmatched_stmt
    "#]]
    .assert_eq(&said(&["disambiguate"], text));
}
