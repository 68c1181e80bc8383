//! No feature may rely on production `i` being alternative `i`.

use std::sync::Arc;

use grammar_syntax::{Document, Span};
use grammar_theory::Cancel;

use super::{Symbols, lower_rules, roots};
use crate::{Analysis, GraphKind, Scope, Severities, Target, TransformOptions, Transformation, apply};

const TEXT: &str = "\
S -> 'a' S 'b'  # nested
   | List
   | Dead 'x'   # gone
List -> List Item | Item |
Item -> 'i' 'j' 'k' | 'i' | 'i' | Typo
Dead -> Dead 'd'
Spare -> 's' Item
";

/// All that a user can get from `analysis`.
fn answers(analysis: &Analysis) -> Vec<String> {
    let (severities, whole) = (Severities::default(), Span::new(0, TEXT.len()));
    let (mut diagnostics, _) = analysis.diagnostics(&severities, usize::MAX);
    diagnostics.sort_by_key(|diagnostic| diagnostic.span);
    let mut answers = vec![
        format!("{diagnostics:?}"),
        format!("{:?}", analysis.highlights(whole)),
        format!("{:?}", analysis.nullable_hints(whole)),
        apply(TEXT, &analysis.convert(Target::Yacc, false).unwrap()),
    ];
    for transformation in Transformation::all() {
        answers.push(apply(
            TEXT,
            &analysis.transform(transformation, &TransformOptions::default()).unwrap().edits,
        ));
    }
    for offset in 0..TEXT.len() as u32 {
        answers.push(format!("{:?}", analysis.hover(offset, true)));
        answers.push(format!("{:?}", analysis.occurrences(offset)));
        answers.push(format!("{:?}", analysis.graph_around(GraphKind::Dependencies, offset, 3).focus));
        let scope = Scope { range: Span { start: offset, end: offset + 1 }, only: None, is_automatic: true };
        for action in analysis.actions(&scope, &severities) {
            answers.push(format!("{} {:?}", action.title, action.edits(analysis, &Cancel::default())));
        }
    }
    answers
}

#[test]
fn the_answers_are_the_same_when_rules_are_lowered_in_reverse() {
    let document = Arc::new(Document::new(TEXT));
    // The symbols keep their numbers, so that only the productions move.
    let mut symbols = Symbols::with_heads(&document);
    let roots = roots(&document, &mut symbols).unwrap();
    for &word in &document.tree().words {
        symbols.resolve(&document, word);
    }
    let lowered = lower_rules(&document, symbols, &roots, document.tree().rules.iter().rev());
    assert_ne!(lowered.sources.production_of(0).index(), 0);
    let (reversed, usual) =
        (Analysis::of_lowered(document.clone(), lowered), Analysis::new(document).unwrap());
    for (found, expected) in answers(&reversed).iter().zip(&answers(&usual)) {
        assert_eq!(found, expected);
    }
}
