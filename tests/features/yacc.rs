//! Editing features in Yacc files.

use grammar_ide::{Analysis, Cancel, Family, HighlightKind, Scope, Severities, Span, apply};

use crate::support::invariants::open;
use crate::support::yacc::CALCULATOR;

fn analysis(text: &str) -> Analysis {
    open(text, Some(Family::Yacc)).unwrap()
}

/// The text after the action at `place` whose title starts so, or why it is disabled.
fn act(text: &str, place: &str, title: &str) -> Result<String, String> {
    let analysis = analysis(text);
    let scope = Scope { range: Span::at(text.find(place).unwrap() as u32), ..Scope::default() };
    let actions = analysis.actions(&scope, &Severities::default());
    let action = actions.iter().find(|action| action.title.starts_with(title)).expect(title);
    match &action.disabled {
        Some(reason) => Err(reason.clone()),
        None => Ok(apply(text, &action.edits(&analysis, &Cancel::default()).unwrap())),
    }
}

fn renamed(text: &str, place: &str, name: &str) -> Result<String, String> {
    let edits = analysis(text).rename(text.find(place).unwrap() as u32, name);
    edits.map(|edits| apply(text, &edits)).map_err(|refusal| refusal.to_string())
}

#[test]
fn a_line_number_is_kept_like_a_comment() {
    let text = "%token A\n%%\ns: A\n#line 3 \"x\"\n | t ;\nt: t A ;\n";
    let result = act(text, "t:", "Remove the useless symbol").unwrap();
    assert!(result.contains("\n#line 3 \"x\"\n") && !result.contains("t:"), "{result}");
}

#[test]
fn rename_follows_declarations_and_references() {
    assert_eq!(renamed(CALCULATOR, "sum.part:", "sum"), Ok(CALCULATOR.replace("sum.part", "sum")));
    assert_eq!(renamed(CALCULATOR, "lines:", "all"), Ok(CALCULATOR.replace("lines", "all")));
    let with_dash = CALCULATOR.replace(">term", ">[a-b]").replace("term", "a-b");
    assert_eq!(renamed(CALCULATOR, "term:", "a-b"), Ok(with_dash));
    for (name, reason) in
        [("value", "an action gives"), ("NEGATIVE", "a token"), ("error", "a token"), ("E'", "Bison reads")]
    {
        assert!(renamed(CALCULATOR, "term:", name).unwrap_err().contains(reason), "{name}");
    }
}

#[test]
fn rename_leaves_code_that_only_looks_like_a_reference() {
    let text =
        "%%\ns: x[x2] y { f($x2, \"$y\", y, $y.field); /* $y */ } ;\nx: 'a' { $x = $y; } ;\ny: 'b' ;\n";
    let expected = text.replace("] y {", "] z {").replace("$y.field", "$z.field").replace("y: 'b'", "z: 'b'");
    assert_eq!(renamed(text, "y: 'b'", "z"), Ok(expected));
}

#[test]
fn a_useless_rule_goes_with_its_code_and_its_type_but_leaves_its_comments() {
    let expected = CALCULATOR
        .replace(" spare\n", "\n")
        .replace("spare: NUMBER { $$ = '{'; /* unused */ } ;\n", "/* unused */\n\n");
    assert_eq!(act(CALCULATOR, "spare:", "Remove the useless symbol"), Ok(expected));
}

#[test]
fn rules_without_code_can_be_rewritten_among_those_with_it() {
    let expected = CALCULATOR
        .replace("quit: 'u' 'i' 't' | 'u' 'x' ;", "quit: 'u' quit_rest ;\nquit_rest: 'i' 't' | 'x' ;");
    assert_eq!(act(CALCULATOR, "quit:", "Left-factor `quit`"), Ok(expected));
}

#[test]
fn an_edit_that_would_change_the_parser_is_disabled_with_the_reason() {
    let padding = "/* a file too large to rehearse */\n".repeat(300);
    for (text, place, title, reason) in [
        (CALCULATOR, "quit:", "Inline", "detach the action of `line → 'q' quit`, or renumber"),
        (&format!("{padding}{CALCULATOR}"), "quit:", "Inline", "detach the action"),
        (&format!("{padding}{CALCULATOR}"), "quit:", "Convert to Chomsky", "detach the action"),
        ("%%\ns: 'a' ;\nidle: s 'b' { f(); } ;", "s:", "Inline", "the action of `idle → s 'b'`"),
        (
            "%%\ns: t { f($1); } ;\nt: u ;\nu: v 'a' | v 'b' ;\nv: 'v' ;",
            "u:",
            "Left-factor `u`",
            "the value of `u`",
        ),
        (
            "%%\ns: 'a' 'b' t | 'a' 'c' t ;\nt: 'v' { f($0); } ;",
            "s:",
            "Left-factor `s`",
            "line 3 counts symbols outside",
        ),
        (
            "%left '+'\n%left '*'\n%%\ne: e '+' e | e '*' e | 'n' ;",
            "e:",
            "Left-factor `e`",
            "what precedence decides",
        ),
        ("%left '-'\n%%\ne: '-' 'a' %prec '-' | '-' 'b' ;", "e:", "Left-factor `e`", "`%prec`"),
        (
            "%expect 1\n%%\ne: e 'x' e | 'n' ;",
            "e:",
            "Remove the direct left recursion of `e`, without",
            "`%expect`",
        ),
        (
            "%locations\n%%\ns: s 'a' 'b' | 'x' ;\ntop: s 'a' 'c' ;\n%start top;",
            "s:",
            "Remove the direct left recursion of `s`, without",
            "could then reject",
        ),
    ] {
        let refusal = act(text, place, title).unwrap_err();
        assert!(refusal.contains(reason), "{title}: {refusal}");
    }
}

#[test]
fn a_missing_token_is_declared_above_the_rules() {
    let text = "%{ int x; %}\n%%\ns: WORD ;\n";
    assert_eq!(act(text, "WORD", "Make `WORD` a terminal"), Ok(text.replace("%%", "%token WORD\n%%")));
}

#[test]
fn a_token_and_its_alias_are_one_symbol_that_is_defined_by_its_declaration() {
    let found = analysis(CALCULATOR).occurrences(CALCULATOR.rfind("PLUS").unwrap() as u32);
    let found: Vec<_> = found.iter().map(|place| (place.span.of(CALCULATOR), place.is_definition)).collect();
    assert_eq!(found, [("PLUS", true), ("\"+\"", false), ("\"+\"", false), ("PLUS", false)]);
}

#[test]
fn code_gets_no_colours_and_no_completions_but_for_its_references() {
    let analysis = analysis(CALCULATOR);
    let start = CALCULATOR.find("{ $$ = $1 -").unwrap();
    let action = Span::new(start, start + CALCULATOR[start..].find('}').unwrap());
    let inside = analysis.highlights(action).into_iter().filter(|highlight| action.covers(highlight.span));
    assert_eq!(
        inside.map(|found| (found.span.of(CALCULATOR), found.kind)).collect::<Vec<_>>(),
        [("term", HighlightKind::Nonterminal)]
    );
    let completions =
        |after: &str| analysis.completions((CALCULATOR.find(after).unwrap() + after.len()) as u32).items;
    for in_code in ["{ yyerro", "#include <", "return yy"] {
        assert_eq!(completions(in_code), [], "{in_code}");
    }
    assert_eq!(completions("%prec NEG")[0].text, "NEGATIVE");
    assert!(completions("%pre").iter().any(|item| item.text == "%precedence"));
}

#[test]
fn the_formatter_leaves_a_file_with_actions_alone() {
    assert_eq!(analysis(CALCULATOR).format(), Ok(Vec::new()));
}

#[test]
fn no_edit_lets_the_parser_skip_an_action() {
    let file = |rules: &str| format!("%token ID\n%%\n{rules}\nstmt : ID ';' {{ puts(\"statement\"); }} ;\n");
    let refused = [
        ("prog : stmt | prog stmt ;", "stmt |", "Eliminate", "skip an action of `stmt`"),
        ("prog : stmt ',' stmt ;", "stmt ','", "Substitute", "skip an action of `stmt`"),
        ("prog : opt stmt ;\nopt : none { f(); } ;\nnone : %empty | '!' ;", "none :", "Eliminate", "action"),
        ("prog : opt stmt { f(); } ;\nopt : %empty | '!' ;", "opt :", "Eliminate", "detach the action"),
    ];
    for (rules, place, title, reason) in refused {
        let outcome = act(&file(rules), place, title);
        assert!(outcome.as_ref().is_err_and(|found| found.contains(reason)), "{rules}: {outcome:?}");
    }
    assert!(act(&file("prog : stmt ',' | stmt '.' ;"), "prog", "Left-factor").is_ok());
    assert!(act(&file("prog : two '.' ;\ntwo : stmt stmt ;"), "two '.'", "Substitute").is_ok());
}

#[test]
fn an_edit_may_not_trade_one_conflict_for_another() {
    let text = "%%\ns : t 'b' 'c' | u { f(); } ;\nt : 'a' ;\nu : 'a' 'b' ;\n";
    for text in [text, &text.replace(" { f(); }", "")] {
        let (analysis, start) = (analysis(text), text.find("'a' 'b'").unwrap());
        let scope = Scope { range: Span::new(start, start + "'a'".len()), ..Scope::default() };
        let actions = analysis.actions(&scope, &Severities::default());
        let extract = actions.iter().find(|action| action.title.starts_with("Extract")).unwrap();
        assert!(
            extract.disabled.as_ref().is_some_and(|reason| reason.contains("the parser would")),
            "{text}"
        );
    }
}

#[test]
fn a_rule_with_an_action_stands_in_for_no_token() {
    let text = "%token N\n%%\ns : head N ;\nhead : N { f(); } ;\n";
    let result = act(text, "N ;", "Give").unwrap_or_default();
    assert!(!result.contains("head head"), "{result}");
}
