//! Keeps the manual and the examples true.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use grammar_ide::{Code, Transformation};

use serde_json::Value;

use crate::support::command::{Run, cfgls, cfgls_in, codes, folder_with, output};
use crate::support::oracle::Grammar;

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

fn page(name: &str) -> String {
    std::fs::read_to_string(root().join(name)).unwrap()
}

/// The fenced blocks of one language, which may be none.
fn blocks<'a>(page: &'a str, language: &str) -> Vec<&'a str> {
    let fenced = page.split("```").skip(1).step_by(2);
    fenced.filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n')).collect()
}

/// Runs a line as a shell would, but leaves a `>` and its file out.
fn run_line(folder: &Path, line: &str) -> Run {
    let command = line.strip_prefix("cfgls ").unwrap().split(" > ").next().unwrap();
    let mut arguments = Vec::new();
    for (index, part) in command.split('\'').enumerate() {
        if index % 2 == 0 {
            arguments.extend(part.split_whitespace());
        } else {
            arguments.push(part);
        }
    }
    cfgls_in(folder, &arguments)
}

/// Each line of a block is a text, a wide gap, and a remark.
fn without_remarks(block: &str) -> Vec<&str> {
    block.lines().map(|line| line.split("  ").next().unwrap()).collect()
}

fn info(text: &str) -> Value {
    serde_json::from_str(&output(&["info", "--format=json"], text)).unwrap()
}

#[test]
fn each_transformation_does_what_its_example_shows() {
    let mut shown = BTreeSet::new();
    for section in include_str!("../../docs/transformations.md").split("\n### `").skip(1) {
        let (name, rest) = section.split_once('`').unwrap();
        for example in blocks(rest, "cfg").chunks(2) {
            assert_eq!(output(&["transform", name], example[0]), example[1]);
            shown.insert(name);
        }
    }
    assert_eq!(shown, Transformation::all_with_searches().map(Transformation::name).collect());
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
    let root = root();
    let printed = cfgls_in(&root, &["transform", "simplify", "--diff", "examples/simplify.cfg"]).out;
    let changes =
        printed.lines().skip(3).filter(|line| line.starts_with(['+', '-'])).collect::<Vec<_>>().join("\n");
    assert!(include_str!("../../README.md").contains(&changes), "{changes}");
    assert!(cfgls_in(&root, &["check", "examples"]).out.ends_with("0 errors and 3 warnings in 16 files\n"));
    assert_eq!(cfgls_in(&root, &["fmt", "--check", "examples"]).code, 0);
}

#[test]
fn the_readmes_other_commands_answer() {
    let readme = page("README.md");
    let lines =
        blocks(&readme, "sh").into_iter().flat_map(str::lines).filter(|line| line.starts_with("cfgls "));
    let runs: Vec<_> = lines.map(|line| run_line(&root(), line)).collect();
    assert_eq!(runs.iter().map(|run| run.code).collect::<Vec<_>>(), [1, 0, 0, 0, 0, 1, 1, 1, 0]);
    assert!(
        runs.iter().all(|run| !run.out.is_empty() && (run.err.is_empty() || run.err.starts_with("note")))
    );
}

#[test]
fn the_synopsis_has_the_flags_of_each_command() {
    let flags = |text: &str| {
        let words = text.split(|c: char| !c.is_alphanumeric() && c != '-');
        let all = words.filter(|word| word.starts_with("--") && !["--start", "--help"].contains(word));
        all.map(str::to_owned).collect::<BTreeSet<_>>()
    };
    let manual = page("docs/command-line.md");
    for line in blocks(&manual, "")[0].lines().skip(1) {
        let help = cfgls(&[line.split(' ').nth(1).unwrap(), "-h"], "").out;
        let options = help.lines().map(str::trim_start).filter(|line| line.starts_with('-'));
        let named: Vec<_> = options.map(|line| line.split("  ").next().unwrap()).collect();
        assert_eq!(flags(line), flags(&named.join(" ")));
    }
}

/// Runs each `console` block of a page. A block of a grammar is the file that the next commands work on. It is called
/// `g.cfg`, `g.y` or the like, unless its first line is a comment with a name. `…` stands for lines that are left out.
fn follow(manual: &str) -> tempfile::TempDir {
    let folder = folder_with(&[]);
    for block in manual.split("```").skip(1).step_by(2) {
        let (language, text) = block.split_once('\n').unwrap();
        if ["cfg", "ebnf", "gbnf", "yacc"].contains(&language) {
            let own_name = match text.lines().next().unwrap().split(' ').collect::<Vec<_>>()[..] {
                ["#" | "//", name] => name.to_owned(),
                _ => format!("g.{}", language.replace("yacc", "y")),
            };
            let path = folder.path().join(own_name);
            std::fs::create_dir_all(path.parent().unwrap()).unwrap();
            std::fs::write(path, text).unwrap();
        } else if language == "console" {
            let (line, shown) = text.strip_prefix("$ ").unwrap().split_once('\n').unwrap();
            let printed = run_line(folder.path(), line).out.replace(std::path::MAIN_SEPARATOR, "/");
            let mut rest = printed.as_str();
            for part in shown.split("…\n") {
                rest = rest.split_once(part).unwrap_or_else(|| panic!("{part} is not in\n{printed}")).1;
            }
        }
    }
    folder
}

#[test]
fn each_command_prints_what_its_page_shows() {
    let pages = std::fs::read_dir(root().join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let texts: Vec<_> =
        pages.filter(|path| path.is_file()).map(|path| std::fs::read_to_string(path).unwrap()).collect();
    assert!(texts.iter().map(|text| blocks(text, "console").len()).sum::<usize>() > 30);
    for text in &texts {
        follow(text);
    }
}

#[test]
fn the_table_prints_what_its_page_shows() {
    let manual = page("docs/tables.md");
    let folder = follow(&manual);
    let printed = run_line(folder.path(), "cfgls table lalr --format json g.cfg").out;
    let [printed, shown] = [&printed, blocks(&manual, "json")[0]].map(serde_json::from_str::<Value>);
    assert_eq!(printed.unwrap(), shown.unwrap());
}

#[test]
fn weights_are_rewritten_as_their_page_shows() {
    let manual = page("docs/weights.md");
    let [before, after] = blocks(&manual, "cfg")[..] else { panic!("one example is expected") };
    assert_eq!(output(&["transform", "simplify"], before), after);
}

#[test]
fn a_class_is_marked_with_the_command_on_its_page() {
    let folder = folder_with(&[("answer.cfg", "S -> 'a' | 'b'"), ("class/one.cfg", "S -> 'a'")]);
    let run = run_line(folder.path(), blocks(&page("docs/comparing.md"), "sh")[1]);
    assert!(run.code == 1 && run.out.contains("one.cfg,different"), "{}{}", run.out, run.err);
}

#[test]
fn each_example_of_a_notation_is_read_as_one() {
    let manual = page("docs/notation.md") + &page("docs/guesses.md");
    let [rules, pins, frame] = blocks(&manual, "")[..] else { panic!("three examples are expected") };
    let lengths = |text| {
        let productions = info(text)["productions"].as_array().unwrap().clone();
        productions.iter().map(|production| production["body"].as_array().unwrap().len()).collect()
    };
    let found: Vec<Vec<usize>> = without_remarks(rules).into_iter().map(lengths).collect();
    assert_eq!(found, [&[2, 1][..], &[3, 1], &[3, 0], &[2], &[3], &[3, 0]]);

    let framed = without_remarks(frame).join("\n") + "\nA -> a\nS -> A b\n";
    assert_eq!(Grammar::read(&framed), Grammar::read("%start S\nA -> 'a'\nS -> A 'b'"));
    let pinned = without_remarks(pins).join("\n") + "\nS -> A\nA -> aID | $\n";
    assert_eq!(codes(&pinned), [""; 0]);
}

#[test]
fn the_dialects_of_ebnf_on_their_page_have_one_language() {
    for rule in without_remarks(blocks(&page("docs/ebnf.md"), "")[0]) {
        assert_eq!(output(&["generate", "--count=3"], rule), "( )\n( item )\n( item , item )\n", "{rule}");
    }
}

#[test]
fn each_link_leads_to_a_file_and_a_heading() {
    let anchor = |heading: &str| {
        let kept = heading.trim_start_matches(['#', ' ']).replace(['`', ',', '(', ')', '.'], "");
        kept.to_lowercase().replace(' ', "-")
    };
    let pages = std::fs::read_dir(root().join("docs")).unwrap().map(|entry| entry.unwrap().path());
    for path in pages.filter(|path| path.is_file()).chain([root().join("README.md")]) {
        let text = std::fs::read_to_string(&path).unwrap();
        let targets = text.split("](").skip(1).map(|rest| rest.split(')').next().unwrap());
        for target in targets.filter(|target| !target.starts_with("https:")) {
            let (file, heading) = target.split_once('#').unwrap_or((target, ""));
            let linked = if file.is_empty() { path.clone() } else { path.with_file_name(file) };
            if linked.is_dir() {
                continue;
            }
            let bytes = std::fs::read(linked).unwrap_or_else(|_| panic!("{target} in {path:?}"));
            let has_it = String::from_utf8_lossy(&bytes)
                .lines()
                .any(|line| line.starts_with('#') && anchor(line) == heading);
            assert!(heading.is_empty() || has_it, "{target} in {path:?}");
        }
    }
}
