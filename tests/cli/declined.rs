//! What is no context-free grammar, or is another tool's, gets one message and is never changed.

use serde_json::Value;

use crate::support::command::{cfgls_in, folder_with};

#[test]
fn each_is_named() {
    for (name, text, words) in [
        ("g.cfg", "L = { 0^i 1^j | i > j }\n", "set notation"),
        ("g.cfg", "S -> xSYZ | xyZ\nZY -> YZ\nyY -> yy\nyZ -> yz\n", "a head of several symbols"),
        (
            "g.y",
            "%token <int> INT\n%start <int> top\n%%\ntop:\n | a = INT b = top { a + b }\n | { 0 }\n",
            "Menhir",
        ),
        ("g.mly", "%token INT\n%start top\n%type <int> top\n%%\n(* all *)\ntop: INT { 0 } ;\n", "ocamlyacc"),
        ("g.txt", "grammar;\npub List: u8 = {\n    List \",\" Item => 1,\n    Item,\n};\n", "LALRPOP"),
        ("g.txt", "list -> item:+ {% id %}\nitem -> \"x\"\n", "nearley"),
        (
            "g.txt",
            "top\n = a:item b:top { return [a, b]; }\n / item\nitem\n = c:\"x\" {\nreturn c;\n}\n",
            "parsing expression",
        ),
        ("g.txt", "S AB\nA aA|\nB bB|c\n", "no arrow"),
        ("g.txt", "B bBcB\nB d\n", "no arrow"),
        ("g.lark", "start: pair+\npair: KEY -> key\n    | TEXT -> text\n", "Lark"),
        ("g.txt", "\"Start Symbol\" = <List>\nName = {Letter}+\n<List> ::= Name <List> | Name\n", "GOLD"),
        ("g.y", "%%\nList -> Vec<u8>:\n    List 'X' { $1 }\n  | { vec![] }\n  ;\n", "grmtools"),
        ("g.y", "%token_type {int}\nlist(A) ::= list(B) ITEM. { A = B; }\nlist ::= .\n", "Lemon"),
    ] {
        let folder = folder_with(&[(name, text)]);
        let found: Value =
            serde_json::from_str(&cfgls_in(folder.path(), &["check", "--format", "json", name]).out).unwrap();
        let [only] = &found.as_array().unwrap()[..] else { panic!("{text}: {found}") };
        assert_eq!(only["code"], "unsupported-notation", "{text}");
        assert!(only["message"].as_str().unwrap().contains(words), "{text}: {only}");
        assert_eq!(cfgls_in(folder.path(), &["transform", "simplify", "--write", name]).code, 2);
        assert_eq!(std::fs::read_to_string(folder.path().join(name)).unwrap(), text);
    }
}
