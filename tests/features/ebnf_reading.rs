//! One small file for each rule of EBNF's notation.

use grammar_ide::{Analysis, Code, Severities, Target, apply};

/// The file in the one dialect that cfgls writes, on one line, and then the codes about notation.
fn reading(text: &str) -> String {
    let analysis = Analysis::of_text(text).unwrap_or_else(|unread| panic!("{text:?}: {unread:?}"));
    let written = analysis.convert(Target::Ebnf, false).map_or(String::new(), |edits| apply(text, &edits));
    let rules = written.lines().filter(|line| !line.is_empty() && !line.starts_with("/*"));
    let rules: Vec<_> = rules.map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    let diagnostics = analysis.diagnostics(&Severities::default(), usize::MAX).0;
    let is_about_notation = |code: &Code| {
        matches!(
            code,
            Code::SyntaxError | Code::AmbiguousNotation | Code::UndefinedSymbol | Code::IgnoredText
        )
    };
    let codes = diagnostics.iter().map(|found| found.code).filter(is_about_notation);
    let rules = rules.join("; ").replace("; |", " |");
    codes.fold(rules, |so_far, code| format!("{so_far} ({})", code.name()))
}

#[track_caller]
fn check(cases: &[(&str, &str)]) {
    let read = cases.iter().map(|&(text, expected)| (text, reading(text), expected));
    let wrong: Vec<_> = read.filter(|(_, read, expected)| read != expected).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn the_dialects_say_the_same() {
    let expected = r#"list ::= "(" ( item ( "," item )* )? ")"; item ::= "x" | list"#;
    for text in [
        "list = '(', [ item, { ',', item } ], ')' ;\nitem = 'x' | list ;",
        "list = \"(\" [ item { \",\" item } ] \")\" .\nitem = \"x\" | list .",
        "[1] list ::= '(' (item (',' item)*)? ')'\n[2] item ::= 'x' | list",
        "<list> ::= \"(\" [ <item> { \",\" <item> } ] \")\"\n<item> ::= \"x\" | <list>",
        "list → \"(\" ( item ( \",\" item )* )? \")\" ;\nitem → \"x\"\n     | list ;",
    ] {
        check(&[(text, expected)]);
    }
}

#[test]
fn counts_ranges_classes_and_exceptions() {
    check(&[
        ("code ::= 3 * 'x', [ 'y' ] ;", r#"code ::= "x" "x" "x" "y"?"#),
        ("pair ::= 'a' 'b' 'c' 'd'?, ','", r#"pair ::= "a" "b" "c" "d"? ",""#),
        ("code ::= 'x'{2,5} 'y'{2,}", r#"code ::= "x" "x" ( "x" ( "x" "x"? )? )? "y" "y"+"#),
        ("digits ::= ( '0'..'9' )+", "digits ::= [0-9]+"),
        ("name = { letter } ;\nletter = 'a' | ... | 'z' ;", "name ::= letter*; letter ::= [a-z]"),
        ("name ::= [a-z] [ rest ]\nrest ::= '_' [^a-z]+", r#"name ::= [a-z] rest?; rest ::= "_" [^a-z]+"#),
        ("/* cfgls: letters=class */\nflag ::= '-' [abc]+", r#"flag ::= "-" [a-c]+"#),
        ("odd ::= ( [0-9] - '0' )+", r#"odd ::= ( [0-9] - "0" )+"#),
        ("word ::= name - 'if'\nname ::= [a-z]+", r#"word ::= name - "if"; name ::= [a-z]+ (ignored-text)"#),
    ]);
}

#[test]
fn among_bare_terminals_each_kind_of_bracket_is_judged() {
    check(&[
        (
            "names -> name { , name }  # (many)\nname -> x | # | y",
            r##"names ::= name ( "," name )* /* (many) */; name ::= x | "#" | y"##,
        ),
        ("names -> name { , name }\nname -> x", r#"names ::= name ( "," name )*; name ::= x"#),
        (
            "sum -> term { ( + | - ) term }\nterm -> n | ( sum )",
            r#"sum ::= term ( ( "+" | "-" ) term )*; term ::= n | "(" sum ")""#,
        ),
    ]);
}

#[test]
fn what_a_comment_says_does_not_change_the_rule() {
    for (rule, comment) in [
        (r"escape ::= '\' 'n'+", "/* it's a newline */"),
        (r"escape ::= '\' 'n'+", "# the users' choice"),
        ("sign ::= 'a' | 'b'+", "(* | 'c' *)"),
        ("sign ::= 'a' | 'b'+", "(* | '(' sign ')'\n | 'c' *)"),
        ("<list> ::= a { , a }", "/* | c */"),
        ("<list> ::= a { , a }", "(* | c *)"),
    ] {
        let text = format!("{rule} {comment}\n");
        let productions = super::notation::reading;
        assert_eq!(productions(&text), productions(rule), "{text}");
    }
}

#[test]
fn a_comment_before_the_first_bar_may_name_the_empty_body() {
    for comment in ["/* empty */", "// empty list", "(* no items *)"] {
        let read = super::notation::reading(&format!("top ::= {comment}\n  | 'a' top\n  | 'b' top?\n"));
        assert!(read.starts_with("top:; top: [a] top"), "{comment}: {read}");
    }
}

#[test]
fn classes_options_and_names_are_told_apart() {
    check(&[
        ("number ::= [0-9]+ [eE+] 'z'", r#"number ::= [0-9]+ [+Ee] "z""#),
        ("line ::= 'a'+ [ #xD ] #xA", r#"line ::= "a"+ #xD? #xA"#),
        ("space ::= 'a' [ #x9 #xA ]+", r#"space ::= "a" [#x9-#xA]+"#),
        ("pair ::= x-y 'k'+ a-c\nx-y ::= 'q'", r#"pair ::= x_y "k"+ [a-c]; x_y ::= "q""#),
        (
            "product ::= x { (*|/) x }\nsigns ::= /* | */ | //",
            r#"product ::= x ( ( "*" | "/" ) x )*; signs ::= "/*" | "*/" | "//""#,
        ),
    ]);
    let late_head = format!("pair ::= x-y 'k'+\n{}x-y ::= 'q'\n", "/* far apart */\n".repeat(3000));
    assert!(reading(&late_head).ends_with("(ambiguous-notation)"));
}

#[test]
fn a_wrapped_line_may_have_keywords_that_are_common_words() {
    check(&[
        (
            "<decl> ::= type <id> { , <id> }\n    is array <id> of <id>\n  | <id>\n<id> ::= a",
            r#"decl ::= type id ( "," id )* is array id of id | id; id ::= a"#,
        ),
        (
            "<decl> ::= <id> { , <id> }\n    where <id> is one of few\n<id> ::= a",
            r#"decl ::= id ( "," id )*; id ::= a (ignored-text)"#,
        ),
    ]);
}

#[test]
fn layouts_that_need_no_remark() {
    check(&[
        ("list ::\n  item { ',' item }\nitem :: 'x'", r#"list ::= item ( "," item )*; item ::= "x""#),
        (
            "<list> ::= 'x'+ <list>\n  | 'y'  ; nothing more to read",
            r#"list ::= "x"+ list | "y" /* nothing more to read */"#,
        ),
        (
            "top ::= 'if' top\n  [ 'else' top ]\nrest ::= 'a' | 'b'",
            r#"top ::= "if" top ( "else" top )?; rest ::= "a" | "b""#,
        ),
        (
            "top = { item };\nbit = 'a' | 'b' | 'c' | 'd' | 'e';\nx = y;\nz = w;",
            r#"top ::= item*; bit ::= "a" | "b" | "c" | "d" | "e"; x ::= y; z ::= w"#,
        ),
        (
            "<loops> ::= <loop> { , <loop> }\n<loop> ::= loop x",
            r#"loops ::= loop ( "," loop )*; loop ::= "loop" x"#,
        ),
    ]);
}

#[test]
fn a_bar_before_most_rules_is_decoration() {
    let text = "top ::=\n  | item+\nitem ::=\n  | 'a'\n  | last\nlast ::=\n  | 'b'\n";
    assert!(
        reading(text).starts_with(r#"top ::= item+; item ::= "a" | last; last ::= "b""#),
        "{}",
        reading(text)
    );
}

#[test]
fn a_name_without_a_rule_is_a_token_unless_it_looks_misspelt() {
    check(&[
        ("call ::= identifier '(' call* ')'", r#"call ::= identifier "(" call* ")""#),
        (
            "block ::= '{' statment* '}'\nstatement ::= 'go'",
            r#"block ::= "{" statment* "}"; statement ::= "go" (undefined-symbol)"#,
        ),
    ]);
}

#[test]
fn what_may_mean_something_else_is_a_doubt() {
    for text in [
        "call ::= commas(call) 'x'*",
        "text ::= '\"' some visible mark '\"' text?",
        "list ::= 'x' list? | nothing",
        "tree ::= ( tree ) | 'x'+",
        "flag ::= '-' [abc]",
        "top ::= 'a'+ | 'b' |\n  | 'c'",
        "sum ::= [0-9]+ [x+y] 'z'",
        "int ::= [ '-' ] '1' [ '0'..'9' ]",
        "<list> ::= a { , a } // | b",
        "list ::= // never empty\n  | 'a'+\n  | 'b'",
        "list ::= /* the items */\n  | 'a'+\n  | 'b'",
        r"escape ::= '\' 'n'+ | '\\'",
        "<list> ::= x { , x } | y  ; one more word",
        "args ::= ( Name Comma ? )* Name*",
        "term ::= sign 'n'+\nsign ::= // all unary operators",
        "let ::= 'let'+ name? name ? name value ? ';'\nname ::= 'n'\nvalue ::= 'v'",
        "step ::= first\n  second\nfirst ::= 'a'+\nsecond ::= 'b' | 'c'",
    ] {
        assert!(reading(text).ends_with("(ambiguous-notation)"), "{text:?}: {}", reading(text));
    }
}

#[test]
fn angle_brackets_hold_a_sign_or_a_head_of_several_words() {
    check(&[
        (
            "list -> ( <id> | <num> ) more <;>\nmore -> <,> ( <id> | <num> ) | <(> list <)> | <*>",
            r#"list ::= ( <id> | <num> ) more "<;>"; more ::= "<,>" ( <id> | <num> ) | "<(>" list "<)>" | "<*>""#,
        ),
        (
            "plan = <first step> END NL ;\nfirst step = 'go' { <place name> } ;\nplace name = 'a' | 'b' ;",
            r#"plan ::= first_step END NL; first_step ::= "go" place_name*; place_name ::= "a" | "b""#,
        ),
    ]);
}

#[test]
fn descriptions_may_follow_an_operand_or_be_an_address() {
    check(&[
        ("text ::= 'q' ? UTF-8 text ? | 'a'+ 'b'* 'c'?", r#"text ::= "q" ? UTF-8 text ? | "a"+ "b"* "c"?"#),
        ("text ::= 'q' ? Name Comma ? | 'a' +", r#"text ::= "q"? Name Comma? | "a"+"#),
        ("text ::= [http://example.org/spec#Char]+", "text ::= ? http://example.org/spec#Char ?+"),
        ("text ::= 'a' [http://example.org/a#b]", r#"text ::= "a" ? http://example.org/a#b ?"#),
    ]);
}

#[test]
fn signs_that_are_no_operators_where_they_stand() {
    check(&[
        ("name ::= 'a' ^[a-z]+(_[a-z])?$ 'b'", r#"name ::= "a" [a-z]+ ( "_" [a-z] )? "b""#),
        ("int ::= [-]?[0-9]+", r"int ::= [#x2D]? [0-9]+"),
        ("name ::= ^[a-z]+$|^[0-9]+$", "name ::= [a-z]+ | [0-9]+"),
        ("name ::= 'a'+ (* was: (. count++; .)\n *)", r#"name ::= "a"+"#),
        ("text ::= ''' { [^a'] } '''", r#"text ::= "'" [^'a]* "'""#),
        (r#"name ::= 'a'+ | ?r"[a?^]"?"#, r#"name ::= "a"+ | ?r"[a?^]"?"#),
        ("! The list\nlist ::= item+\n! One item\nitem ::= 'a'", r#"list ::= item+; item ::= "a""#),
    ]);
}

#[test]
fn a_token_is_taken_for_a_head_only_on_good_grounds() {
    let is_suspect = |text: &str| reading(text).contains("(undefined-symbol)");
    let tail = "short_sum ::= 'n' ( '+' 'n' )*";
    assert!(is_suspect(&format!("top ::= 'x' shortest_sum\n{tail}")));
    assert!(!is_suspect("top ::= 'x'+ block_comment\nline_comment ::= '#' 'c'*"));
    assert!(!is_suspect(&format!("top ::= short_sum shortest_sum\n{tail}")));
    assert!(!is_suspect(
        "top ::= BRACEL+ BRACKETL BRACKETR\nBRACEL ::= '{'   BRACKETL ::= '('\nBRACKETR ::= ')'"
    ));
}

#[test]
fn a_lone_word_or_sign_may_be_the_empty_body() {
    let is_asked = |text: &str| reading(text).ends_with("(ambiguous-notation)");
    assert!(is_asked("sum -> NUM ( PLUS | MINUS )* rest\nrest -> PLUS NUM rest | NULL"));
    assert!(!is_asked("value -> TRUE | NULL | OPEN ( value | NUM )* CLOSE"));
    assert!(!is_asked("value ::= NULL | number | '(' value ')'\nnumber ::= [0-9]+"));
    assert!(is_asked("sum -> NUM ( PLUS | MINUS )* rest\nrest -> PLUS NUM rest | $"));
    assert!(!is_asked("sum -> NUM ( sign NUM )*\nsign -> + | & | is not"));
    assert!(is_asked("sum -> ( sum | NUM )+ | MINUS sum %prec SIGN"));
    check(&[(
        "/* cfgls: empty=$ */\nlist -> 'a'+ more\nmore -> $ | list",
        r#"list ::= "a"+ more; more ::= "" | list"#,
    )]);
}

#[test]
fn a_broken_alternative_leaves_the_rest_of_its_rule() {
    for broken in ["( 'b' value", "'b' ] value", "'b value"] {
        let text = format!("value ::= 'a'+\n  | {broken}\n  | other\nother ::= 'c'\n");
        let analysis = Analysis::of_text(&text).unwrap();
        let diagnostics = analysis.diagnostics(&Severities::default(), usize::MAX).0;
        let codes: Vec<_> = diagnostics.iter().map(|found| found.code.name()).collect();
        assert_eq!(codes, ["syntax-error", "unit-production"], "{text}");
    }
}

#[test]
fn pins_choose_the_format() {
    let productions = |pin: &str| super::notation::reading(&format!("# cfgls: {pin}\nSt -> x {{ , x }}"));
    assert_eq!(productions("format=plain terminals={"), "St: [x] [{] [,] [x] [}]");
    assert_eq!(productions("terminals={"), "St: [x] [{] [,] [x] [}]");
    assert_eq!(productions("format=ebnf"), "St_list: [,] [x] St_list; St_list:; St: [x] St_list");
}

#[test]
fn a_typeset_star_repeats_in_ebnf_and_is_asked_about_in_plain_rules() {
    check(&[
        (
            "sum ::= term ( '+' term )∗ end∗\nterm ::= 'a'\nend ::= ';'",
            r#"sum ::= term ( "+" term )* end*; term ::= "a"; end ::= ";""#,
        ),
        (
            "sum -> term (( ∗ | / ) term)∗ (done term)?\nterm -> n ∗ n | n∗n",
            r#"sum ::= term ( ( "∗" | "/" ) term )* ( done term )?; term ::= n "∗" n | n "∗" n"#,
        ),
    ]);
    for text in [
        "list -> item item∗\nitem -> a b",
        "list -> ( item x )∗\nitem -> a b",
        "<list> ::= <item>∗\n<item> ::= a b",
        "list -> item item∗ | item\nitem -> 'a'",
        "list -> 'a'∗ | 'b'",
    ] {
        assert!(reading(text).contains("(ambiguous-notation)"), "{text:?}: {}", reading(text));
        let pinned = reading(&format!("# cfgls: format=ebnf\n{text}"));
        assert!(pinned.contains('*') && !pinned.ends_with(')'), "{pinned}");
    }
    assert!(!reading("sum -> sum ∗ term | term∗term\nterm -> a b").contains("ambiguous"));
}
