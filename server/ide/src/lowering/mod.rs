//! Lowering: from the rules as written to a grammar of plain productions, and the map that leads back.

mod proper_nouns;
mod source_map;
mod symbols;
#[cfg(test)]
mod tests;

use grammar_syntax::{Alternative, AsideKind, Document, Rule, Span};
use grammar_theory::{Grammar, GrammarBuilder, Nonterminal};
use rustc_hash::FxHashSet;

pub(crate) use self::source_map::SourceMap;
pub(crate) use self::symbols::Symbols;

pub(crate) struct Lowered {
    pub(crate) grammar: Grammar,
    pub(crate) symbols: Symbols,
    pub(crate) sources: SourceMap,
}

/// There is no grammar in a file without a nonterminal.
pub(crate) fn lower(document: &Document) -> Option<Lowered> {
    lower_rules(document, Symbols::with_heads(document), document.tree().rules.iter())
}

fn lower_rules<'a>(
    document: &Document,
    mut symbols: Symbols,
    rules: impl Iterator<Item = &'a Rule>,
) -> Option<Lowered> {
    let tree = document.tree();

    let roots = roots(document, &mut symbols)?;

    let mut builder = GrammarBuilder::with_capacity(tree.alternatives.len(), tree.words.len());
    let mut sources = SourceMap::with_capacity(tree.alternatives.len(), tree.words.len());
    for rule in rules {
        let head = symbols.nonterminal(document, rule.head);
        for index in rule.alternatives() {
            let alternative = &tree.alternatives[index];
            let words = tree.words_of(alternative);
            builder.push(head, words.iter().map(|&word| symbols.resolve(document, word)));
            sources.push(
                index,
                visible_span(document, rule, alternative),
                words.iter().map(|word| word.span),
            );
        }
    }
    let grammar = builder.finish(roots[0], symbols.nonterminals.len(), symbols.terminals.len());
    Some(Lowered { grammar: grammar.with_roots(&roots), symbols, sources })
}

/// The symbols that `%start` lines name, or else the one that the file names above its rules, or its first head.
fn roots(document: &Document, symbols: &mut Symbols) -> Option<Vec<Nonterminal>> {
    let tree = document.tree();
    let mut directives = tree.first_words_of(AsideKind::Start);
    let declared = directives.next_back().or(document.frame().start);
    let first_heads =
        [tree.rules.first().map(|rule| rule.head), tree.first_words_of(AsideKind::BrokenRule).next()];
    let first_head = first_heads.into_iter().flatten().min_by_key(|head| head.span);
    let start = symbols.nonterminal(document, declared.or(first_head)?);

    let mut seen = FxHashSet::from_iter([start]);
    let earlier = directives.filter_map(|word| symbols.head_named(document, word.name));
    let mut roots: Vec<_> = earlier.filter(|&root| seen.insert(root)).collect();
    roots.push(start);
    Some(roots)
}

/// An alternative with nothing written is marked by the sign before it.
fn visible_span(document: &Document, rule: &Rule, alternative: &Alternative) -> Span {
    let (body, text) = (alternative.body, document.text());
    if !body.is_empty() {
        body
    } else if rule.arrow.end == body.start {
        rule.arrow
    } else {
        Span { start: text.char_to_byte(text.byte_to_char(body.start as usize) - 1) as u32, ..body }
    }
}
