//! The shape of the file: definitions, folds, nested selections and hints.

use grammar_syntax::{AsideKind, Parts, Rule, Span};

use super::navigation::{symbol_at, words_in};
use crate::wording::derivations::show_empty_derivation;
use crate::{Analysis, plural};

/// A longer gap is more than a line end and its indentation, and need not be read.
const LONGEST_GAP: usize = 80;
/// A range of a few lines can still hold a million symbols.
const MOST_HINTS: usize = 10_000;

/// Neighbouring rules with one head.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Definition {
    pub name: String,
    pub detail: String,
    pub span: Span,
    pub head: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fold {
    pub span: Span,
    pub is_comment: bool,
}

fn extent(rules: &[Rule]) -> Span {
    rules[0].span.to(rules[rules.len() - 1].span)
}

fn rule_groups(analysis: &Analysis) -> impl Iterator<Item = &[Rule]> {
    analysis.tree().rules.chunk_by(|one, other| one.head.name == other.head.name)
}

pub(crate) fn definitions(analysis: &Analysis, query: &str) -> Vec<Definition> {
    let names = analysis.document().names();
    let query = query.to_lowercase();
    let matches = |name: &str| {
        let mut letters = name.chars().flat_map(char::to_lowercase);
        query.chars().all(|wanted| letters.any(|letter| letter == wanted))
    };
    let whole = rule_groups(analysis).map(|rules| {
        (rules[0].head, extent(rules), Some(rules.iter().map(|r| r.alternatives().len()).sum()))
    });
    let broken = analysis.tree().asides.iter().filter(|aside| aside.kind == AsideKind::BrokenRule);
    let all = whole.chain(broken.filter_map(|rule| Some((*rule.words.first()?, rule.span, None))));
    let mut definitions: Vec<_> = all
        .filter(|(head, ..)| matches(names.text(head.name)))
        .map(|(head, span, count)| Definition {
            name: names.text(head.name).to_owned(),
            detail: count.map_or("syntax error".to_owned(), |count| plural(count, "alternative")),
            span,
            head: head.span,
        })
        .collect();
    definitions.sort_by_key(|definition| definition.span);
    definitions
}

pub(crate) fn folds(analysis: &Analysis) -> Vec<Fold> {
    let adjoin = |above: &grammar_syntax::Comment, below: &grammar_syntax::Comment| {
        let between = Span { start: above.span.end, end: below.span.start };
        let is_one_line_end = |text: &str| {
            text.trim().is_empty() && text.replace("\r\n", "\n").matches(['\n', '\r']).count() == 1
        };
        between.len() < LONGEST_GAP && is_one_line_end(&analysis.document().slice(between))
    };
    let runs = analysis.tree().comments.chunk_by(adjoin).map(|run| run[0].span.to(run[run.len() - 1].span));
    let comments = runs.map(|span| Fold { span, is_comment: true });
    rule_groups(analysis)
        .map(|rules| Fold { span: extent(rules), is_comment: false })
        .chain(comments)
        .collect()
}

pub(crate) fn selections(analysis: &Analysis, offset: u32) -> Vec<Span> {
    let (tree, cursor) = (analysis.tree(), Span::at(offset));
    let mut spans: Vec<_> = symbol_at(analysis, offset).map(|(_, span)| span).into_iter().collect();
    if let Some(rule) = tree.rules[tree.rules_at(cursor)].last() {
        let alternatives = &tree.alternatives[rule.alternatives()];
        if let Some(alternative) = alternatives.iter().rfind(|alternative| alternative.span().touches(cursor))
        {
            spans.extend(parts_around(tree.parts_of(alternative), cursor).into_iter().rev());
            spans.push(alternative.span());
        }
        spans.extend([alternatives[0].span().to(alternatives[alternatives.len() - 1].span()), rule.span]);
        spans.extend(rule_groups(analysis).map(extent).find(|span| span.covers(rule.span)));
    }
    spans.extend(
        tree.asides
            .iter()
            .map(|aside| aside.span)
            .chain(tree.comments.iter().map(|c| c.span))
            .find(|s| s.covers(cursor)),
    );
    spans.push(Span::new(0, analysis.document().text().len_bytes()));
    spans.retain(|span| span.covers(cursor));
    spans.dedup_by(|outer, inner| outer == inner || !outer.covers(*inner));
    spans
}

pub(crate) fn nullable_hints(analysis: &Analysis, range: Span) -> Vec<(u32, String)> {
    let uses = words_in(analysis, range).filter(|&(word, is_head)| !is_head && word.span.touches(range));
    let nullable =
        uses.filter_map(|(word, _)| Some((word.span, analysis.symbols.of(word.name)?.nonterminal()?)));
    let in_body = |span: Span| !analysis.tree().rules_at(span).is_empty();
    let hints = nullable.filter(|&(span, symbol)| analysis.nullable().contains(symbol) && in_body(span));
    hints
        .take(MOST_HINTS)
        .map(|(span, symbol)| (span.end, format!("nullable: {}", show_empty_derivation(analysis, symbol))))
        .collect()
}

/// The spans of the nested parts of `row` that touch `cursor`, outermost first.
fn parts_around(mut row: Parts, cursor: Span) -> Vec<Span> {
    let mut spans = Vec::new();
    while let Some(part) = row.filter(|part| part.span.touches(cursor)).last() {
        spans.push(part.span);
        if part.word().is_some() {
            break;
        }
        row = part.children();
    }
    spans
}
