//! What differs on Windows.

use std::fs::{self, OpenOptions};
use std::os::windows::fs::OpenOptionsExt;

use crate::support::command::{cfgls_in, folder_with};

#[test]
fn a_full_path_with_a_drive_is_rewritten_with_its_line_ends() {
    let folder = folder_with(&[("Übung ε/g.cfg", "S → a | B\r\nB → b\r\n")]);
    let path = folder.path().join(r"Übung ε\g.cfg");
    assert_eq!(&path.to_str().unwrap()[1..3], r":\");
    assert_eq!(
        cfgls_in(folder.path(), &["transform", "simplify", "--write", path.to_str().unwrap()]).code,
        0
    );
    assert_eq!(fs::read_to_string(&path).unwrap(), "S → a | b\r\n");
    assert_eq!(fs::read_dir(path.parent().unwrap()).unwrap().count(), 1);
}

#[test]
fn a_file_that_another_program_holds_stays_whole() {
    const SHARE_READING_AND_WRITING_BUT_NOT_DELETING: u32 = 3;
    let folder = folder_with(&[("g.cfg", "S → a | B\nB → b\n")]);
    let path = folder.path().join("g.cfg");
    let _held = OpenOptions::new()
        .read(true)
        .share_mode(SHARE_READING_AND_WRITING_BUT_NOT_DELETING)
        .open(&path)
        .unwrap();
    let run = cfgls_in(folder.path(), &["transform", "simplify", "--write", "g.cfg"]);
    assert!(run.code == 2 && run.err.contains("g.cfg"), "{}", run.err);
    assert_eq!(fs::read_to_string(&path).unwrap(), "S → a | B\nB → b\n");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn wildcards_are_expanded() {
    let folder = folder_with(&[
        ("key.cfg", "S → a"),
        ("class/a[1].cfg", "S → a"),
        ("class/B.CFG", "S → a"),
        ("class/c.txt", ""),
    ]);
    let rows = cfgls_in(folder.path(), &["compare", "key.cfg", r"class\*.cfg"]);
    assert_eq!((rows.code, rows.out.matches("no difference").count()), (0, 2), "{}", rows.out);
    assert_eq!(cfgls_in(folder.path(), &["check", "*.cfg", r"class\?[1].cfg"]).code, 0);
    assert_eq!(cfgls_in(folder.path(), &["check", "*.bnf"]).code, 2);
}
