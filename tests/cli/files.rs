use std::fs;

use crate::support::command::{cfgls, cfgls_in, codes, folder_with};

const BEFORE: &str = "# café €\nS -> 'é' | Dead\nDead -> Dead";
const AFTER: &str = "# café €\nS -> 'é'";

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

#[test]
fn write_keeps_the_encoding_and_the_line_ends() {
    let encodings: [fn(&str) -> Vec<u8>; 6] = [
        |text| text.into(),
        |text| format!("\u{feff}{text}").into(),
        |text| utf16(&format!("\u{feff}{text}"), u16::to_le_bytes),
        |text| utf16(&format!("\u{feff}{text}"), u16::to_be_bytes),
        |text| utf16(text, u16::to_le_bytes),
        |text| text.chars().map(|c| if c == '€' { 0x80 } else { c as u8 }).collect(),
    ];
    let folder = folder_with(&[]);
    for encode in encodings {
        for (newline, last) in [("\n", ""), ("\r\n", "\n"), ("\r\n", ""), ("\r", "\n")] {
            let bytes = |text: &str| encode(&format!("{text}{last}").replace('\n', newline));
            fs::write(folder.path().join("g.cfg"), bytes(BEFORE)).unwrap();
            assert_eq!(cfgls_in(folder.path(), &["transform", "remove-useless", "--write", "g.cfg"]).code, 0);
            assert_eq!(fs::read(folder.path().join("g.cfg")).unwrap(), bytes(AFTER));
        }
    }
}

#[test]
fn latin_1_gets_no_character_that_it_lacks() {
    let run = cfgls(&["transform", "remove-left-recursion", "-"], b"S -> S \xe9 | a b\n");
    assert_eq!(run.bytes, b"S -> a b S'\nS' -> \xe9 S' | epsilon\n");
}

#[test]
fn binary_mixed_and_huge_files_get_one_message() {
    assert_eq!(codes(b"\x7fELF\x02\x01\x01\0\0\0\xff\xfe"), ["not-a-grammar"]);
    let mixed = cfgls(&["info", "-"], ["S → ε\n# caf".as_bytes(), b"\xe9\n"].concat());
    assert!(mixed.code == 2 && mixed.err.contains("byte 0xE9 on line 2"), "{}", mixed.err);
    let cut_gbk = cfgls(&["info", "-"], b"# \xa6\nS -> aS | \xa6\xc5\n");
    assert!(cut_gbk.code == 2 && cut_gbk.err.contains("line 2 is in no encoding"), "{}", cut_gbk.err);
    let folder = folder_with(&[]);
    fs::File::create(folder.path().join("g.cfg")).unwrap().set_len(65 << 20).unwrap();
    assert!(
        cfgls_in(folder.path(), &["check", "g.cfg"])
            .out
            .starts_with("error[too-large]: the file has 68157440 bytes")
    );
}

#[test]
fn code_pages_are_read_and_written_back() {
    use encoding_rs::{BIG5, EUC_KR, GBK, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252, WINDOWS_1253};
    for (page, arrow, word) in [
        (GBK, "→", "标识符"),
        (BIG5, "→", "這是識別符號"),
        (SHIFT_JIS, "→", "ひらがな"),
        (EUC_KR, "→", "식별자입니다"),
        (WINDOWS_1251, "->", "переменная"),
        (WINDOWS_1253, "->", "αριθμητικές_εκφράσεις"),
        (WINDOWS_1250, "->", "małą_białą_łyżkę"),
        (WINDOWS_1252, "->", "opération_répétée"),
    ] {
        let kept = format!("Sum {arrow} {word} + Sum | {word}\n");
        let file = page.encode(&format!("{kept}Old {arrow} {word}\n")).0.into_owned();
        assert_eq!(cfgls(&["generate", "--count", "1", "-"], &file).out, format!("{word}\n"), "{page:?}");
        assert_eq!(
            cfgls(&["transform", "remove-useless", "-"], &file).bytes,
            *page.encode(&kept).0,
            "{page:?}"
        );
    }
}

#[test]
fn a_folder_has_pcfg_files_and_those_that_are_included() {
    let folder = folder_with(&[
        ("a.cfg", "S -> a b"),
        ("b.pcfg", "S -> 'a' [1.0]"),
        ("sub/c.txt", "S -> a b"),
        ("d.md", "S -> a b"),
    ]);
    assert!(cfgls_in(folder.path(), &["check", "."]).out.ends_with("in 2 files\n"));
    assert!(cfgls_in(folder.path(), &["check", "--include", "*.txt", "."]).out.ends_with("in 3 files\n"));
    assert_eq!(cfgls_in(folder.path(), &["fmt", "--check", "--include", "sub/*", "."]).code, 0);
}

#[test]
fn fmt_checks_and_rewrites() {
    let folder = folder_with(&[("g.cfg", "S->a S|b c\n"), ("setup.cfg", "a=1\nlong=2\n")]);
    let check = cfgls_in(folder.path(), &["fmt", "--check", "."]);
    assert_eq!((check.code, check.out.as_str()), (1, "g.cfg is not formatted\n"));
    assert_eq!(cfgls_in(folder.path(), &["fmt", "."]).code, 0);
    assert_eq!(fs::read_to_string(folder.path().join("g.cfg")).unwrap(), "S -> a S | b c\n");
    assert_eq!(fs::read_to_string(folder.path().join("setup.cfg")).unwrap(), "a=1\nlong=2\n");
    assert_eq!(cfgls_in(folder.path(), &["fmt", "--check", "."]).code, 0);
}

#[cfg(unix)]
mod unix {
    use std::os::unix::fs::{PermissionsExt, symlink};
    use std::process::Command;

    use super::*;
    use crate::support::command::{BINARY, run};

    #[test]
    fn write_follows_a_link_and_keeps_permissions() {
        let folder = folder_with(&[("real/g.cfg", BEFORE)]);
        let (real, link) = (folder.path().join("real/g.cfg"), folder.path().join("link.cfg"));
        fs::set_permissions(&real, fs::Permissions::from_mode(0o751)).unwrap();
        symlink(&real, &link).unwrap();
        assert_eq!(cfgls_in(folder.path(), &["transform", "simplify", "--write", "link.cfg"]).code, 0);
        assert!(link.is_symlink());
        assert_eq!(
            (
                fs::read_to_string(&real).unwrap().as_str(),
                real.metadata().unwrap().permissions().mode() & 0o777
            ),
            (AFTER, 0o751)
        );
    }

    /// A limit on file size kills the writer halfway, or fails its write like a full disk if the signal is ignored.
    #[test]
    fn a_write_that_is_killed_or_finds_no_room_leaves_the_old_file() {
        let text = format!("# {}\n{BEFORE}", "x".repeat(20_000));
        for (signal, code) in [("", -1), ("trap '' XFSZ;", 2)] {
            let folder = folder_with(&[("g.cfg", &text)]);
            let script =
                format!("{signal} ulimit -c 0; ulimit -f 8; exec \"$0\" transform simplify --write g.cfg");
            assert_eq!(
                run(Command::new("sh").args(["-c", &script, BINARY]).current_dir(&folder), "").code,
                code
            );
            assert_eq!(fs::read_to_string(folder.path().join("g.cfg")).unwrap(), text);
            assert!(code != 2 || fs::read_dir(&folder).unwrap().count() == 1);
        }
    }
}
