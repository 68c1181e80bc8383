//! Text that could not be read as rules, and the symbols that it may be about.

use grammar_syntax::{Aside, AsideKind, Document, Name, ProblemKind, Span, Spelling};
use grammar_theory::Symbol;

use crate::symbols::lowering::Symbols;

/// The broken lines, and a comment that is never closed.
pub(crate) fn spans(document: &Document) -> impl Iterator<Item = Span> {
    broken_lines(document).map(|line| line.span).chain(unclosed_comment(document))
}

/// For each nonterminal, whether unreadable text mentions it, or may be more of its rule.
pub(crate) fn obscured_symbols(document: &Document, symbols: &Symbols) -> Vec<bool> {
    let mut names = Vec::new();
    for line in broken_lines(document) {
        names.extend(line.words.iter().map(|word| word.name));
        if line.kind != AsideKind::BrokenRule {
            names.extend(head_above(document, line.span));
        }
    }
    if let Some(comment) = unclosed_comment(document) {
        names.extend(head_above(document, comment));
    }
    for span in spans(document) {
        names.extend(names_in(document, span));
    }
    let mut is_obscured = vec![false; symbols.nonterminals.len()];
    for symbol in names.into_iter().filter_map(|name| symbols.of(name)).filter_map(Symbol::nonterminal) {
        is_obscured[symbol] = true;
    }
    is_obscured
}

fn broken_lines(document: &Document) -> impl Iterator<Item = &Aside> {
    document.tree().asides.iter().filter(|aside| match aside.kind {
        AsideKind::BrokenRule => true,
        AsideKind::StrayLine => !document.frame().passes_over(aside.span.start),
        AsideKind::Start | AsideKind::List => false,
    })
}

fn unclosed_comment(document: &Document) -> Option<Span> {
    let tree = document.tree();
    if tree.problems.last()?.kind != ProblemKind::UnclosedComment {
        return None;
    }
    Some(tree.comments.last()?.span)
}

fn head_above(document: &Document, span: Span) -> Option<Name> {
    let rules = &document.tree().rules;
    Some(rules[..rules.partition_point(|rule| rule.span.start < span.start)].last()?.head.name)
}

/// An unclosed quote or comment hides its words from the parser, so the text itself is searched.
fn names_in(document: &Document, span: Span) -> Vec<Name> {
    let (text, names) = (document.slice(span), document.names());
    let mut words: Vec<_> =
        text.split(|c: char| c.is_whitespace() || "|'\"‘’“”;.,:=()".contains(c)).collect();
    words.extend(text.split_whitespace());
    if document.notation().compact {
        words.extend(text.matches(char::is_uppercase));
    }
    let bare = words.into_iter().filter_map(|word| names.find(word, Spelling::Bare));
    let angled = text.split('<').filter_map(|rest| names.find(rest.split_once('>')?.0, Spelling::Angled));
    bare.chain(angled).collect()
}
