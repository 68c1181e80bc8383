//! Telling when two constructs are the same, wherever they are written.
//!
//! An *anonymous* nonterminal is one that is written as a construct, and so has no name to know it by. It gets
//! a number for its set of bodies instead, innermost first, as in hash-consing. So both `"a"*` of
//! `x ::= "a"* y | "a"*` get one number, and so does that of another file.

use std::hash::{Hash, Hasher};

use grammar_theory::{Grammar, GrammarBuilder, Nonterminal, Symbol, nonterminals_in};
use rustc_hash::{FxHashMap, FxHasher};

use super::lowering::HelperKind;
use crate::Analysis;

/// In a body, the anonymous nonterminal itself.
const ITSELF: u32 = u32::MAX;
const END_OF_BODY: u32 = u32::MAX - 1;

/// Those of `symbols` that lead to no cycle among them, each after all that it uses but itself. Kahn's algorithm.
pub(crate) fn innermost_first(
    count: usize,
    is_among: impl Fn(Nonterminal) -> bool,
    uses: impl Iterator<Item = (Nonterminal, Nonterminal)>,
) -> Vec<Nonterminal> {
    let edges: Vec<_> =
        uses.filter(|&(outer, inner)| outer != inner && is_among(outer) && is_among(inner)).collect();
    let users =
        grammar_theory::Groups::new(count, edges.iter().map(|&(outer, inner)| (inner.index(), outer)));
    let mut waiting = vec![0u32; count];
    for &(outer, _) in &edges {
        waiting[outer] += 1;
    }
    let mut order: Vec<_> =
        (0..count).map(Nonterminal::new).filter(|&symbol| is_among(symbol) && waiting[symbol] == 0).collect();
    let mut next = 0;
    while let Some(&inner) = order.get(next) {
        next += 1;
        for &outer in users.get(inner.index()) {
            waiting[outer] -= 1;
            if waiting[outer] == 0 {
                order.push(outer);
            }
        }
    }
    order
}

/// Hands out the numbers of anonymous nonterminals, from `first` up.
pub(crate) struct Shapes {
    first: u32,
    known: FxHashMap<Vec<u32>, u32>,
}

impl Shapes {
    pub(crate) fn from(first: u32) -> Self {
        Self { first, known: FxHashMap::default() }
    }

    /// A number for each nonterminal. `number_of` gives those of the terminals and the named ones.
    pub(crate) fn number(
        &mut self,
        grammar: &Grammar,
        is_anonymous: impl Fn(Nonterminal) -> bool,
        number_of: impl Fn(Symbol) -> u32,
    ) -> Vec<u32> {
        let mut numbers: Vec<u32> = grammar.nonterminals().map(|symbol| number_of(symbol.into())).collect();
        let uses = grammar
            .productions()
            .flat_map(|p| nonterminals_in(grammar.body(p)).map(move |inner| (grammar.head(p), inner)));
        for symbol in innermost_first(grammar.nonterminal_count(), is_anonymous, uses) {
            let number = |&other: &Symbol| match other {
                Symbol::Nonterminal(other) if other == symbol => ITSELF,
                Symbol::Nonterminal(other) => numbers[other],
                terminal => number_of(terminal),
            };
            let mut bodies: Vec<Vec<u32>> =
                grammar.bodies_of(symbol).map(|body| body.iter().map(number).collect()).collect();
            bodies.sort_unstable();
            bodies.dedup();
            let fresh = self.first + self.known.len() as u32;
            numbers[symbol] = *self
                .known
                .entry(bodies.iter().flat_map(|body| body.iter().copied().chain([END_OF_BODY])).collect())
                .or_insert(fresh);
        }
        numbers
    }
}

/// The same productions, with `change` made to each symbol of their bodies.
pub(crate) fn mapped(grammar: &Grammar, change: impl Fn(Nonterminal, Symbol) -> Symbol) -> Grammar {
    let mut builder = GrammarBuilder::with_capacity(grammar.production_count(), grammar.size());
    for production in grammar.productions() {
        let head = grammar.head(production);
        builder.push(head, grammar.body(production).iter().map(|&symbol| change(head, symbol)));
    }
    builder
        .finish(grammar.start(), grammar.nonterminal_count(), grammar.terminal_count())
        .with_roots(grammar.roots())
}

/// The grammar for a rewrite to start from. An exception that is only approximated is one terminal in it.
pub(crate) fn rewritable(analysis: &Analysis) -> &Grammar {
    let guarded = analysis.guarded.get_or_init(|| {
        let whole = |symbol: Symbol| match analysis.helper(symbol)?.kind {
            HelperKind::LooseException(terminal) => Some(terminal.into()),
            _ => None,
        };
        let has_any = analysis.helpers().any(|(symbol, _)| whole(symbol.into()).is_some());
        has_any.then(|| mapped(&analysis.grammar, |_, symbol| whole(symbol).unwrap_or(symbol)))
    });
    guarded.as_ref().unwrap_or(&analysis.grammar)
}

/// Whether two bodies of one head differ only in their helpers. That is rare, and ruling it out is far cheaper than
/// finding the equal constructs.
pub(crate) fn may_have_equal_bodies(analysis: &Analysis) -> bool {
    let outline = |body: &[Symbol]| {
        let mut hasher = FxHasher::default();
        for &symbol in body {
            match analysis.helper(symbol) {
                Some(helper) => (
                    helper.times,
                    analysis
                        .grammar
                        .bodies_of(symbol.nonterminal().unwrap_or_default())
                        .flat_map(<[Symbol]>::first)
                        .filter(|&&first| !analysis.is_helper(first))
                        .min(),
                )
                    .hash(&mut hasher),
                None => symbol.hash(&mut hasher),
            }
        }
        hasher.finish()
    };
    let mut outlines = Vec::new();
    analysis.has_constructs()
        && analysis.grammar.nonterminals().any(|head| {
            let written = analysis
                .grammar
                .productions_of(head)
                .iter()
                .filter(|&&production| analysis.sources.is_written(production));
            if written.clone().nth(1).is_none() {
                return false;
            }
            outlines.clear();
            let bodies = written.map(|&production| analysis.grammar.body(production));
            outlines.extend(
                bodies.filter(|body| body.iter().any(|&symbol| analysis.is_helper(symbol))).map(outline),
            );
            outlines.sort_unstable();
            outlines.windows(2).any(|pair| pair[0] == pair[1])
        })
}

/// The rewritable grammar, with the first of each set of equal constructs in the place of the others.
pub(crate) fn with_equal_constructs_merged(analysis: &Analysis) -> Grammar {
    let (grammar, count) = (rewritable(analysis), analysis.grammar.nonterminal_count());
    let number_of = |symbol: Symbol| match symbol {
        Symbol::Nonterminal(nonterminal) => nonterminal.index() as u32,
        Symbol::Terminal(terminal) => (count + terminal.index()) as u32,
    };
    let is_construct = |symbol| analysis.helper(symbol).is_some_and(|helper| !helper.is_exception());
    let numbers =
        Shapes::from((count + grammar.terminal_count()) as u32).number(grammar, is_construct, number_of);
    let mut firsts = FxHashMap::default();
    let is_written =
        |symbol| analysis.helper(symbol).is_none_or(|helper| helper.kind != HelperKind::Remainder);
    let first_equal = |symbol: Nonterminal| {
        if is_written(symbol) { *firsts.entry(numbers[symbol]).or_insert(symbol) } else { symbol }
    };
    let representatives: Vec<Nonterminal> = grammar.nonterminals().map(first_equal).collect();
    mapped(grammar, |head, symbol| {
        symbol.nonterminal().filter(|&used| used != head).map_or(symbol, |used| representatives[used].into())
    })
}

#[cfg(test)]
mod tests {
    use crate::Analysis;

    #[test]
    fn worked_example() {
        let grammar = super::with_equal_constructs_merged(
            &Analysis::of_text("x ::= \"a\"* y | \"a\"* | \"a\"+").unwrap(),
        );
        let firsts: Vec<_> = grammar.bodies_of(grammar.start()).map(|body| body[0]).collect();
        assert!(firsts[0] == firsts[1] && firsts[1] != firsts[2]);
    }
}
