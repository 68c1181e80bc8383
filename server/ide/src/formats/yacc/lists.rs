//! Taking a nonterminal that an edit removes out of `%type` and the like, where Bison would warn of it. A
//! `%destructor` or `%printer` for it alone stays, since it has code.

use grammar_syntax::{AsideKind, Edit, Lines, MarkKind, Span, Word};
use grammar_theory::Grammar;

use crate::Analysis;
use crate::edit::lists::Used;

pub(super) fn update(analysis: &Analysis, lines: Lines, intended: &Grammar) -> Vec<Edit> {
    let (tree, after) = (analysis.tree(), Used::in_grammar(intended));
    let is_gone = |word: &Word| {
        analysis
            .symbols
            .of(word.name)
            .is_some_and(|symbol| symbol.nonterminal().is_some() && !after.has(symbol))
    };
    let is_listing = |span: Span| tree.marks_in(span).iter().any(|mark| mark.kind == MarkKind::Listing);
    let mut edits = Vec::new();
    for list in tree.asides.iter().filter(|aside| aside.kind == AsideKind::List && is_listing(aside.span)) {
        // A type that is left with no symbol is an error.
        let written = list.span.of(lines.text);
        let after_code = written.rsplit('}').next().unwrap_or(written);
        let (has_one_type, has_code) = (after_code.matches('>').count() <= 1, after_code != written);
        if !list.words.iter().any(is_gone) {
            continue;
        }
        if list.words.iter().all(is_gone) && tree.comments_in(list.span).is_empty() && !has_code {
            edits.push(Edit { span: lines.with_its_line(list.span), text: String::new() });
        } else if has_one_type && !list.words.iter().all(is_gone) {
            for word in list.words.iter().filter(|word| is_gone(word)) {
                let start = lines.text[..word.span.start as usize].trim_end_matches([' ', '\t']).len() as u32;
                let alone = lines.with_its_line(word.span);
                edits.push(Edit {
                    span: if alone == word.span { Span { start, ..word.span } } else { alone },
                    text: String::new(),
                });
            }
        }
    }
    edits
}
