//! Keeps the manual and the examples true.

use std::collections::BTreeSet;
use std::path::Path;

use grammar_ide::{Code, Transformation};

use crate::support::command::{cfgls_in, output};

#[test]
fn each_transformation_does_what_its_example_shows() {
    let mut shown = BTreeSet::new();
    for section in include_str!("../../docs/transformations.md").split("\n### `").skip(1) {
        let (name, rest) = section.split_once('`').unwrap();
        let blocks: Vec<_> =
            rest.split("```cfg\n").skip(1).map(|block| block.split("```").next().unwrap()).collect();
        for example in blocks.chunks(2) {
            assert_eq!(output(&["transform", name], example[0]), example[1]);
            shown.insert(name);
        }
    }
    assert_eq!(shown, Transformation::all().map(Transformation::name).collect());
}

#[test]
fn each_diagnostic_is_in_the_manual_and_the_extensions_settings() {
    for name in Code::ALL.iter().map(|code| code.name()) {
        assert!(include_str!("../../docs/diagnostics.md").contains(&format!("`{name}`")), "{name}");
        let has_setting = include_str!("../../editors/vscode/package.json")
            .contains(&format!("\"cfgls.diagnostics.{name}\""));
        assert_eq!(has_setting, name != "not-a-grammar", "{name}");
    }
}

#[test]
fn the_readmes_example_prints_what_it_says() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let printed = cfgls_in(&root, &["transform", "simplify", "--diff", "examples/simplify.cfg"]).out;
    let changes =
        printed.lines().skip(3).filter(|line| line.starts_with(['+', '-'])).collect::<Vec<_>>().join("\n");
    assert!(include_str!("../../README.md").contains(&changes), "{changes}");
    assert!(cfgls_in(&root, &["check", "examples"]).out.ends_with("0 errors and 3 warnings in 6 files\n"));
    assert_eq!(cfgls_in(&root, &["fmt", "--check", "examples"]).code, 0);
}
