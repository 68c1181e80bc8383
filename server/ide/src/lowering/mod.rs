//! Lowering: from the rules as written to a grammar of plain productions, and the map that leads back.

mod constructs;
mod exceptions;
mod helper;
mod proper_nouns;
mod source_map;
mod symbols;
#[cfg(test)]
mod tests;
mod yacc_tokens;

use grammar_syntax::{Alternative, AsideKind, Document, Family, Rule, Span, Spelling, Word};
use grammar_theory::{Grammar, Nonterminal};
use rustc_hash::FxHashSet;

use self::constructs::Lowering;
pub(crate) use self::constructs::MOST_COPIED_SYMBOLS;
pub(crate) use self::helper::{Helper, HelperKind};
pub(crate) use self::source_map::SourceMap;
pub(crate) use self::symbols::Symbols;
pub(crate) use self::yacc_tokens::BUILT_IN_TOKENS;

pub(crate) struct Lowered {
    pub(crate) grammar: Grammar,
    pub(crate) symbols: Symbols,
    pub(crate) sources: SourceMap,
    /// The count at which the file passed [`MOST_COPIED_SYMBOLS`]. The grammar is then not the file's.
    pub(crate) excess: Option<Span>,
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

    if document.notation().operators().is_some() {
        symbols.resolve_all(document);
    } else if document.notation().kind() == Family::Yacc {
        symbols.resolve_yacc(document);
    }
    let mut lowering = Lowering::new(document, symbols);
    for rule in rules {
        let head = lowering.symbols.nonterminal(document, rule.head);
        for index in rule.alternatives() {
            lowering.alternative(head, index, visible_span(document, rule, &tree.alternatives[index]));
        }
    }
    let Lowering { symbols, builder, sources, excess, .. } = lowering;
    let nonterminals = symbols.nonterminals.len() + symbols.helpers.len();
    let grammar = builder.finish(roots[0], nonterminals, symbols.terminals.len());
    Some(Lowered { grammar: grammar.with_roots(&roots), symbols, sources, excess })
}

/// The symbols that `%start` lines name, or else the one that the file names above its rules, or its first head.
fn roots(document: &Document, symbols: &mut Symbols) -> Option<Vec<Nonterminal>> {
    let tree = document.tree();
    let mut directives = tree.first_words_of(AsideKind::Start);
    let declared = directives.next_back().or(document.frame().start).or_else(|| gbnf_root(document, symbols));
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

fn gbnf_root(document: &Document, symbols: &Symbols) -> Option<Word> {
    if document.notation().kind() != Family::Gbnf {
        return None;
    }
    let root = symbols.head_named(document, document.names().find("root", Spelling::Bare)?)?;
    Some(symbols.word(root.into()))
}

/// An alternative with nothing written is marked by the sign before it.
fn visible_span(document: &Document, rule: &Rule, alternative: &Alternative) -> Span {
    let (body, text) = (alternative.body, document.text());
    if !body.is_empty() {
        body
    } else if rule.arrow.is_empty() {
        rule.head.span
    } else if rule.arrow.end == body.start {
        rule.arrow
    } else {
        Span { start: text.char_to_byte(text.byte_to_char(body.start as usize) - 1) as u32, ..body }
    }
}
