use std::process::Command;

use crate::support::command::{BINARY, run};

fn log(level: &str, arguments: &[&str], input: &str) -> String {
    run(Command::new(BINARY).args(arguments).env("CFGLS_LOG", level), input).err
}

#[test]
fn the_log_tells_the_reading_only_when_asked() {
    let told = log("debug", &["info", "-"], "Terminals: a\nList -> a List | a\n");
    assert!(told.contains("read as bare terminals") && told.contains("line 1 lists the terminals"), "{told}");
    assert_eq!(log("", &["info", "-"], "S -> a\n"), "");
    assert!(log("loud", &["info", "-"], "S -> a\n").contains("must be off, error"));
}

#[test]
fn the_server_logs_how_long_each_request_took() {
    let request = r#"{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}"#;
    let message = format!("Content-Length: {}\r\n\r\n{request}", request.len());
    assert!(log("debug", &["--stdio"], &message).contains("initialize took "));
    assert_eq!(log("", &["--stdio"], &message), "");
}
