//! EBNF in each dialect, against the definitions of its operators.

use std::collections::BTreeSet;

use grammar_ide::{
    Analysis, Cancel, Code, Document, Family, Refusal, Scope, Severities, Span, Target, TransformOptions,
    Transformation, apply,
};

use crate::support::cases::{Tally, for_cases, overtyped, typings};
use crate::support::ebnf::{Dialect, ebnf_files};
use crate::support::invariants::{
    edits_equal_a_fresh_parse, every_query_answers, open, rewrites_keep_the_language,
};
use crate::support::oracle::Grammar;

const LIMIT: usize = 3;

const TYPED: [&str; 34] = [
    "",
    "",
    "\n",
    "\r\n",
    " ",
    "a",
    "name",
    "::=",
    "=",
    "|",
    ";",
    ".",
    ",",
    "'",
    "\"",
    "\\",
    "#",
    "(*",
    "*)",
    "/*",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    "*",
    "?",
    "-",
    "..",
    "{2}",
    "[^",
    "😀",
    "\nnew ::= x\n",
];

/// The terminals of each sentence run together, with the one class of these files spelt out.
fn sentences(analysis: &Analysis) -> BTreeSet<String> {
    let mut texts = BTreeSet::new();
    for sentence in Grammar::of(analysis).sentences(LIMIT) {
        let mut prefixes = vec![String::new()];
        for terminal in &sentence {
            let letters = if terminal == "[a-b]" { vec!["a", "b"] } else { vec![terminal.as_str()] };
            let longer = |prefix: &String| {
                letters.iter().map(|letter| format!("{prefix}{letter}")).collect::<Vec<_>>()
            };
            prefixes = prefixes.iter().flat_map(longer).collect();
        }
        texts.extend(prefixes);
    }
    texts
}

fn has(analysis: &Analysis, code: Code) -> bool {
    analysis.diagnostics(&Severities::default(), usize::MAX).0.iter().any(|found| found.code == code)
}

/// Reads `after`, which must still have the language and the comments of `before`.
fn assert_same(
    before: &str,
    after: &str,
    claim: Option<Family>,
    language: &BTreeSet<String>,
    what: &str,
) -> Analysis {
    let story = format!("{what} of\n{before}\ngave\n{after}");
    let analysis = open(after, claim).expect(&story);
    assert_eq!(sentences(&analysis), *language, "{story}");
    assert_eq!(before.matches("note ").count(), after.matches("note ").count(), "{story}");
    assert!(!has(&analysis, Code::SyntaxError), "{story}");
    analysis
}

#[test]
fn each_dialect_is_read_as_its_operators_are_defined() {
    for_cases(31, 300, ebnf_files(), |file| {
        let text = file.text();
        let analysis = open(&text, file.claim()).unwrap();
        assert_eq!(sentences(&analysis), file.sentences(LIMIT), "{text}");
        assert!(!has(&analysis, Code::SyntaxError) && !has(&analysis, Code::AmbiguousNotation), "{text}");
    });
}

#[test]
fn parse_accepts_just_the_sentences() {
    for_cases(32, 100, ebnf_files(), |file| {
        let (analysis, language) = (open(&file.text(), file.claim()).unwrap(), file.sentences(LIMIT));
        for text in ["", "a", "b", "c", "aa", "ab", "bc", "ca", "abc", "bba", "cac", "ccc"] {
            let parsed = analysis.parse(text, &Cancel::default()).unwrap();
            assert_eq!(parsed.is_accepted(), language.contains(text), "{text:?} in\n{}", file.text());
        }
    });
}

#[test]
fn transformations_keep_the_language_and_give_the_form() {
    let mut tally = Tally::default();
    for_cases(33, 60, ebnf_files(), |file| {
        let (text, language) = (file.text(), file.sentences(LIMIT));
        let (before, options) = (open(&text, file.claim()).unwrap(), TransformOptions::default());
        for transformation in Transformation::all() {
            let outcome = before.transform(transformation, &options);
            tally.count(outcome.is_ok());
            let edits = match outcome {
                Err(Refusal::EmptyLanguage) if language.is_empty() => continue,
                Err(Refusal::TooLarge(_)) => continue,
                outcome => {
                    outcome.unwrap_or_else(|refusal| panic!("{transformation} of\n{text}\n{refusal}")).edits
                }
            };
            let (result, name) = (apply(&text, &edits), transformation.name());
            let after = assert_same(&text, &result, file.claim(), &language, name);
            let story = format!("{name} of\n{text}\ngave\n{result}");
            assert!(Grammar::of(&after).has_form(name), "{story}");
            assert_eq!(after.transform(transformation, &options).unwrap().edits, [], "{story}");
        }
    });
    tally.assert_most_were_checked();
}

#[test]
fn every_action_keeps_the_language_and_the_comments() {
    let tested_elsewhere = ["Change ", "Make ", "Add a rule", "Read ", "Convert to "];
    let mut applied = BTreeSet::new();
    for_cases(34, 50, ebnf_files(), |file| {
        let (text, language) = (file.text(), file.sentences(LIMIT));
        let (analysis, mut tried) = (open(&text, file.claim()).unwrap(), BTreeSet::new());
        for (offset, _) in text.char_indices().filter(|(_, character)| *character != ' ') {
            let scope = Scope { range: Span::at(offset as u32), ..Scope::default() };
            for action in analysis.actions(&scope, &Severities::default()) {
                let mut others = Transformation::all().map(Transformation::title).chain(tested_elsewhere);
                let is_passed_over = others.any(|start| action.title.starts_with(start));
                if action.disabled.is_some() || is_passed_over || !tried.insert(action.title.clone()) {
                    continue;
                }
                let edits = action.edits(&analysis, &Cancel::default());
                let edits = edits.unwrap_or_else(|refusal| panic!("{} in\n{text}\n{refusal}", action.title));
                assert_same(&text, &apply(&text, &edits), file.claim(), &language, &action.title);
                applied.insert(action.title.split('`').step_by(2).collect::<String>());
            }
        }
    });
    for title in
        ["Write  as a rule", "Write  as an option", "Repeat only what is not empty in ", "Inline  everywhere"]
    {
        assert!(applied.contains(title), "{title:?} is not in {applied:#?}");
    }
}

#[test]
fn conversions_and_formatting_keep_the_language() {
    let mut tally = Tally::default();
    for_cases(35, 50, ebnf_files(), |file| {
        let (text, language) = (file.text(), file.sentences(LIMIT));
        let before = open(&text, file.claim()).unwrap();
        let formatted = apply(&text, &before.format().unwrap());
        assert_eq!(formatted.replace(' ', ""), text.replace(' ', ""));
        assert_eq!(assert_same(&text, &formatted, file.claim(), &language, "fmt").format().unwrap(), []);
        for &target in Target::ALL {
            let outcome = before.convert(target, false);
            tally.count(outcome.is_ok());
            let edits = match outcome {
                Err(Refusal::EmptyLanguage) if language.is_empty() => continue,
                Err(Refusal::Impossible(reason)) if target == Target::Jflap && reason.contains("26") => {
                    continue;
                }
                outcome => outcome.unwrap_or_else(|refusal| panic!("{target:?} of\n{text}\n{refusal}")),
            };
            let claim = (target == Target::Gbnf).then_some(Family::Gbnf);
            let after = assert_same(&text, &apply(&text, &edits), claim, &language, target.name());
            assert!(!has(&after, Code::InvalidGbnf), "{text}");
        }
    });
    tally.assert_most_were_checked();
}

#[test]
fn any_edits_give_the_same_result_as_a_fresh_parse() {
    for_cases(36, 300, (ebnf_files(), typings(&TYPED, 20), 0..2), |(file, typings, is_named)| {
        let claim = if is_named == 1 || file.dialect == Dialect::Gbnf { file.claim() } else { None };
        edits_equal_a_fresh_parse(&file.text(), claim, &typings);
    });
}

/// The dialect is chosen from the start of a file, so only a long one has edits that cannot change it.
#[test]
fn so_do_edits_far_into_a_long_file() {
    for_cases(37, 6, (ebnf_files(), typings(&TYPED, 25)), |(file, typings)| {
        let text = file.text();
        let start = text.repeat(40_000 / text.len());
        let offset = start.chars().count();
        let far = typings.iter().map(|&(at, length, typed)| (offset + at % text.len(), length, typed));
        edits_equal_a_fresh_parse(&format!("{start}{text}{text}"), file.claim(), &far.collect::<Vec<_>>());
    });
}

#[test]
fn half_typed_files_get_answers_and_safe_edits() {
    let mut tally = Tally::default();
    for_cases(38, 600, (ebnf_files(), typings(&TYPED, 3), 0..999usize), |(file, typings, choice)| {
        let text = overtyped(&file.text(), &typings);
        every_query_answers(&text, file.claim(), choice);
        if let Some(is_checked) = rewrites_keep_the_language(&text, file.claim(), choice) {
            tally.count(is_checked);
        }
    });
    tally.assert_most_were_checked();
}

#[test]
fn so_do_jflap_files_and_counted_lists() {
    let mut tally = Tally::default();
    let production = |head: &str, body: &str| {
        format!("<production><left>{head}</left><right>{body}</right></production>\n")
    };
    let jflap = format!(
        "<structure><type>grammar</type>\n<!-- why -->\n{}{}{}</structure>\n",
        production("S", "aSb"),
        production("S", "A"),
        production("A", "&lt;")
    );
    let texts =
        proptest::sample::select(vec![jflap, "2\na\nb\n2\nS\nT\nS\n3\nS a T\nT b S\nT b\n".to_owned()]);
    for_cases(39, 400, (texts, typings(&TYPED, 4), 0..999usize), |(text, typings, choice)| {
        edits_equal_a_fresh_parse(&text, None, &typings);
        let text = overtyped(&text, &typings[..1]);
        every_query_answers(&text, None, choice);
        if let Some(is_checked) = rewrites_keep_the_language(&text, None, choice) {
            tally.count(is_checked);
        }
    });
    tally.assert_most_were_checked();
}

#[test]
fn one_character_reparses_a_few_of_ten_thousand_rules() {
    let rule = |index: usize| format!("rule{index} ::= \"word\" ( rule{} | \"end\" )*\n", index + 1);
    let text: String = (0..10_000).map(rule).collect();
    let mut document = Document::claimed(&text, Some(Family::Ebnf));
    let line = text.find("rule5000 ::=").unwrap();
    for offset in [0, text.len()].into_iter().chain(line..line + 45) {
        for typed in ["x", " ", "|", "\"", "\n", "[", ")"] {
            assert!(document.edit(offset..offset, typed) <= 4, "typing {typed:?} at {offset}");
            assert!(document.edit(offset..offset + 1, "") <= 4, "deleting {typed:?} at {offset}");
        }
    }
    assert_eq!(document.tree().rules.len(), 10_000);
}
