//! Actions and editing features in EBNF.

use grammar_ide::{Analysis, Severities, Span, apply};

use super::actions::{applied, check, check_not_offered};
use super::marked;

#[test]
fn one_construct_becomes_a_rule() {
    check(
        "Write `item*` as a rule",
        "list ::= '(' it$0em* ')' item?\nitem ::= 'x'\n",
        "list ::= '(' item_list ')' item?\nitem_list ::= item item_list | ''\nitem ::= 'x'\n",
    );
}

#[test]
fn rules_become_constructs_in_the_files_own_dialect() {
    let repetition = "Write `items` as a repetition";
    check(
        repetition,
        "top ::= items 'e'?\n$0items ::= 'x' items | ''\n",
        "top ::= items 'e'?\nitems ::= 'x'*\n",
    );
    check(
        repetition,
        "top = items, [ 'e' ] ;\n$0items = items, ',', 'x' | 'x' ;\n",
        "top = items, [ 'e' ] ;\nitems = 'x', { ',', 'x' } ;\n",
    );
    check(
        "Write `sign` as an option",
        "top ::= sign 'n'+\n$0sign ::= '+' | '-' | ''\n",
        "top ::= sign 'n'+\nsign ::= ( '+' | '-' )?\n",
    );
    check_not_offered(repetition, "top ::= items 'e'?\n$0items ::= 'x' items 'y' | ''\n");
    check_not_offered(repetition, "$0items -> 'x' items | ''\n");
}

#[test]
fn a_repetition_of_something_nullable_is_tightened() {
    check("Repeat only", "top ::= 'a' ( $0'x'? )*\n", "top ::= 'a' 'x'*\n");
}

#[test]
fn a_branch_goes_with_the_bar_on_its_own_line() {
    let dead = "$0dead ::= 'd' dead\n";
    for (before, after) in [
        ("( 'a' | dead | 'b' )*", "( 'a' | 'b' )*"),
        ("(\n  'a' |  # one\n  dead |\n  'b'  # two\n)*", "(\n  'a' |  # one\n  'b'  # two\n)*"),
        ("(\n  'a'  # one\n  | 'b'\n  | dead\n)*", "(\n  'a'  # one\n  | 'b'\n)*"),
    ] {
        check(
            "Remove the useless symbol",
            &format!("top ::= {before}\n{dead}"),
            &format!("top ::= {after}\n"),
        );
    }
}

#[test]
fn no_feature_shows_a_helper() {
    let text =
        "call ::= name '(' ( call ( ',' call )* )? ')' ( name? )* ( loop | 'x' )\nloop ::= ( '<' loop )+\n";
    let analysis = Analysis::of_text(text).unwrap();
    let diagnostics = analysis.diagnostics(&Severities::default(), usize::MAX).0;
    assert!(diagnostics.iter().any(|found| found.message.contains("`( name? )*`")), "{diagnostics:#?}");
    let mut shown = format!("{diagnostics:?} {:?}", analysis.definitions(""));
    for offset in 0..text.len() as u32 {
        shown += &format!("{:?} {:?}", analysis.hover(offset, true), analysis.completions(offset));
    }
    assert!(["_list", "_opt", "_group"].iter().all(|suffix| !shown.contains(suffix)), "{shown}");
}

#[test]
fn rename_and_colours_reach_into_constructs() {
    let (text, analysis, cursor) = marked("top = { [ $0my item ], 'x' }, 2 * my item ;\nmy item = 'y' ;");
    assert_eq!(
        apply(&text, &analysis.rename(cursor.start, "part").unwrap()),
        text.replace("my item", "part")
    );
    let highlights = analysis.highlights(Span::new(0, text.len()));
    assert_eq!(highlights.iter().filter(|found| found.span.of(&text) == "my item").count(), 3);
}

#[test]
fn formatting_moves_wrapped_lines_with_their_alternative() {
    let text = "a ::= ( 'x'\n      | longer /* one\n         two */ )*\nlonger ::= 'y' (\n  'z' )?\n";
    let expected =
        "a      ::= ( 'x'\n           | longer /* one\n         two */ )*\nlonger ::= 'y' (\n  'z' )?\n";
    assert_eq!(apply(text, &Analysis::of_text(text).unwrap().format().unwrap()), expected);
}

#[test]
fn useless_rules_stay_while_the_first_rule_reaches_little() {
    let chain: String = (1..8).map(|index| format!("part{index} ::= 'x'* part{}\n", index + 1)).collect();
    let text = format!("$0digit ::= [0-9]\n{chain}part8 ::= digit+\n");
    check_not_offered("Remove useless", &text);
    assert!(applied("Remove useless", &format!("/* cfgls: start=digit */\n{text}")).is_some());
}
