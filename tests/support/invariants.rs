//! What must hold for any text at all. The fuzz targets share these checks.

use std::fmt::Write;

use grammar_ide::{
    Analysis, Cancel, Code, Document, Edit, Family, GraphKind, Method, Refusal, Scope, Severities, Severity,
    Span, Target, TransformOptions, Transformation, Unread, apply,
};
use grammar_syntax::MarkKind;

use super::oracle::Grammar;

/// `claim` is what the name of a file would say of its format.
pub(crate) fn open(text: &str, claim: Option<Family>) -> Result<Analysis, Unread> {
    Analysis::new(Document::claimed(text, claim).into())
}

/// For a fuzzer, which has only the text.
#[cfg_attr(test, expect(dead_code))]
pub(crate) fn any_claim(text: &str) -> Option<Family> {
    [None, None, Some(Family::Ebnf), Some(Family::Gbnf), Some(Family::Yacc)][text.len() % 5]
}

fn dump_parts(parts: grammar_syntax::Parts) -> String {
    let dump_part = |part: grammar_syntax::Part| match part.word() {
        Some(word) => format!("{:?}", word.span),
        None => format!(
            "({:?} {:?} {} {})",
            part.span,
            part.times(),
            part.is_exception(),
            dump_parts(part.children())
        ),
    };
    parts.map(dump_part).collect()
}

/// Everything that a parse yields, with names in place of their numbers.
fn dump(document: &Document) -> String {
    let (tree, names) = (document.tree(), document.names());
    let words = |words: &[grammar_syntax::Word]| {
        format!(
            "{:?}",
            words
                .iter()
                .map(|word| (word.span, names.text(word.name), names.spelling(word.name)))
                .collect::<Vec<_>>()
        )
    };
    let mut dump = format!(
        "{:?}\n{:?}\n{:?}\n{:?}\n",
        document.notation(),
        document.foreign(),
        tree.comments,
        tree.problems
    );
    writeln!(dump, "{:?}", tree.notes).unwrap();
    for mark in &tree.marks {
        let named = match mark.kind {
            MarkKind::Alias { string, token } => vec![string, token],
            MarkKind::Token(name)
            | MarkKind::EndOfInput(name)
            | MarkKind::Typed(name)
            | MarkKind::Ranked(name)
            | MarkKind::Reference(name)
            | MarkKind::Label(name)
            | MarkKind::Prec(name) => vec![name],
            other => {
                writeln!(dump, "{:?} {other:?}", mark.span).unwrap();
                continue;
            }
        };
        let named: Vec<_> =
            named.into_iter().map(|name| grammar_syntax::Word { span: mark.span, name }).collect();
        writeln!(dump, "{:?} {}", std::mem::discriminant(&mark.kind), words(&named)).unwrap();
    }
    let frame = document.frame();
    let listed: Vec<_> = frame.words().collect();
    writeln!(dump, "{:?} {} {:?}", frame.passed_over, words(&listed), document.guesses()).unwrap();
    for rule in &tree.rules {
        writeln!(dump, "{:?} {} {:?}", rule.span, words(&[rule.head]), rule.arrow).unwrap();
        for alternative in &tree.alternatives[rule.alternatives()] {
            dump += &dump_parts(tree.parts_of(alternative));
            writeln!(
                dump,
                "  {:?} {} {}",
                alternative.body,
                alternative.end,
                words(tree.words_of(alternative))
            )
            .unwrap();
        }
    }
    for aside in &tree.asides {
        writeln!(dump, "{:?} {:?} {}", aside.span, aside.kind, words(&aside.words)).unwrap();
    }
    dump
}

/// Each edit is a start and a length in characters, both wrapped into the text, and a replacement.
pub(crate) fn edits_equal_a_fresh_parse(text: &str, claim: Option<Family>, edits: &[(usize, usize, &str)]) {
    let (mut text, mut document) = (text.to_owned(), Document::claimed(text, claim));
    for &(start, length, replacement) in edits {
        let boundaries: Vec<_> = text.char_indices().map(|(offset, _)| offset).chain([text.len()]).collect();
        let start = start % boundaries.len();
        let range = boundaries[start]..boundaries[(start + length).min(boundaries.len() - 1)];
        let before = text.clone();
        text.replace_range(range.clone(), replacement);
        document.edit(range.clone(), replacement);
        assert_eq!(*document.text(), text);
        assert_eq!(
            dump(&document),
            dump(&Document::claimed(&text, claim)),
            "{before:?} with {replacement:?} at {range:?}"
        );
    }
}

fn assert_within(text: &str, span: Span) {
    assert!(text.get(span.range()).is_some(), "{span:?} is not within {text:?}");
}

fn applied(text: &str, edits: &[Edit]) -> String {
    assert!(
        edits.windows(2).all(|pair| pair[0].span.end <= pair[1].span.start),
        "{edits:?} overlap in {text:?}"
    );
    apply(text, edits)
}

fn spans_in_table(analysis: &Analysis, method: Method) -> Vec<Span> {
    let bounded = Cancel::after_polls(20_000);
    let Ok(table) = analysis.table(method, &bounded, &|_| {}) else { return Vec::new() };
    let mut spans = Vec::new();
    spans.extend(table.grid(0..20).rows.iter().flat_map(|row| &row.cells).filter_map(|cell| cell.span));
    spans
        .extend(table.states_around(0, 8).iter().flat_map(|state| &state.items).filter_map(|item| item.span));
    for conflict in table.conflict_with_example(0, &bounded).into_iter().flatten() {
        spans.extend(conflict.choices.iter().filter_map(|choice| choice.span));
    }
    spans.extend(
        table.trace("a b", &bounded).iter().flat_map(|trace| &trace.steps).filter_map(|step| step.span),
    );
    spans
}

/// Asks every question at `offset`. The answers must lie within the text.
pub(crate) fn every_query_answers(text: &str, claim: Option<Family>, offset: usize) {
    let offset = (0..=offset % (text.len() + 1)).rev().find(|&at| text.is_char_boundary(at)).unwrap() as u32;
    let analysis = match open(text, claim) {
        Ok(analysis) => analysis,
        Err(unread) => return assert_within(text, unread.diagnostics[0].span),
    };
    let (whole, cancel) = (Span::new(0, text.len()), Cancel::default());
    let mut severities = Severities::default();
    severities.set(Code::LeftRecursion, Some(Severity::Hint));
    let mut spans = analysis.selections(offset);
    for diagnostic in analysis.diagnostics(&severities, usize::MAX).0 {
        spans.extend(diagnostic.related.iter().map(|related| related.span).chain([diagnostic.span]));
    }
    spans.extend(
        analysis.failed_examples(&severities, true, &cancel).into_iter().flatten().map(|failed| failed.span),
    );
    spans.extend(
        analysis.conflicts(&severities, true, &cancel).into_iter().flatten().map(|conflict| conflict.span),
    );
    spans.extend(spans_in_table(&analysis, Method::ALL[offset as usize % Method::ALL.len()]));
    spans.extend(analysis.hover(offset, true).map(|(span, _)| span));
    spans.extend(analysis.occurrences(offset).iter().map(|occurrence| occurrence.span));
    spans.extend(analysis.highlights(whole).iter().map(|highlight| highlight.span));
    spans.extend(analysis.definitions("").iter().map(|definition| definition.span));
    spans.extend(analysis.folds().iter().map(|fold| fold.span));
    spans.extend(analysis.nullable_hints(whole).iter().map(|&(at, _)| Span::at(at)));
    spans
        .extend(analysis.graph_around(GraphKind::Dependencies, offset, 3).nodes.iter().map(|node| node.span));
    spans.extend([analysis.completions(offset).span].into_iter().chain(analysis.prepare_rename(offset)));
    for span in spans {
        assert_within(text, span);
    }
    if let Some(diagram) = analysis.diagram_at(offset) {
        assert!(
            diagram.svg.starts_with("<svg")
                && diagram.targets.iter().all(|span| text.get(span.range()).is_some())
        );
    }
    assert!(analysis.info(false).to_string().starts_with("notation"));

    let scope = Scope { range: Span::at(offset), only: None, is_automatic: true };
    let actions = analysis.actions(&scope, &severities);
    let local = actions.iter().filter(|action| !action.title.contains("Simplify"));
    for action in local.filter(|action| action.disabled.is_none()) {
        match action.edits(&analysis, &cancel) {
            Ok(edits) => _ = applied(text, &edits),
            // Only small results are tried before they are offered.
            Err(Refusal::TooLarge(_) | Refusal::Unanswered(_)) => {}
            Err(refusal) => panic!("{} is offered in {text:?}, and fails: {refusal}", action.title),
        }
    }
    if let Ok(edits) = analysis.rename(offset, "Z") {
        applied(text, &edits);
    }
}

/// Whatever is written reads back with the same short sentences, and formatting twice is formatting once.
/// Tells whether the oracle compared two languages. None if the text has no language to keep.
pub(crate) fn rewrites_keep_the_language(text: &str, claim: Option<Family>, choice: usize) -> Option<bool> {
    let before = open(text, claim).ok()?;
    let forms = Transformation::all().count();
    let (mut claim_after, mut is_converted) = (claim, false);
    let edits = match choice % (forms + Target::ALL.len() + 1) {
        choice if choice < forms => {
            let options = TransformOptions { with_steps: true, ..TransformOptions::default() };
            before.transform(Transformation::all().nth(choice).unwrap(), &options).map(|result| result.edits)
        }
        choice if choice == forms => before.format().inspect(|edits| {
            let formatted = applied(text, edits);
            assert_eq!(open(&formatted, claim).unwrap().format().unwrap_or_default(), [], "{text:?}");
        }),
        choice => {
            let target = Target::ALL[choice - forms - 1];
            let edits = before.convert(target, false);
            is_converted = true;
            // A Yacc file that needs no conversion keeps its name.
            let stays_yacc = target == Target::Yacc
                && claim == Some(Family::Yacc)
                && edits.as_ref().is_ok_and(Vec::is_empty);
            if !stays_yacc {
                claim_after = (target == Target::Gbnf).then_some(Family::Gbnf);
            }
            edits
        }
    };
    let Ok(edits) = edits else { return (!before.is_broken()).then_some(false) };
    let result = applied(text, &edits);
    let after = open(&result, claim_after).unwrap_or_else(|_| panic!("{text:?} became {result:?}"));
    if before.is_broken() {
        return None;
    }
    assert!(!after.is_broken(), "{text:?} became {result:?}");
    let (old, new) = (Grammar::of(&before), Grammar::of(&after));
    // The oracle knows terminals by name. A conversion spells out classes, and renames tokens that clash with a literal.
    let has_patterns_or_tokens = before.document().notation().kind() != Family::Plain;
    if is_converted && has_patterns_or_tokens && old.terminals() != new.terminals() {
        return Some(false);
    }
    assert_eq!(old.sentences(3), new.sentences(3), "{text:?} became {result:?}");
    Some(true)
}
