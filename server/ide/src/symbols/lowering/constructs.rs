//! Lowering one alternative, with a helper for each construct in it.

use grammar_syntax::{Document, Part, Parts, Span, Times};
use grammar_theory::{GrammarBuilder, Nonterminal, Symbol};

use super::exceptions::Sets;
use super::helper::{Helper, HelperKind};
use super::records::{Origin, Records};
use super::source_map::visible_span;
use super::symbols::Symbols;
use crate::one_line::one_line;
use crate::symbols::repetition::{recipes, remainder};

/// The most symbols that the counts of one file may add by being spelt out.
pub(crate) const MOST_COPIED_SYMBOLS: usize = 1_000_000;

pub(super) struct Lowering<'a> {
    pub(super) document: &'a Document,
    pub(super) symbols: Symbols,
    pub(super) builder: GrammarBuilder,
    pub(super) sources: Records,
    /// The count at which the file passed [`MOST_COPIED_SYMBOLS`].
    pub(super) excess: Option<Span>,
    copied_symbols: usize,
    sets: Sets,
    /// The bodies that are being put together, one after another.
    stack: Vec<(Symbol, Span)>,
    head: Nonterminal,
    alternative: usize,
}

/// A branch, and where its symbols are on the stack.
struct Branch {
    span: Span,
    start: usize,
    end: usize,
}

impl<'a> Lowering<'a> {
    pub(super) fn new(document: &'a Document, symbols: Symbols) -> Self {
        let (alternatives, words) = (document.tree().alternatives.len(), document.tree().words.len());
        Self {
            document,
            symbols,
            builder: GrammarBuilder::with_capacity(alternatives, words),
            sources: Records::with_capacity(alternatives, words),
            excess: None,
            copied_symbols: 0,
            sets: Sets::default(),
            stack: Vec::new(),
            head: Nonterminal::default(),
            alternative: 0,
        }
    }

    pub(super) fn alternative(&mut self, head: Nonterminal, index: usize) {
        let (tree, span) = (self.document.tree(), visible_span(self.document, index));
        (self.head, self.alternative) = (head, index);
        self.parts(tree.parts_of(&tree.alternatives[index]));
        self.builder.push(head, self.stack.iter().map(|&(symbol, _)| symbol));
        self.sources.push(index, Origin::Alternative, span, self.stack.drain(..).map(|(_, span)| span));
    }

    fn parts(&mut self, parts: Parts) {
        if self.symbols.is_word_for_nothing(self.document, parts) {
            return;
        }
        for part in parts {
            let symbol = match part.word() {
                Some(word) => self.symbols.resolve(self.document, word),
                None if part.is_exception() => self.exception(part).into(),
                None => self.construct(part).into(),
            };
            self.stack.push((symbol, part.span));
        }
    }

    fn branch(&mut self, branch: Part, construct: Part) -> Branch {
        let start = self.stack.len();
        self.parts(branch.children());
        Branch {
            span: if branch.span.is_empty() { construct.span } else { branch.span },
            start,
            end: self.stack.len(),
        }
    }

    fn add_helper(&mut self, kind: HelperKind, times: Times, part: Part) -> Nonterminal {
        let spans = part.children().map(|branch| branch.span);
        let operand = spans.reduce(Span::to).unwrap_or(part.span);
        let number = Nonterminal::new(self.symbols.nonterminals.len() + self.symbols.helpers.len());
        let next = Nonterminal::new(number.index() + usize::from(remainder(times).is_some()));
        self.symbols.helpers.push(Helper { kind, times, span: part.span, operand, owner: self.head, next });
        number
    }

    fn construct(&mut self, part: Part) -> Nonterminal {
        let bottom = self.stack.len();
        let branches: Vec<Branch> = part.children().map(|branch| self.branch(branch, part)).collect();
        let mut times = part.times();
        self.copied_symbols +=
            (times.copies() as usize - 1) * (self.stack.len() - bottom + 2 * branches.len());
        if self.copied_symbols > MOST_COPIED_SYMBOLS {
            self.excess.get_or_insert(part.span);
            times = Times::ONCE;
        }
        let first = self.add_helper(HelperKind::Construct, times, part);
        self.productions(first, &branches, Origin::Branch);
        while let Some(rest) = remainder(times) {
            times = rest;
            let helper = self.add_helper(HelperKind::Remainder, times, part);
            self.productions(helper, &branches, Origin::Implied);
        }
        self.stack.truncate(bottom);
        first
    }

    /// `origin` is that of the first production for each branch.
    fn productions(&mut self, head: Nonterminal, branches: &[Branch], origin: Origin) {
        let helper = self.symbols.helpers[head.index() - self.symbols.nonterminals.len()];
        for (index, recipe) in recipes(helper.times, branches.len()).enumerate() {
            let branch = recipe.branch.map(|branch| &branches[branch]);
            let written = branch.map_or(&[][..], |branch| &self.stack[branch.start..branch.end]);
            let next = recipe.goes_on.then_some((Symbol::from(helper.next), helper.span));
            let body = written.iter().copied().chain(next);
            let origin = if recipe.branch == Some(index) { origin } else { Origin::Implied };
            self.builder.push(head, body.clone().map(|(symbol, _)| symbol));
            self.sources.push(
                self.alternative,
                origin,
                branch.map_or(helper.span, |branch| branch.span),
                body.map(|(_, span)| span),
            );
        }
    }

    fn exception(&mut self, part: Part) -> Nonterminal {
        let helper = match self.sets.difference(self.document, &mut self.symbols, part) {
            Some(members) => {
                let helper = self.add_helper(HelperKind::ExactException, Times::ONCE, part);
                for member in members {
                    self.builder.push(helper, [member.into()]);
                    self.sources.push(self.alternative, Origin::Implied, part.span, [part.span].into_iter());
                }
                helper
            }
            None => self.loose_exception(part),
        };
        for &word in part.words() {
            if let Some(operand) = self.symbols.resolve(self.document, word).nonterminal() {
                self.symbols.operands.push((helper, operand, word.span));
            }
        }
        helper
    }

    fn loose_exception(&mut self, part: Part) -> Nonterminal {
        let bottom = self.stack.len();
        let kept: Vec<Branch> = part.children().take(1).map(|branch| self.branch(branch, part)).collect();
        let whole = self.symbols.made_terminal(one_line(self.document, part.span), part.span, None);
        let helper = self.add_helper(HelperKind::LooseException(whole), Times::ONCE, part);
        self.productions(helper, &kept, Origin::Implied);
        self.stack.truncate(bottom);
        helper
    }
}
