//! A minimal editor that talks to the real binary over standard I/O.

use std::collections::VecDeque;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use serde_json::{Value, json};

use super::command::BINARY;

pub(crate) const URI: &str = "file:///grammar.cfg";
/// Only a hang takes this long.
const PATIENCE: Duration = Duration::from_secs(120);

pub(crate) struct Client {
    pub(crate) process: Child,
    pub(crate) capabilities: Value,
    /// Messages that arrived while another was awaited.
    pub(crate) backlog: VecDeque<Value>,
    inbox: Receiver<Value>,
    last_id: u64,
    pub(crate) version: u64,
}

pub(crate) fn range(start: [i64; 2], end: [i64; 2]) -> Value {
    json!({ "start": { "line": start[0], "character": start[1] }, "end": { "line": end[0], "character": end[1] } })
}

pub(crate) fn able() -> Value {
    json!({
        "textDocument": {
            "hover": { "contentFormat": ["markdown"] },
            "publishDiagnostics": { "relatedInformation": true, "tagSupport": { "valueSet": [1] } },
            "documentSymbol": { "hierarchicalDocumentSymbolSupport": true },
            "rename": { "prepareSupport": true },
            "codeAction": {
                "codeActionLiteralSupport": { "codeActionKind": { "valueSet": [] } },
                "resolveSupport": { "properties": ["edit"] },
                "disabledSupport": true,
            },
        },
        "workspace": { "applyEdit": true, "workspaceEdit": { "documentChanges": true } },
        "window": { "workDoneProgress": true },
    })
}

impl Client {
    pub(crate) fn start(params: Value) -> Self {
        let mut process = Command::new(BINARY)
            .arg("--stdio")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        let mut output = BufReader::new(process.stdout.take().unwrap());
        let (sender, inbox) = mpsc::channel();
        std::thread::spawn(move || -> Option<()> {
            loop {
                let mut header = String::new();
                output.read_line(&mut header).and_then(|_| output.read_line(&mut header)).ok()?;
                let mut body = vec![0; header.strip_prefix("Content-Length: ")?.trim().parse().ok()?];
                output.read_exact(&mut body).ok()?;
                sender.send(serde_json::from_slice(&body).ok()?).ok()?;
            }
        });
        let mut client = Self {
            process,
            capabilities: Value::Null,
            backlog: VecDeque::new(),
            inbox,
            last_id: 0,
            version: 0,
        };
        client.capabilities = client.request("initialize", params)["result"]["capabilities"].take();
        client.notify("initialized", json!({}));
        client
    }

    pub(crate) fn editing(capabilities: Value, text: &str) -> Self {
        let mut client = Self::start(json!({ "capabilities": capabilities }));
        client.open(text);
        client
    }

    pub(crate) fn write(&mut self, bytes: impl AsRef<[u8]>) {
        self.process.stdin.as_mut().unwrap().write_all(bytes.as_ref()).unwrap();
    }

    pub(crate) fn send_body(&mut self, body: &str) {
        self.write(format!("Content-Length: {}\r\n\r\n{body}", body.len()));
    }

    pub(crate) fn notify(&mut self, method: &str, params: Value) {
        self.send_body(&json!({ "jsonrpc": "2.0", "method": method, "params": params }).to_string());
    }

    pub(crate) fn begin(&mut self, method: &str, params: Value) -> u64 {
        self.last_id += 1;
        self.send_body(
            &json!({ "jsonrpc": "2.0", "id": self.last_id, "method": method, "params": params }).to_string(),
        );
        self.last_id
    }

    pub(crate) fn wait_for(&mut self, is_wanted: impl Fn(&Value) -> bool) -> Value {
        if let Some(index) = self.backlog.iter().position(&is_wanted) {
            return self.backlog.remove(index).unwrap();
        }
        loop {
            match self.inbox.recv_timeout(PATIENCE).expect("the server went quiet") {
                message if is_wanted(&message) => return message,
                message => self.backlog.push_back(message),
            }
        }
    }

    pub(crate) fn response(&mut self, id: u64) -> Value {
        self.wait_for(|message| message["id"] == id && message.get("method").is_none())
    }

    pub(crate) fn request(&mut self, method: &str, params: Value) -> Value {
        let id = self.begin(method, params);
        self.response(id)
    }

    /// Waits for a request of the server's, answers it, and returns its parameters.
    pub(crate) fn serve(&mut self, method: &str, result: Value) -> Value {
        let mut request = self.wait_for(|message| message["method"] == method);
        self.send_body(&json!({ "jsonrpc": "2.0", "id": request["id"], "result": result }).to_string());
        request["params"].take()
    }

    /// The whole response to a request about the open document.
    pub(crate) fn try_ask(&mut self, method: &str, mut params: Value) -> Value {
        params["textDocument"] = json!({ "uri": URI });
        self.request(method, params)
    }

    pub(crate) fn ask(&mut self, method: &str, params: Value) -> Value {
        let mut response = self.try_ask(method, params);
        assert!(response.get("error").is_none(), "{response}");
        response["result"].take()
    }

    pub(crate) fn ask_at(&mut self, method: &str, line: i64, character: i64) -> Value {
        self.ask(method, json!({ "position": { "line": line, "character": character }, "context": { "includeDeclaration": true, "triggerKind": 1 } }))
    }

    pub(crate) fn open(&mut self, text: &str) {
        self.version += 1;
        self.notify("textDocument/didOpen", json!({ "textDocument": { "uri": URI, "languageId": "cfg", "version": self.version, "text": text } }));
    }

    pub(crate) fn change(&mut self, range: Value, text: &str) {
        self.version += 1;
        let document = json!({ "uri": URI, "version": self.version });
        self.notify(
            "textDocument/didChange",
            json!({ "textDocument": document, "contentChanges": [{ "range": range, "text": text }] }),
        );
    }

    /// The next diagnostics that are pushed for the newest version.
    pub(crate) fn diagnostics(&mut self) -> Vec<Value> {
        let version = self.version;
        let message = self.wait_for(|message| {
            message["method"] == "textDocument/publishDiagnostics" && message["params"]["version"] == version
        });
        message["params"]["diagnostics"].as_array().unwrap().clone()
    }

    pub(crate) fn action(&mut self, at: Value, title: &str) -> Value {
        let actions =
            self.ask("textDocument/codeAction", json!({ "range": at, "context": { "diagnostics": [] } }));
        actions
            .as_array()
            .unwrap()
            .iter()
            .find(|action| action["title"] == title)
            .unwrap_or_else(|| panic!("{actions:#}"))
            .clone()
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

/// Applies edits that count in UTF-16, to a text whose lines end in LF or CRLF.
pub(crate) fn apply(text: &str, edits: &Value) -> String {
    let offset = |position: &Value| {
        let lines = text.split_inclusive('\n').take(position["line"].as_u64().unwrap() as usize);
        lines.flat_map(str::encode_utf16).count() + position["character"].as_u64().unwrap() as usize
    };
    let mut units: Vec<u16> = text.encode_utf16().collect();
    for edit in edits.as_array().unwrap().iter().rev() {
        units.splice(
            offset(&edit["range"]["start"])..offset(&edit["range"]["end"]),
            edit["newText"].as_str().unwrap().encode_utf16(),
        );
    }
    String::from_utf16(&units).unwrap()
}
