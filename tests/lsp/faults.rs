use serde_json::{Value, json};

use crate::support::client::{Client, URI, able, range};

fn assert_serving(client: &mut Client) {
    assert_eq!(client.ask("cfgls/reading", json!({}))["start"], "S");
}

fn editing() -> Client {
    Client::editing(able(), "S -> 'a' S | 'b'\n")
}

#[test]
fn malformed_bodies_get_errors() {
    let mut client = editing();
    for (body, code) in [
        ("{not json", -32700),
        ("", -32700),
        ("[1]", -32600),
        (r#"{"method":5}"#, -32600),
        (&"[".repeat(100_000), -32700),
    ] {
        client.send_body(body);
        assert_eq!(client.wait_for(|message| message.get("error").is_some())["error"]["code"], code);
    }
    assert_eq!(client.request("textDocument/hover", json!({ "nonsense": 1 }))["error"]["code"], -32602);
    assert_eq!(client.request("no/such/method", json!({}))["error"]["code"], -32601);
    client.send_body(r#"{"jsonrpc":"2.0","id":999,"result":null}"#);
    assert_serving(&mut client);
}

#[test]
fn malformed_headers_are_skipped() {
    let mut client = editing();
    for junk in [
        &b"\xff\xfe junk\r\n\r\n"[..],
        b"Content-Length: many\r\n\r\n{}",
        b"Content-Length: -4\r\n\r\n",
        b"Content-Length: 99999999999999\r\n\r\n{}",
    ] {
        client.write(junk);
        assert_serving(&mut client);
    }
    let body = r#"{"jsonrpc":"2.0","id":77,"method":"workspace/symbol","params":{"query":""}}"#;
    client.write(format!("content-length:{}\r\nContent-Type: application/json\r\n\r\n{body}", body.len()));
    assert_eq!(client.response(77)["result"][0]["name"], "S");
}

#[test]
fn a_lone_surrogate_keeps_later_positions_right() {
    let mut client = Client::start(json!({ "capabilities": {} }));
    let document = format!(
        r#"{{"uri":"{URI}","languageId":"cfg","version":0,"text":"S -> '\ud83d\ud83d\ude00\\ud83d' Gone | 'x'"}}"#
    );
    client.send_body(&format!(
        r#"{{"jsonrpc":"2.0","method":"textDocument/didOpen","params":{{"textDocument":{document}}}}}"#
    ));
    assert_eq!(client.diagnostics()[0]["range"], range([0, 17], [0, 21]));
}

#[test]
fn an_unopened_document_gets_null() {
    let mut client = Client::start(json!({ "capabilities": {} }));
    client.change(range([0, 0], [0, 0]), "S -> a");
    assert_eq!(client.ask_at("textDocument/hover", 0, 0), Value::Null);
}

#[test]
fn a_burst_of_changes_and_requests_is_applied_in_order() {
    let mut client = Client::editing(able(), "S -> N0\n");
    let mut hovers = Vec::new();
    for index in 1..=10_000 {
        client.change(range([0, 5], [0, 99]), &format!("'x' N{index}"));
        if index % 10 == 0 {
            hovers.push((
                index,
                client.begin(
                    "textDocument/hover",
                    json!({ "textDocument": { "uri": URI }, "position": { "line": 0, "character": 10 } }),
                ),
            ));
        }
    }
    assert!(client.diagnostics().iter().any(|diagnostic| diagnostic["message"] == "`N10000` has no rule"));
    client.backlog.retain(|message| message.get("id").is_some());
    for (index, id) in hovers {
        assert!(
            client.response(id)["result"]["contents"]["value"]
                .as_str()
                .unwrap()
                .starts_with(&format!("`N{index}`"))
        );
    }
}

#[cfg(debug_assertions)]
#[test]
fn a_panic_gets_an_error_reply() {
    let mut client = editing();
    for uri in [URI, "file:///not-open.cfg"] {
        assert_eq!(
            client.request("cfgls/debug/panic", json!({ "textDocument": { "uri": uri } }))["error"]["code"],
            -32603
        );
    }
    assert_serving(&mut client);
}

#[test]
fn exit_ends_the_process_with_the_protocols_code_while_input_is_open() {
    for is_shut_down in [true, false] {
        let mut client = editing();
        if is_shut_down {
            assert_eq!(client.request("shutdown", Value::Null).get("result"), Some(&Value::Null));
        }
        client.notify("exit", Value::Null);
        let _input = client.process.stdin.take();
        assert_eq!(client.process.wait().unwrap().code(), Some(i32::from(!is_shut_down)));
    }
}

#[test]
fn the_server_ends_when_its_input_does() {
    assert_eq!(editing().process.wait().unwrap().code(), Some(1));
}

#[cfg(unix)]
#[test]
fn the_server_ends_when_its_editor_dies() {
    let mut editor = std::process::Command::new("sleep").arg("600").spawn().unwrap();
    let mut client = Client::start(json!({ "capabilities": {}, "processId": editor.id() }));
    editor.kill().and_then(|()| editor.wait()).unwrap();
    let _input = client.process.stdin.take();
    assert_eq!(client.process.wait().unwrap().code(), Some(1));
}
