//! What stands around the rules: titles, prose, lists of symbols and the name of the start symbol.
//!
//! The parser records each such line as a *stray*. Once the rules are known, a stray is either passed over or, if it
//! looks like a damaged rule, left as a syntax error.

mod damage;
mod lists;
mod strays;

use self::strays::{Place, Strays, Vocabulary};
use crate::formats::plain::lexer::Openings;
use crate::{AsideKind, Name, Names, Rope, Span, Tree, Word};

/// The text around the rules that is no error: titles, prose, lists of symbols and a line that names the start symbol.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Frame {
    /// The stray lines that are no error, in order.
    pub passed_over: Vec<Span>,
    /// The lines of `passed_over` that hold words, and not only rulers or markup.
    pub with_words: Vec<Span>,
    pub lists: Vec<SymbolList>,
    /// The start symbol, where a line names it.
    pub start: Option<Word>,
    /// Numbers that have a line to themselves above the rules.
    pub counts: Vec<Span>,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SymbolList {
    pub is_of_terminals: bool,
    /// The listed symbols, which may be on several lines. There is at least one.
    pub items: Vec<Item>,
}

#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Item {
    pub span: Span,
    /// The symbol that the item names, or `None` if no rule has it.
    pub name: Option<Name>,
}

impl Frame {
    /// Finds the frame in a format, such as EBNF, whose survey does not look for labels.
    pub(crate) fn around(text: &Rope, tree: &Tree, names: &Names) -> Self {
        Self::find(text, tree, names, &Openings::default())
    }

    pub(crate) fn find(text: &Rope, tree: &Tree, names: &Names, openings: &Openings) -> Self {
        if tree.rules.is_empty() || tree.asides.iter().all(|aside| aside.kind != AsideKind::StrayLine) {
            return Self::default();
        }
        let vocabulary = Vocabulary::new(tree, names);
        let strays = Strays::new(text, tree, &vocabulary);
        let found = lists::find(&strays.lines, &vocabulary);
        let mut frame = Self::default();
        let mut is_after_the_grammar = false;
        for (line, is_understood) in strays.lines.iter().zip(found.is_understood) {
            let is_label = openings.is_label(&line.text);
            if !is_understood
                && !is_label
                && damage::looks_like_a_rule(line, &vocabulary, is_after_the_grammar)
            {
                continue;
            }
            is_after_the_grammar = line.place == Place::Below;
            frame.passed_over.push(line.span);
            if !is_markup(&line.text, openings) {
                frame.with_words.push(line.span);
            }
        }
        frame.start = found.start.map(|(span, name)| Word { span, name });
        frame.counts = found.counts;
        for (is_of_terminals, items) in found.lists {
            let items = items.into_iter().map(|(span, name)| Item { span, name }).collect();
            frame.lists.push(SymbolList { is_of_terminals, items });
        }
        frame
    }

    /// Whether `offset` is on a line that is passed over, its end included.
    pub fn passes_over(&self, offset: u32) -> bool {
        let after = self.passed_over.partition_point(|line| line.start <= offset);
        after > 0 && offset <= self.passed_over[after - 1].end
    }

    /// The symbols that the lists and the start line name.
    pub fn words(&self) -> impl Iterator<Item = Word> {
        let items = self.lists.iter().flat_map(|list| &list.items);
        items.filter_map(|item| Some(Word { span: item.span, name: item.name? })).chain(self.start)
    }
}

/// Whether `line` is only layout, such as `}` or `\end{align}`, so that passing over it loses nothing.
fn is_markup(line: &str, openings: &Openings) -> bool {
    !line.contains(char::is_alphanumeric) || (openings.is_latex && line.starts_with('\\'))
}
