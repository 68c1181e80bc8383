//! Clients that offer less than VS Code does, or that say more.

use serde_json::{Value, json};
use tower_lsp::lsp_types::Url;

use crate::support::client::{Client, able, range};
use crate::support::command::folder_with;

const NULLABLE: &str = "S -> a S | ε\n";

fn set(client: &mut Client, settings: Value) {
    client.notify("workspace/didChangeConfiguration", json!({ "settings": settings }));
}

fn symbols(client: &mut Client) -> Vec<String> {
    let found = client.request("workspace/symbol", json!({ "query": "" }))["result"].take();
    found.as_array().unwrap().iter().map(|symbol| symbol["name"].as_str().unwrap().to_owned()).collect()
}

#[test]
fn an_unknown_dollar_request_is_answered() {
    let mut client = Client::editing(able(), NULLABLE);
    assert_eq!(client.request("$/unheardOf", json!({}))["error"]["code"], -32601);
}

#[test]
fn a_client_that_cannot_be_told_to_pull_again_gets_pushes() {
    let mut client = Client::editing(json!({ "textDocument": { "diagnostic": {} } }), NULLABLE);
    assert!(client.capabilities.get("diagnosticProvider").is_none());
    assert_eq!(client.diagnostics().len(), 1);
    set(&mut client, json!({ "cfgls": { "diagnostics": { "nullable": "off" } } }));
    assert_eq!(client.diagnostics().len(), 0);
}

#[test]
fn empty_settings_fall_back_on_the_initialization_options() {
    let level = |name| json!({ "diagnostics": { "nullable": name } });
    let mut client = Client::start(json!({ "capabilities": {}, "initializationOptions": level("error") }));
    client.open(NULLABLE);
    assert_eq!(client.diagnostics()[0]["severity"], 1);
    for empty in [Value::Null, json!({}), json!({ "cfgls": null })] {
        set(&mut client, json!({ "cfgls": level("hint") }));
        assert_eq!(client.diagnostics()[0]["severity"], 4);
        set(&mut client, empty);
        assert_eq!(client.diagnostics()[0]["severity"], 1);
    }
}

#[test]
fn workspace_symbols_follow_the_folders_and_pass_over_copies() {
    let (first, second) =
        (folder_with(&[("a.cfg", "Now -> 'a'\n")]), folder_with(&[("b.cfg", "Added -> 'b'\n")]));
    let uri = |folder: &tempfile::TempDir| Url::from_file_path(folder.path()).unwrap();
    let mut client = Client::start(json!({ "capabilities": {}, "rootUri": uri(&first) }));
    let copy = format!("git:{}/a.cfg?HEAD", uri(&first).path());
    let document = json!({ "uri": copy, "languageId": "cfg", "version": 1, "text": "Before -> 'a'\n" });
    client.notify("textDocument/didOpen", json!({ "textDocument": document }));
    assert_eq!(symbols(&mut client), ["Now"]);

    let folder = |folder| json!([{ "uri": uri(folder), "name": "grammars" }]);
    let event = json!({ "added": folder(&second), "removed": folder(&first) });
    client.notify("workspace/didChangeWorkspaceFolders", json!({ "event": event }));
    assert_eq!(symbols(&mut client), ["Added"]);
}

#[test]
fn a_client_without_apply_edit_is_never_asked_to() {
    let mut client = Client::editing(json!({ "workspace": { "applyEdit": true } }), "S -> a b\nU -> u\n");
    let command = client.action(range([0, 0], [0, 0]), "Remove useless symbols");
    let mut client = Client::editing(json!({}), "S -> a b\nU -> u\n");
    assert!(client.request("workspace/executeCommand", command).get("error").is_some());
    assert!(client.backlog.iter().all(|message| message["method"] != "workspace/applyEdit"));
}

#[cfg(windows)]
#[test]
fn a_drive_spelled_as_vs_code_does_is_the_same_drive() {
    let folder = folder_with(&[("open.cfg", "Old -> 'a'\r\n"), ("shut.cfg", "Shut -> 'b'\r\n")]);
    let plain = Url::from_file_path(folder.path()).unwrap();
    let root = format!("file:///{}%3A{}", plain.path()[1..2].to_lowercase(), &plain.path()[3..]);
    let uri = format!("{root}/open.cfg");
    let mut client = Client::start(json!({ "capabilities": {}, "rootUri": root }));
    let document = json!({ "uri": uri, "languageId": "cfg", "version": 1, "text": "New -> 'a'\r\n" });
    client.notify("textDocument/didOpen", json!({ "textDocument": document }));
    let published = client.wait_for(|message| message["method"] == "textDocument/publishDiagnostics");
    assert_eq!(published["params"]["uri"], uri);
    assert_eq!(symbols(&mut client), ["New", "Shut"]);
}
