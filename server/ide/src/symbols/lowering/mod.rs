//! Lowering: from the rules as written to a grammar of plain productions, and the map that leads back.

mod constructs;
mod exceptions;
mod helper;
mod proper_nouns;
mod records;
mod source_map;
pub(crate) mod symbols;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use grammar_syntax::{AsideKind, Document, Rule, Span, Spelling, Word};
use grammar_theory::{Grammar, GrammarBuilder, Nonterminal};
use rustc_hash::FxHashSet;

use self::constructs::Lowering;
pub(crate) use self::constructs::MOST_COPIED_SYMBOLS;
pub(crate) use self::helper::{Helper, HelperKind};
pub(crate) use self::source_map::SourceMap;
pub(crate) use self::symbols::Symbols;
use crate::formats;
use crate::formats::Start;

pub(crate) struct Lowered {
    pub(crate) grammar: Grammar,
    pub(crate) symbols: Symbols,
    pub(crate) sources: SourceMap,
    /// The count that took the file past the limit on copied symbols, if any. The grammar is then incomplete.
    pub(crate) excess: Option<Span>,
}

/// There is no grammar in a file without a nonterminal.
pub(crate) fn lower(document: &Arc<Document>) -> Option<Lowered> {
    let mut symbols = Symbols::with_heads(document);
    let roots = roots(document, &mut symbols)?;
    formats::of(document.notation().kind()).resolve_declared(document, &mut symbols);
    if document.notation().operators().is_some() {
        symbols.resolve_all(document);
        return Some(lower_rules(document, symbols, &roots, document.tree().rules.iter()));
    }
    Some(lower_words(document, symbols, &roots))
}

/// Without operators, the tree's flat arrays are the grammar's already. Most of a keystroke depends on this shortcut.
fn lower_words(document: &Arc<Document>, mut symbols: Symbols, roots: &[Nonterminal]) -> Lowered {
    let tree = document.tree();
    let mut heads = Vec::with_capacity(tree.alternatives.len());
    for rule in &tree.rules {
        let head = symbols.nonterminal(document, rule.head);
        for _ in rule.alternatives() {
            heads.push(head);
        }
    }
    let lengths = tree.alternatives.iter().map(|alternative| tree.words_of(alternative).len());
    let bodies = tree.words.iter().map(|&word| symbols.resolve(document, word)).collect();
    let grammar = finish(GrammarBuilder::of_columns(heads, lengths, bodies), &symbols, roots);
    Lowered { grammar, symbols, sources: SourceMap::OneToOne(document.clone()), excess: None }
}

fn lower_rules<'a>(
    document: &Document,
    symbols: Symbols,
    roots: &[Nonterminal],
    rules: impl Iterator<Item = &'a Rule>,
) -> Lowered {
    let mut lowering = Lowering::new(document, symbols);
    for rule in rules {
        let head = lowering.symbols.nonterminal(document, rule.head);
        for index in rule.alternatives() {
            lowering.alternative(head, index);
        }
    }
    let Lowering { symbols, builder, sources, excess, .. } = lowering;
    Lowered {
        grammar: finish(builder, &symbols, roots),
        symbols,
        sources: SourceMap::Recorded(sources),
        excess,
    }
}

fn finish(builder: GrammarBuilder, symbols: &Symbols, roots: &[Nonterminal]) -> Grammar {
    let nonterminals = symbols.nonterminals.len() + symbols.helpers.len();
    builder.finish(roots[0], nonterminals, symbols.terminals.len()).with_roots(roots)
}

/// The symbols that `%start` lines name, or else the one that the file names above its rules, or its first head.
fn roots(document: &Document, symbols: &mut Symbols) -> Option<Vec<Nonterminal>> {
    let tree = document.tree();
    let mut directives = tree.first_words_of(AsideKind::Start);
    let declared =
        directives.next_back().or(document.frame().start).or_else(|| named_start(document, symbols));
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

fn named_start(document: &Document, symbols: &Symbols) -> Option<Word> {
    let Start::Named { name, .. } = formats::of(document.notation().kind()).start() else { return None };
    let root = symbols.head_spelt(document, name, Spelling::Bare)?;
    Some(symbols.word(root.into()))
}
