//! What an action promises by being listed.

use std::collections::BTreeSet;

use grammar_ide::{Action, Analysis, Cancel, Diagnostic, Edit, Refusal, Scope, Severities, Span, apply};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::cases::for_cases;
use crate::support::layouts::dressed_files;
use crate::support::random::files;

/// Compact grammars whose names run into their terminals: `S0` beside `S` and `0`.
fn files_with_digits() -> impl Strategy<Value = String> {
    let body = vec(select(&["S", "A", "A", "0", "1", "A1"][..]), 0..4)
        .prop_map(|symbols| if symbols.is_empty() { "ε".to_owned() } else { symbols.concat() });
    vec(body, 6).prop_map(|bodies| {
        let rule = |(head, own): (&str, &[String])| format!("{head} → {} | 1\n", own.join(" | "));
        let rules: String = ["S", "A", "A1"].into_iter().zip(bodies.chunks(2)).map(rule).collect();
        format!("S0 → S\n{rules}")
    })
}

fn for_varied_files(seed: u8, mut check: impl FnMut(&str)) {
    let texts = prop_oneof![
        files(4).prop_map(|(text, _)| text),
        files_with_digits(),
        dressed_files().prop_map(|dressed| dressed.text)
    ];
    for_cases(seed, 150, texts, |text| check(&text));
}

fn actions_at(analysis: &Analysis, range: Span) -> Vec<Action> {
    analysis.actions(&Scope { range, ..Scope::default() }, &Severities::default())
}

fn diagnostics(analysis: &Analysis) -> Vec<Diagnostic> {
    analysis.diagnostics(&Severities::default(), usize::MAX).0
}

#[test]
fn no_offered_action_fails_and_none_is_withheld_for_its_spelling() {
    let misread = Refusal::Misread(String::new()).to_string();
    for_varied_files(21, |text| {
        let analysis = Analysis::of_text(text).unwrap();
        let mut tried = BTreeSet::new();
        for (offset, _) in text.char_indices().filter(|(_, character)| character.is_alphanumeric()) {
            for action in actions_at(&analysis, Span::at(offset as u32)) {
                if let Some(reason) = &action.disabled {
                    assert!(!reason.starts_with(&misread[..20]), "{} in\n{text}\n{reason}", action.title);
                } else if tried.insert(action.title.clone()) {
                    let outcome = action.edits(&analysis, &Cancel::default());
                    assert!(outcome.is_ok(), "{} in\n{text}\n{outcome:?}", action.title);
                }
            }
        }
    });
}

/// Where the text at `offset` is after the edits, or what replaced it.
fn moved(offset: u32, edits: &[Edit]) -> Span {
    let mut shift = 0;
    for edit in edits.iter().filter(|edit| edit.span.start <= offset) {
        if offset < edit.span.end {
            let start = (i64::from(edit.span.start) + shift) as usize;
            return Span::new(start, start + edit.text.len());
        }
        shift += edit.text.len() as i64 - edit.span.range().len() as i64;
    }
    Span::at((i64::from(offset) + shift) as u32)
}

#[test]
fn a_preferred_fix_clears_its_diagnostic() {
    let mut cleared = BTreeSet::new();
    for_varied_files(22, |text| {
        let analysis = Analysis::of_text(text).unwrap();
        for before in diagnostics(&analysis) {
            for action in actions_at(&analysis, before.span) {
                let is_its_fix = action.is_preferred && action.fixes == Some((before.code, before.span));
                if !is_its_fix || action.disabled.is_some() {
                    continue;
                }
                let edits = action.edits(&analysis, &Cancel::default()).unwrap();
                let (result, place) = (apply(text, &edits), moved(before.span.start, &edits));
                let is_still_there = diagnostics(&Analysis::of_text(&result).unwrap()).iter().any(|after| {
                    let is_there = (place.start..=place.end).contains(&after.span.start);
                    is_there && after.code == before.code && after.message == before.message
                });
                assert!(!is_still_there, "{} in\n{text}\ngave\n{result}", action.title);
                cleared.insert(before.code.name());
            }
        }
    });
    assert_eq!(Vec::from_iter(cleared), ["duplicate-production", "unreachable"]);
}
