//! Where symbols are written.

use grammar_syntax::{Aside, AsideKind, CommentKind, Mark, MarkKind, Span, Spelling, Word, pins_in};
use grammar_theory::Symbol;

use crate::Analysis;
use crate::sentences::written_derivation;
use crate::symbols::words::words_in_rules;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Occurrence {
    pub span: Span,
    pub is_definition: bool,
}

pub(crate) fn occurrences(analysis: &Analysis, offset: u32) -> Vec<Occurrence> {
    symbol_at(analysis, offset).map_or(Vec::new(), |(symbol, _)| occurrences_of(analysis, symbol))
}

pub(crate) fn occurrences_of(analysis: &Analysis, symbol: Symbol) -> Vec<Occurrence> {
    let everywhere = Span::new(0, analysis.document().text().len_bytes());
    let words =
        words_in(analysis, everywhere).filter(|(word, _)| analysis.symbols.of(word.name) == Some(symbol));
    let declares = |mark: &&Mark| matches!(mark.kind, MarkKind::Token(name) if analysis.symbols.of(name) == Some(symbol));
    let declaration = analysis.tree().marks.iter().find(declares).map(|mark| mark.span);
    let mut found: Vec<_> = words
        .map(|(word, is_head)| Occurrence {
            span: word.span,
            is_definition: is_head || Some(word.span) == declaration,
        })
        .collect();
    found.sort_unstable_by_key(|occurrence| occurrence.span);
    found
}

/// The symbol at `offset`. Between two adjacent symbols, it is the one that starts there.
pub(crate) fn symbol_at(analysis: &Analysis, offset: u32) -> Option<(Symbol, Span)> {
    let touching = words_in(analysis, Span::at(offset))
        .map(|(word, _)| word)
        .filter(|word| word.span.touches(Span::at(offset)));
    touching
        .filter_map(|word| Some((analysis.symbols.of(word.name)?, word.span)))
        .max_by_key(|&(_, span)| span)
}

/// The words of the statements that touch `range`, each with whether it is a head.
pub(crate) fn words_in(analysis: &Analysis, range: Span) -> impl Iterator<Item = (Word, bool)> {
    let tree = analysis.tree();
    let frame = analysis.document().frame();
    let is_read = move |aside: &&Aside| aside.span.touches(range) && !frame.passes_over(aside.span.start);
    let in_frame = frame.words().filter(move |word| word.span.touches(range)).map(|word| (word, false));
    let in_asides = tree.asides.iter().filter(is_read).flat_map(|aside| {
        aside
            .words
            .iter()
            .enumerate()
            .map(|(index, &word)| (word, index == 0 && aside.kind == AsideKind::BrokenRule))
    });
    let pins = tree
        .comments
        .iter()
        .filter(move |comment| comment.kind == CommentKind::Pin && comment.span.touches(range));
    words_in_rules(analysis, range)
        .chain(in_asides)
        .chain(in_frame)
        .chain(pins.flat_map(|comment| pinned_words(analysis, comment.span)).map(|word| (word, false)))
}

fn pinned_words(analysis: &Analysis, comment: Span) -> Vec<Word> {
    if let Some(&pin) = analysis.task().derivations.iter().find(|&&pin| comment.covers(pin)) {
        let words = written_derivation::read(analysis, pin).into_iter().flat_map(|form| form.words);
        return words
            .filter_map(|(symbol, span)| {
                Some(Word { span, ..analysis.symbols.nonterminals[symbol?.nonterminal()?] })
            })
            .collect();
    }
    let text = analysis.document().slice(comment);
    let lists = pins_in(&text).into_iter().filter(|pin| matches!(pin.key, "terminals" | "nonterminals"));
    let word = |pin: grammar_syntax::Pin| {
        let span = Span { start: comment.start + pin.span.start, end: comment.start + pin.span.end };
        Some(Word { span, name: analysis.document().names().find(pin.value, Spelling::Bare)? })
    };
    lists.filter_map(word).collect()
}
