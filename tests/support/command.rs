//! Running the real binary.

use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use serde_json::Value;

pub(crate) const BINARY: &str = env!("CARGO_BIN_EXE_cfgls");

pub(crate) struct Run {
    pub(crate) code: i32,
    pub(crate) bytes: Vec<u8>,
    pub(crate) out: String,
    pub(crate) err: String,
}

pub(crate) fn run(command: &mut Command, input: impl AsRef<[u8]>) -> Run {
    let mut child =
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref().to_vec());
    std::thread::spawn(move || stdin.write_all(&input));
    let output = child.wait_with_output().unwrap();
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    Run {
        code: output.status.code().unwrap_or(-1),
        out: text(&output.stdout),
        err: text(&output.stderr),
        bytes: output.stdout,
    }
}

/// Runs `cfgls` with these arguments, and `input` on standard input.
pub(crate) fn cfgls(arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    run(Command::new(BINARY).args(arguments).env_remove("CLICOLOR_FORCE"), input)
}

pub(crate) fn cfgls_in(folder: &Path, arguments: &[&str]) -> Run {
    run(Command::new(BINARY).args(arguments).env_remove("CLICOLOR_FORCE").current_dir(folder), "")
}

/// The output of a command that must succeed on `text`.
pub(crate) fn output(arguments: &[&str], text: &str) -> String {
    let run = cfgls(&[arguments, &["-"]].concat(), text);
    assert_eq!(run.code, 0, "{arguments:?} on {text:?}: {}", run.err);
    run.out
}

pub(crate) fn diagnostics(text: impl AsRef<[u8]>) -> Vec<Value> {
    serde_json::from_str(&cfgls(&["check", "--format", "json", "-"], text).out).unwrap()
}

pub(crate) fn codes(text: impl AsRef<[u8]>) -> Vec<String> {
    diagnostics(text).iter().map(|diagnostic| diagnostic["code"].as_str().unwrap().to_owned()).collect()
}

pub(crate) fn folder_with(files: &[(&str, &str)]) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
    }
    folder
}
