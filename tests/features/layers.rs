//! The rules of `docs/architecture.md` about which code may know what.

use std::path::Path;

/// The files of `grammar-ide` that have `text`, but for those whose path starts with one of `allowed`.
fn files_with(text: &str, allowed: &[&str]) -> Vec<String> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("ide/src");
    let (mut todo, mut found) = (vec![root.clone()], Vec::new());
    while let Some(path) = todo.pop() {
        if path.is_dir() {
            todo.extend(std::fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else if std::fs::read_to_string(&path).unwrap().contains(text) {
            found.push(path.strip_prefix(&root).unwrap().to_string_lossy().into_owned());
        }
    }
    assert!(!found.is_empty(), "no file has `{text}`");
    found.retain(|path| !allowed.iter().any(|start| path.starts_with(start)));
    found
}

#[test]
fn an_analysis_has_only_facts_and_the_facade() {
    assert_eq!(files_with("impl Analysis", &["analysis", "facade.rs", "released.rs"]), [""; 0]);
}

#[test]
fn only_formats_and_conversions_name_a_format() {
    assert_eq!(files_with("Family::", &["formats", "convert"]), [""; 0]);
}

#[test]
fn nothing_below_the_diagnostics_depends_on_them() {
    assert_eq!(files_with("crate::diagnostics", &["diagnostics", "actions", "internal.rs"]), [""; 0]);
}

#[test]
fn a_module_imports_only_those_before_it() {
    let modules = [
        "one_line",
        "symbols",
        "refusal",
        "findings",
        "wording",
        "weights",
        "reading",
        "report",
        "declared",
        "sentences",
        "tables",
        "ambiguity",
        "edit",
        "transformations",
        "marking",
        "features",
        "convert",
    ];
    for (index, module) in modules.iter().enumerate() {
        let mut users = files_with(&format!("use crate::{module}::"), &[]);
        users.retain(|path| modules[..index].iter().any(|earlier| path.starts_with(earlier)));
        assert_eq!(users, [""; 0], "they import `{module}`");
    }
}
