//! A reader that leaves early, and Ctrl+C.

use std::process::{Command, Stdio};

use crate::support::command::{BINARY, folder_with};

#[test]
fn the_exit_code_is_the_verdict_though_nobody_reads() {
    let broken: String = (0..3_000).map(|number| format!("<u{number}> ::= <u{number}> 'x'\n")).collect();
    let folder = folder_with(&[("g.cfg", &format!("<s> ::= 'a'\n{broken}"))]);
    let mut command = Command::new(BINARY);
    let mut child =
        command.args(["check", "g.cfg"]).current_dir(&folder).stdout(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    assert_eq!(child.wait().unwrap().code(), Some(1));
}

#[cfg(unix)]
#[test]
fn an_interrupt_leaves_whole_files_and_no_others() {
    use rustix::process::{Pid, Signal, kill_process};

    let (before, after) = ("S ->   a\n", "S -> a\n");
    let names: Vec<String> = (0..500).map(|number| format!("{number:03}.cfg")).collect();
    let folder = folder_with(&names.iter().map(|name| (name.as_str(), before)).collect::<Vec<_>>());
    let text_of = |name: &String| std::fs::read_to_string(folder.path().join(name)).unwrap();
    let mut command = Command::new(BINARY);
    let mut child = command.args(["fmt", "."]).current_dir(&folder).stdout(Stdio::null()).spawn().unwrap();
    while text_of(&names[0]) == before {
        assert!(child.try_wait().unwrap().is_none() || text_of(&names[0]) == after, "nothing was written");
    }
    // It may have finished already.
    let _ = kill_process(Pid::from_child(&child), Signal::INT);
    child.wait().unwrap();
    assert_eq!(std::fs::read_dir(&folder).unwrap().count(), names.len());
    assert!(names.iter().all(|name| [before, after].contains(&text_of(name).as_str())));
}
