//! What a range of the text selects.

use grammar_syntax::{Rule, Span};
use grammar_theory::{Nonterminal, Production, Symbol};

use crate::Analysis;

/// A selection of the whole file should not list an action for each of its rules.
const MOST_SELECTED: usize = 8;

pub(super) struct Cursor<'a> {
    pub(super) analysis: &'a Analysis,
    pub(super) range: Span,
    pub(super) rules: Vec<(Nonterminal, &'a Rule)>,
    pub(super) productions: Vec<Production>,
    /// The symbols of bodies.
    pub(super) uses: Vec<Use>,
}

#[derive(Clone, Copy)]
pub(super) struct Use {
    pub(super) production: Production,
    pub(super) position: usize,
    pub(super) symbol: Symbol,
    pub(super) span: Span,
}

impl<'a> Cursor<'a> {
    pub(super) fn new(analysis: &'a Analysis, range: Span) -> Self {
        let tree = analysis.tree();
        let rules: Vec<_> = tree.rules[tree.rules_at(range)]
            .iter()
            .take(MOST_SELECTED)
            .map(|rule| (analysis.head_of(rule), rule))
            .collect();
        let productions = rules.iter().flat_map(|(_, rule)| analysis.productions_in(rule));
        let productions: Vec<_> =
            productions.filter(|&p| analysis.production_span(p).touches(range)).take(MOST_SELECTED).collect();
        let uses_in = |&production: &Production| {
            let symbols = analysis.placed_symbols(production).enumerate();
            symbols.map(move |(position, (symbol, span))| Use { production, position, symbol, span })
        };
        // Symbols touch in `aSb`: a selection means only those that it overlaps.
        let is_meant = |span: Span| {
            if range.is_empty() {
                span.touches(range)
            } else {
                span.start < range.end && range.start < span.end
            }
        };
        let uses = productions
            .iter()
            .flat_map(uses_in)
            .filter(|used| is_meant(used.span))
            .take(MOST_SELECTED)
            .collect();
        Self { analysis, range, rules, productions, uses }
    }

    /// The heads that the range touches.
    pub(super) fn heads(&self) -> impl Iterator<Item = (Nonterminal, Span)> {
        self.rules
            .iter()
            .map(|&(head, rule)| (head, rule.head.span))
            .filter(|(_, span)| span.touches(self.range))
    }

    pub(super) fn nonterminal_uses(&self) -> impl Iterator<Item = (Nonterminal, Use)> {
        self.uses.iter().filter_map(|&used| Some((used.symbol.nonterminal()?, used)))
    }

    pub(super) fn undefined_uses(&self) -> impl Iterator<Item = (Nonterminal, Span)> {
        self.nonterminal_uses()
            .filter(|&(symbol, _)| self.analysis.is_undefined(symbol))
            .map(|(symbol, used)| (symbol, used.span))
    }
}
