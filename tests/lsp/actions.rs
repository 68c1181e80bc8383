use serde_json::{Value, json};

use crate::support::client::{Client, URI, able, apply, range};

const TEXT: &str = "S -> '😀' A | '😀' Dead # 😀\r\nA -> 'a'\r\nDead -> Dead\r\n";
const CLEANED: &str = "S -> '😀' A # 😀\r\nA -> 'a'\r\n";
const TITLE: &str = "Remove useless symbols";

fn top() -> Value {
    range([0, 0], [0, 0])
}

#[test]
fn an_edit_is_computed_on_resolve_and_refused_when_stale() {
    let mut client = Client::editing(able(), TEXT);
    let action = client.action(top(), TITLE);
    assert_eq!((&action["kind"], action.get("edit")), (&json!("refactor.rewrite.remove-useless"), None));
    let change =
        client.request("codeAction/resolve", action.clone())["result"]["edit"]["documentChanges"][0].take();
    assert_eq!(
        (apply(TEXT, &change["edits"]).as_str(), &change["textDocument"]["version"]),
        (CLEANED, &json!(1))
    );
    client.change(top(), "# new\r\n");
    assert_eq!(client.request("codeAction/resolve", action)["error"]["code"], -32801);
}

#[test]
fn kinds_match_by_dotted_prefix_and_fixes_name_their_diagnostic() {
    let mut client = Client::editing(able(), TEXT);
    let diagnostics = client.diagnostics();
    let mut list = |only: &str| {
        let context = json!({ "diagnostics": diagnostics, "only": [only] });
        client
            .ask("textDocument/codeAction", json!({ "range": range([2, 0], [2, 0]), "context": context }))
            .as_array()
            .unwrap()
            .clone()
    };
    assert_eq!(list("refactor.rewrite.cnf").len(), 1);
    assert_eq!(list("refactor.rew").len(), 0);
    assert!(list("refactor").iter().all(|action| action["kind"].as_str().unwrap().starts_with("refactor.")));
    assert_eq!(list("quickfix")[0]["diagnostics"][0]["code"], "non-generating");
}

#[test]
fn a_client_that_cannot_resolve_gets_the_edit_or_a_command() {
    let literals =
        json!({ "codeAction": { "codeActionLiteralSupport": { "codeActionKind": { "valueSet": [] } } } });
    let mut client =
        Client::editing(json!({ "textDocument": literals, "workspace": { "applyEdit": true } }), TEXT);
    assert_eq!(apply(TEXT, &client.action(top(), TITLE)["edit"]["changes"][URI]), CLEANED);

    let padding: String = (0..200).map(|index| format!("A -> 'a{index}'\r\n")).collect();
    client.open(&format!("{TEXT}{padding}"));
    let command = client.action(top(), TITLE)["command"].take();
    let id = client.begin("workspace/executeCommand", command);
    let edit = client.serve("workspace/applyEdit", json!({ "applied": true }));
    assert_eq!(
        apply(&format!("{TEXT}{padding}"), &edit["edit"]["changes"][URI]),
        format!("{CLEANED}{padding}")
    );
    assert!(client.response(id).get("error").is_none());

    let mut client = Client::editing(json!({ "workspace": { "applyEdit": true } }), TEXT);
    assert_eq!(client.action(top(), TITLE)["command"], "cfgls.applyAction");
}

#[test]
fn a_weighted_grammar_says_why_an_action_is_disabled() {
    let mut client = Client::editing(able(), "S -> S 'a' [0.5] | 'b' [0.5]\n");
    assert_eq!(
        client.action(top(), "Remove left recursion")["disabled"]["reason"],
        "it would make the weights wrong, since cfgls has no form of this rewrite that keeps each sentence's probability"
    );
}

#[test]
fn long_work_shows_progress_and_stops_when_cancelled() {
    let mut client = Client::editing(able(), "S → aSa | bSb | a | b | ε\n");
    let params = json!({ "textDocument": { "uri": URI }, "sentence": "a".repeat(50_000) });
    let id = client.begin("cfgls/parse", params);
    client.notify("$/cancelRequest", json!({ "id": id }));
    assert_eq!(client.response(id)["error"]["code"], -32800);

    // Counting the trees of this sentence takes seconds of big-number arithmetic.
    client.open("S → SS | a\n");
    let id =
        client.begin("cfgls/parse", json!({ "textDocument": { "uri": URI }, "sentence": "a".repeat(480) }));
    let token = client.serve("window/workDoneProgress/create", Value::Null)["token"].take();
    client.wait_for(|message| message["params"]["value"]["kind"] == "begin");
    client.notify("window/workDoneProgress/cancel", json!({ "token": token }));
    assert_eq!(client.response(id)["error"]["code"], -32800);
    client.wait_for(|message| message["params"]["value"]["kind"] == "end");
}
