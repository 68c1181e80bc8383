//! Each piece of the text as cfgls reads it.

use std::collections::BTreeSet;

use grammar_syntax::Span;
use grammar_theory::Symbol;

use super::navigation::words_in;
use crate::Analysis;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum HighlightKind {
    Nonterminal,
    Terminal,
    Empty,
    Arrow,
    Weight,
    #[default]
    Comment,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Highlight {
    pub span: Span,
    pub kind: HighlightKind,
    pub is_definition: bool,
    pub is_nullable: bool,
    pub is_useless: bool,
    pub is_start: bool,
}

pub(crate) fn highlights(analysis: &Analysis, range: Span) -> Vec<Highlight> {
    let tree = analysis.tree();
    let plain = |span, kind| Highlight { span, kind, ..Highlight::default() };
    let mut highlights = Vec::new();
    for (word, is_definition) in words_in(analysis, range) {
        highlights.extend(analysis.symbols.of(word.name).map(|symbol| match symbol {
            Symbol::Terminal(_) => plain(word.span, HighlightKind::Terminal),
            Symbol::Nonterminal(symbol) => Highlight {
                is_definition,
                is_nullable: analysis.nullable().contains(symbol),
                is_useless: !analysis.usefulness().is_useful(symbol),
                is_start: analysis.grammar.is_root(symbol),
                ..plain(word.span, HighlightKind::Nonterminal)
            },
        }));
    }
    for rule in &tree.rules[tree.rules_at(range)] {
        highlights.push(plain(rule.arrow, HighlightKind::Arrow));
        for alternative in &tree.alternatives[rule.alternatives()] {
            if tree.words_of(alternative).is_empty() && tree.marks_in(alternative.body).len() <= 1 {
                highlights.push(plain(alternative.body, HighlightKind::Empty));
            }
            if alternative.end > alternative.body.end && !analysis.file_format().has_actions() {
                let after =
                    analysis.document().slice(Span { start: alternative.body.end, end: alternative.end });
                let length = after[after.rfind(['[', '(']).unwrap_or(0)..].trim_start().len() as u32;
                highlights.push(plain(
                    Span { start: alternative.end - length, end: alternative.end },
                    HighlightKind::Weight,
                ));
            }
        }
    }
    let comments = tree.comments.iter().filter(|comment| comment.span.touches(range));
    highlights.extend(comments.map(|comment| plain(comment.span, HighlightKind::Comment)));
    // A list has the colours of its symbols, and other text that is passed over those of a comment.
    let frame = analysis.document().frame();
    let named: BTreeSet<u32> = frame.words().map(|word| word.span.start).collect();
    let unread = frame
        .passed_over
        .iter()
        .filter(|line| line.touches(range) && named.range(line.start..line.end).next().is_none());
    highlights.extend(unread.map(|&line| plain(line, HighlightKind::Comment)));
    highlights.retain(|highlight| !highlight.span.is_empty());
    highlights.sort_by_key(|highlight| highlight.span);
    highlights.dedup_by(|next, previous| next.span.start < previous.span.end);
    if analysis.notation().operators().is_some() {
        highlights.extend(operators_between(analysis, &highlights));
        highlights.sort_by_key(|highlight| highlight.span);
    }
    highlights
}

/// Within an alternative, all that is neither a symbol nor a comment is an operator.
fn operators_between(analysis: &Analysis, others: &[Highlight]) -> Vec<Highlight> {
    let (tree, mut operators) = (analysis.tree(), Vec::new());
    let seen =
        others.first().zip(others.last()).map_or(Span::default(), |(first, last)| first.span.to(last.span));
    let alternatives =
        tree.rules[tree.rules_at(seen)].iter().flat_map(|rule| &tree.alternatives[rule.alternatives()]);
    for body in alternatives
        .filter(|alternative| tree.parts_of(alternative).has_operators())
        .map(|alternative| alternative.body)
    {
        let inside = others[others.partition_point(|other| other.span.start < body.start)..]
            .iter()
            .map(|other| other.span);
        let mut start = body.start;
        for next in inside.take_while(|span| span.start < body.end).chain([Span::at(body.end)]) {
            let gap = analysis.document().slice(Span { start, end: next.start.max(start) });
            let (leading, signs) = (gap.len() - gap.trim_start().len(), gap.trim());
            if !signs.is_empty() && !signs.contains(char::is_alphabetic) {
                let span = Span::new(start as usize + leading, start as usize + leading + signs.len());
                operators.push(Highlight { span, kind: HighlightKind::Arrow, ..Highlight::default() });
            }
            start = next.end;
        }
    }
    operators
}
