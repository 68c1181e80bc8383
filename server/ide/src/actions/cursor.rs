//! What a range of the text selects.

use grammar_syntax::{Rule, Span};
use grammar_theory::{Nonterminal, Production, Symbol};

use crate::Analysis;
use crate::symbols::lowering::HelperKind;

/// A selection of the whole file should not list an action for each of its rules.
const MOST_SELECTED: usize = 8;

pub(crate) struct Cursor<'a> {
    pub(crate) analysis: &'a Analysis,
    pub(crate) range: Span,
    pub(crate) rules: Vec<(Nonterminal, &'a Rule)>,
    pub(crate) productions: Vec<Production>,
    /// The helpers of the constructs that the range touches, outer ones first.
    pub(crate) constructs: Vec<Nonterminal>,
    /// The productions of those helpers that are written in the range.
    pub(crate) branches: Vec<Production>,
    /// The symbols in the selected bodies and branches, without the helpers.
    pub(crate) uses: Vec<Use>,
}

#[derive(Clone, Copy)]
pub(crate) struct Use {
    pub(crate) production: Production,
    pub(crate) position: usize,
    pub(crate) symbol: Symbol,
    pub(crate) span: Span,
}

impl<'a> Cursor<'a> {
    pub(crate) fn new(analysis: &'a Analysis, range: Span) -> Self {
        let tree = analysis.tree();
        let rules: Vec<_> = tree.rules[tree.rules_at(range)]
            .iter()
            .take(MOST_SELECTED)
            .map(|rule| (analysis.head_of(rule), rule))
            .collect();
        let productions = rules.iter().flat_map(|(_, rule)| analysis.productions_in(rule));
        let productions: Vec<_> =
            productions.filter(|&p| analysis.production_span(p).touches(range)).take(MOST_SELECTED).collect();
        let (constructs, branches) = within(analysis, &productions, range);
        let uses_in = |&production: &Production| {
            let symbols = analysis.placed_symbols(production).enumerate();
            symbols.map(move |(position, (symbol, span))| Use { production, position, symbol, span })
        };
        // Symbols can be adjacent, as in `aSb`. A cursor means any that it touches, a selection only those it overlaps.
        let is_meant = |span: Span| {
            if range.is_empty() {
                span.touches(range)
            } else {
                span.start < range.end && range.start < span.end
            }
        };
        let uses = productions
            .iter()
            .chain(&branches)
            .flat_map(uses_in)
            .filter(|used| is_meant(used.span) && !analysis.is_helper(used.symbol))
            .take(MOST_SELECTED)
            .collect();
        Self { analysis, range, rules, productions, constructs, branches, uses }
    }

    /// The heads that the range touches.
    pub(crate) fn heads(&self) -> impl Iterator<Item = (Nonterminal, Span)> {
        self.rules
            .iter()
            .map(|&(head, rule)| (head, rule.head.span))
            .filter(|(_, span)| span.touches(self.range))
    }

    pub(crate) fn nonterminal_uses(&self) -> impl Iterator<Item = (Nonterminal, Use)> {
        self.uses.iter().filter_map(|&used| Some((used.symbol.nonterminal()?, used)))
    }

    pub(crate) fn undefined_uses(&self) -> impl Iterator<Item = (Nonterminal, Span)> {
        self.nonterminal_uses()
            .filter(|&(symbol, _)| self.analysis.is_undefined(symbol))
            .map(|(symbol, used)| (symbol, used.span))
    }
}

/// The constructs and branches under `productions` that `range` touches.
fn within(
    analysis: &Analysis,
    productions: &[Production],
    range: Span,
) -> (Vec<Nonterminal>, Vec<Production>) {
    let (mut constructs, mut branches) = (Vec::new(), Vec::new());
    let mut level = productions.to_vec();
    while !level.is_empty() {
        let is_new = |&(symbol, span): &(Symbol, Span)| {
            span.touches(range)
                && analysis.helper(symbol).is_some_and(|helper| helper.kind != HelperKind::Remainder)
        };
        let inner_of = |&production: &Production| {
            let symbols = analysis
                .placed_symbols(production)
                .filter(is_new)
                .filter_map(|(symbol, _)| symbol.nonterminal());
            symbols.filter(move |&symbol| symbol != analysis.grammar.head(production))
        };
        let inner: Vec<_> = level.iter().flat_map(inner_of).take(MOST_SELECTED).collect();
        let is_touched = |&production: &Production| {
            analysis.sources.is_written(production) && analysis.production_span(production).touches(range)
        };
        level = inner
            .iter()
            .flat_map(|&helper| analysis.grammar.productions_of(helper))
            .copied()
            .filter(is_touched)
            .take(MOST_SELECTED)
            .collect();
        constructs.extend(inner);
        branches.extend(&level);
    }
    (constructs, branches)
}
