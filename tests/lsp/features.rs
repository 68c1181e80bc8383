use serde_json::{Value, json};

use crate::support::client::{Client, able, apply, range};
use crate::support::command::folder_with;

const TEXT: &str = "# one\n# two\nS → aSb | A\nA → ε\n  | cA\nA → d\nB → b\n-> oops\n";

fn ranges(list: &Value) -> Vec<Value> {
    list.as_array().unwrap().iter().map(|item| item["range"].clone()).collect()
}

#[test]
fn navigation_works_inside_compact_bodies_beside_a_syntax_error() {
    let mut client = Client::editing(able(), TEXT);
    assert_eq!(
        ranges(&client.ask_at("textDocument/definition", 2, 10)),
        [range([3, 0], [3, 1]), range([5, 0], [5, 1])]
    );
    assert_eq!(
        ranges(&client.ask_at("textDocument/references", 2, 5)),
        [range([2, 0], [2, 1]), range([2, 5], [2, 6])]
    );
    assert_eq!(
        ranges(&client.ask_at("textDocument/documentHighlight", 6, 4)),
        [range([2, 6], [2, 7]), range([6, 4], [6, 5])]
    );
    let outline = client.ask("textDocument/documentSymbol", json!({}));
    assert_eq!(
        (&outline[1]["name"], &outline[1]["detail"], &outline[1]["range"]),
        (&json!("A"), &json!("3 alternatives"), &range([3, 0], [5, 5]))
    );
    let folds =
        json!([{ "startLine": 3, "endLine": 5 }, { "startLine": 0, "endLine": 1, "kind": "comment" }]);
    assert_eq!(client.ask("textDocument/foldingRange", json!({})), folds);
    let selection =
        client.ask("textDocument/selectionRange", json!({ "positions": [{ "line": 2, "character": 5 }] }));
    assert_eq!(
        (&selection[0]["range"], &selection[0]["parent"]["range"]),
        (&range([2, 5], [2, 6]), &range([2, 4], [2, 7]))
    );
}

#[test]
fn a_plain_client_gets_plain_answers() {
    let mut client = Client::editing(json!({}), TEXT);
    let hover = client.ask_at("textDocument/hover", 3, 0)["contents"].take();
    assert_eq!(hover["kind"], "plaintext");
    assert!(hover["value"].as_str().unwrap().contains("Nullable: A ⇒ ε"));
    assert_eq!(
        client.ask("textDocument/documentSymbol", json!({}))[0]["location"]["range"],
        range([2, 0], [2, 11])
    );
    assert_eq!(client.capabilities["renameProvider"], true);
}

#[test]
fn tokens_and_hints_show_the_reading() {
    let mut client = Client::editing(able(), "/* 😀\n*/\nS → aS | ε\nB → B\n");
    let data = client.ask("textDocument/semanticTokens/full", json!({}))["data"].take();
    let legend = client.capabilities["semanticTokensProvider"]["legend"].clone();
    let tokens = data.as_array().unwrap().chunks(5).map(|token| {
        let number = |index: usize| token[index].as_u64().unwrap() as usize;
        let modifiers = (0..4)
            .filter(|bit| number(4) >> bit & 1 == 1)
            .map(|bit| format!(".{}", legend["tokenModifiers"][bit].as_str().unwrap()));
        format!(
            "{}:{}+{} {}{}",
            number(0),
            number(1),
            number(2),
            legend["tokenTypes"][number(3)].as_str().unwrap(),
            modifiers.collect::<String>()
        )
    });
    let expected = "0:0+5 comment, 1:0+2 comment, 1:0+1 type.definition.nullable.start, 0:2+1 operator, 0:2+1 string, \
        0:1+1 type.nullable.start, 0:4+1 keyword, 1:0+1 type.definition.useless, 0:2+1 operator, 0:2+1 type.useless";
    assert_eq!(tokens.collect::<Vec<_>>().join(", "), expected);
    let hints = client.ask("textDocument/inlayHint", json!({ "range": range([0, 0], [9, 0]) }));
    assert_eq!(
        hints,
        json!([{ "position": { "line": 2, "character": 6 }, "label": "ᵋ", "tooltip": "nullable: S ⇒ ε" }])
    );
}

#[test]
fn rename_and_formatting_edit_the_text() {
    let text = "%start only\nonly->'only'  only|'x'\n";
    let mut client = Client::editing(able(), text);
    assert_eq!(client.ask_at("textDocument/prepareRename", 1, 2), range([1, 0], [1, 4]));
    let mut rename = |name: &str| {
        client.try_ask(
            "textDocument/rename",
            json!({ "position": { "line": 1, "character": 0 }, "newName": name }),
        )
    };
    assert_eq!(
        apply(text, &rename("just")["result"]["documentChanges"][0]["edits"]),
        "%start just\njust->'only'  just|'x'\n"
    );
    assert!(rename("a b")["error"]["message"].as_str().unwrap().contains("is not a name"));
    let edits =
        client.ask("textDocument/formatting", json!({ "options": { "tabSize": 4, "insertSpaces": true } }));
    assert_eq!(apply(text, &edits), "%start only\nonly -> 'only' only | 'x'\n");
}

#[test]
fn workspace_symbols_cover_closed_files_but_not_configuration() {
    let folder = folder_with(&[("sub/a.cfg", "NounPhrase -> 'it'\n"), ("setup.cfg", "[x]\nno_place = 1\n")]);
    let root = tower_lsp::lsp_types::Url::from_file_path(folder.path()).unwrap();
    let mut client = Client::start(json!({ "capabilities": {}, "rootUri": root }));
    client.open("NP -> 'a'\nVerb -> 'b'\n");
    let symbols = client.request("workspace/symbol", json!({ "query": "np" }))["result"].take();
    assert_eq!(
        symbols.as_array().unwrap().iter().map(|symbol| symbol["name"].as_str().unwrap()).collect::<Vec<_>>(),
        ["NP", "NounPhrase"]
    );
}

#[test]
fn the_servers_own_requests_answer() {
    let mut client = Client::editing(able(), "E -> E + E | n\n");
    assert_eq!(client.ask("cfgls/reading", json!({}))["family"], "spaced");
    assert_eq!(client.ask("cfgls/parse", json!({ "sentence": "n + n + n" }))["count"], "2");
    assert_eq!(client.ask("cfgls/generate", json!({ "count": 2 })), json!(["n", "n + n"]));
    assert_eq!(client.ask("cfgls/ambiguity", json!({}))["trees"].as_array().unwrap().len(), 2);
    assert_eq!(
        client.ask("cfgls/compare", json!({ "otherName": "it", "otherText": "E -> n + E | n" }))["found"],
        false
    );
    let mut form = |name: &str| client.ask("cfgls/form", json!({ "name": name }));
    assert_eq!(form("simplify"), json!({ "holds": true, "summary": "simplified" }));
    assert_eq!(
        form("cnf"),
        json!({ "holds": false, "summary": "not in Chomsky normal form: `E → E + E` on line 1" })
    );
    assert_eq!(client.ask("cfgls/graph", json!({}))["edges"], json!([[0, 0]]));
    let edits = client.ask("cfgls/transform", json!({ "name": "remove-left-recursion" }))["edits"].take();
    assert_eq!(apply("E -> E + E | n\n", &edits), "E -> n E'\nE' -> + E E' | ε\n");
}

#[test]
fn the_diagram_is_that_of_the_rule_at_the_cursor() {
    let mut client = Client::editing(able(), "list ::= item ( ',' item )*\n\nitem ::= 'x' | '(' list ')'\n");
    let diagram = client.ask_at("cfgls/diagram", 2, 12);
    assert_eq!((&diagram["name"], &diagram["targets"]), (&json!("item"), &json!([range([0, 0], [0, 4])])));
    assert!(diagram["svg"].as_str().unwrap().contains("href=\"#0\""));
}

#[test]
fn the_ending_of_a_uri_tells_the_format() {
    let mut client = Client::start(json!({ "capabilities": able() }));
    let document =
        json!({ "uri": "file:///a.gbnf", "languageId": "cfg", "version": 1, "text": "root ::= \"ab\"" });
    client.notify("textDocument/didOpen", json!({ "textDocument": document }));
    let mut params = json!({ "otherName": "the old one", "otherFile": "a.gbnf", "otherText": "x ::= \"b\"\nroot ::= \"a\" x" });
    params["textDocument"] = json!({ "uri": "file:///a.gbnf" });
    assert_eq!(client.request("cfgls/reading", params.clone())["result"]["family"], "gbnf");
    assert_eq!(client.request("cfgls/compare", params)["result"]["found"], false);
}
