//! The source of each production, noted as it is made.

use grammar_syntax::Span;
use grammar_theory::Production;

/// Several productions may stem from one alternative, and they need not be in the order of the text.
pub(crate) struct Records {
    /// For each production.
    sources: Vec<Source>,
    /// The spans of the symbols of all bodies, one production after another.
    symbols: Vec<Span>,
    /// For each alternative of the tree, the production of its rule's head that it writes.
    written: Vec<Production>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Origin {
    /// A whole alternative of a rule.
    Alternative,
    /// A branch of a construct.
    Branch,
    /// An operator implies it: the ε of `x*`, or a further copy of a branch.
    Implied,
}

struct Source {
    alternative: u32,
    origin: Origin,
    span: Span,
    /// Where its symbols end in [`Records::symbols`].
    symbols_end: u32,
}

impl Records {
    pub(super) fn with_capacity(alternatives: usize, symbols: usize) -> Self {
        Self {
            sources: Vec::with_capacity(alternatives),
            symbols: Vec::with_capacity(symbols),
            written: vec![Production::default(); alternatives],
        }
    }

    /// Records the next production.
    pub(super) fn push(
        &mut self,
        alternative: usize,
        origin: Origin,
        span: Span,
        symbols: impl Iterator<Item = Span>,
    ) {
        if origin == Origin::Alternative {
            self.written[alternative] = Production::new(self.sources.len());
        }
        self.symbols.extend(symbols);
        self.sources.push(Source {
            alternative: alternative as u32,
            origin,
            span,
            symbols_end: self.symbols.len() as u32,
        });
    }

    pub(super) fn alternative_of(&self, production: Production) -> usize {
        self.sources[production].alternative as usize
    }

    pub(super) fn production_of(&self, alternative: usize) -> Production {
        self.written[alternative]
    }

    pub(super) fn is_written(&self, production: Production) -> bool {
        self.sources[production].origin != Origin::Implied
    }

    pub(super) fn span(&self, production: Production) -> Span {
        self.sources[production].span
    }

    pub(super) fn symbol_spans(&self, production: Production) -> &[Span] {
        let before = self.sources[..production.index()].last();
        let start = before.map_or(0, |source| source.symbols_end);
        &self.symbols[start as usize..self.sources[production].symbols_end as usize]
    }
}
