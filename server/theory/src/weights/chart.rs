//! The inside and Viterbi algorithms in one pass, on the grammar as it is written.
//!
//! As in CKY, each span gets the nonterminals that derive it, with their scores. Bodies of any length are read
//! through the tries of a [`Parser`]: a *prefix* over `i..j` is one over `i..k` and a symbol over `k..j`. Spans are
//! done by their starts, from the last, so only the prefixes of one start are in memory at a time.
//!
//! ```text
//! S → S S [0.4] | a [0.5] | ε [0.1]   │   a a a: all 0.0619, best 0.02
//! ```
//!
//! Cost: cubic in the sentence, and linear in the grammar. Source: Klein and Manning (2001) for the tries.

use rustc_hash::FxHashMap;

use super::error::WeightError;
use super::score::{Score, Tally};
use super::unary::{Constituent, Unary, offer};
use crate::{Cancel, Grammar, Halt, Parser, Production, Symbol, Terminal};

/// The limit on the work for one sentence: about ten seconds.
const MOST_STEPS: u64 = 2_000_000_000;
/// What storing one entry counts as, in steps, so that the step limit also keeps memory within 200 MB.
const COST_OF_KEEPING: u64 = 400;

/// In steps. Each split looks at another part of the chart, which in a long sentence is seldom in the cache.
const COST_OF_A_SPLIT: u64 = 40;

pub struct WeightedParser {
    pub(super) grammar: Grammar,
    pub(super) unary: Unary,
    tries: Parser,
    /// For each state in which a body ends. A production that is written twice has the sum of its weights.
    endings: Vec<Option<(Production, Score)>>,
    /// For each symbol, the states that it leads to from a prefix that can be empty, with that prefix's score.
    openings: FxHashMap<Symbol, Vec<(u32, Score)>>,
    has_nullable: bool,
}

/// For each start, and each length from 1, the constituents in the order of their symbols.
pub(super) struct Chart(pub(super) Vec<Vec<Box<[Constituent]>>>);

/// States of the tries, with the scores of what leads to them.
type Prefixes = Vec<(u32, Score)>;

impl WeightedParser {
    pub fn new(grammar: &Grammar, given: &[f64]) -> Result<Self, WeightError> {
        let tries = Parser::new(grammar);
        let (mut weights, mut first_at) = (vec![0.0; given.len()], vec![None; tries.heads.len()]);
        for &(production, state) in &tries.endings {
            weights[*first_at[state as usize].get_or_insert(production)] += given[production.index()];
        }
        let ending = |production: Option<Production>| {
            production.map(|production| (production, Score::of(weights[production])))
        };
        let unary = Unary::new(grammar, &weights)?;
        let has_nullable = unary.empty.iter().any(|empty| !empty.score.is_none());
        let endings = first_at.into_iter().map(ending).collect();
        let mut parser = Self {
            grammar: grammar.clone(),
            unary,
            tries,
            endings,
            openings: FxHashMap::default(),
            has_nullable,
        };
        parser.find_openings();
        Ok(parser)
    }

    fn find_openings(&mut self) {
        let mut empty_prefixes: Prefixes =
            self.grammar.nonterminals().map(|head| (head.index() as u32, Score::ONE)).collect();
        while let Some((state, score)) = empty_prefixes.pop() {
            for &(terminal, next) in self.tries.terminal_edges.get(state as usize) {
                self.openings.entry(terminal.into()).or_default().push((next, score));
            }
            for &(symbol, next) in self.tries.nonterminal_edges.get(state as usize) {
                self.openings.entry(symbol.into()).or_default().push((next, score));
                if !self.unary.empty[symbol].score.is_none() {
                    empty_prefixes.push((next, score * self.unary.empty[symbol].score));
                }
            }
        }
    }

    pub(super) fn fill(&self, sentence: &[Terminal], cancel: &Cancel) -> Result<Chart, Halt> {
        let mut filler = Filler {
            parser: self,
            chart: Chart(vec![Vec::new(); sentence.len()]),
            prefixes: Tally::new(self.tries.heads.len()),
            opened: Tally::new(self.tries.heads.len()),
            symbols: Tally::new(self.grammar.nonterminal_count()),
            steps: 0,
        };
        for start in (0..sentence.len()).rev() {
            // Each place after `start` at which some prefixes end, with those.
            let mut waiting: Vec<(usize, Prefixes)> = Vec::new();
            for end in start + 1..=sentence.len() {
                filler.extend(&waiting, end, sentence[end - 1]);
                if end == start + 1 {
                    self.open(sentence[start].into(), Score::ONE, &mut filler.prefixes);
                }
                let (constituents, prefixes) = filler.finish_span();
                filler.chart.0[start].push(constituents);
                if filler.steps > MOST_STEPS {
                    return Err(Halt::TooManySteps(MOST_STEPS));
                }
                if cancel.is_cancelled() {
                    return Err(Halt::Cancelled);
                }
                if !prefixes.is_empty() {
                    waiting.push((end, prefixes));
                } else if waiting.is_empty() {
                    break;
                }
            }
        }
        Ok(filler.chart)
    }

    /// Begins each body that can begin with `symbol`.
    fn open(&self, symbol: Symbol, score: Score, prefixes: &mut Tally) {
        for &(state, before) in self.openings.get(&symbol).into_iter().flatten() {
            prefixes.add(state as usize, before * score);
        }
    }

    /// Lets each prefix go on over nullable symbols, and returns how many steps that took.
    fn skip_nullable(&self, prefixes: &mut Tally) -> u64 {
        if !self.has_nullable {
            return 0;
        }
        let (mut todo, mut steps): (Vec<_>, _) = (prefixes.entries().collect(), 0);
        while let Some((state, score)) = todo.pop() {
            for &(symbol, next) in self.tries.nonterminal_edges.get(state) {
                let longer = score * self.unary.empty[symbol].score;
                if !longer.is_none() {
                    prefixes.add(next as usize, longer);
                    todo.push((next as usize, longer));
                }
                steps += 1;
            }
        }
        steps
    }
}

struct Filler<'a> {
    parser: &'a WeightedParser,
    chart: Chart,
    /// Over the span at hand, with no one nonterminal over all of it.
    prefixes: Tally,
    /// The others. Where they end a body, that is a unary step.
    opened: Tally,
    /// The constituents of one span, by symbol.
    symbols: Tally,
    steps: u64,
}

impl Filler<'_> {
    fn extend(&mut self, waiting: &[(usize, Prefixes)], end: usize, last: Terminal) {
        let tries = &self.parser.tries;
        for (middle, prefixes) in waiting {
            self.steps += COST_OF_A_SPLIT;
            if middle + 1 == end {
                for &(state, score) in prefixes {
                    let edges = tries.terminal_edges.get(state as usize);
                    if let Ok(position) = edges.binary_search_by_key(&last, |edge| edge.0) {
                        self.prefixes.add(edges[position].1 as usize, score);
                    }
                }
            }
            let constituents = self.chart.over(*middle, end);
            if constituents.is_empty() {
                continue;
            }
            for constituent in constituents {
                self.symbols.add(constituent.symbol.index(), constituent.score);
            }
            for &(state, score) in prefixes {
                let edges = tries.nonterminal_edges.get(state as usize);
                self.steps += 1 + edges.len() as u64;
                for &(symbol, next) in edges {
                    let right = self.symbols.get(symbol.index());
                    if !right.is_none() {
                        self.prefixes.add(next as usize, score * right);
                    }
                }
            }
            self.steps += 2 * constituents.len() as u64;
            self.symbols.clear();
        }
    }

    /// The constituents of the span, and the prefixes over it that can go on.
    fn finish_span(&mut self) -> (Box<[Constituent]>, Prefixes) {
        let WeightedParser { tries, endings, unary, .. } = self.parser;
        self.steps += self.parser.skip_nullable(&mut self.prefixes);
        let mut found = FxHashMap::default();
        for (state, score) in self.prefixes.entries() {
            if let Some((by, own)) = endings[state].filter(|(_, own)| !own.is_none()) {
                offer(
                    &mut found,
                    Constituent { symbol: tries.heads[state], score: score * own, by, through: None },
                );
            }
        }
        unary.close(&mut found);
        let mut constituents: Vec<_> = found.into_values().collect();
        constituents.sort_unstable_by_key(|constituent| constituent.symbol);

        for constituent in &constituents {
            self.parser.open(constituent.symbol.into(), constituent.score, &mut self.opened);
        }
        self.steps += self.parser.skip_nullable(&mut self.opened);
        for (state, score) in self.opened.entries() {
            self.prefixes.add(state, score);
        }
        let prefixes: Prefixes = self
            .prefixes
            .entries()
            .filter(|&(state, _)| !tries.is_dead_end(state as u32))
            .map(|(state, score)| (state as u32, score))
            .collect();
        self.prefixes.clear();
        self.opened.clear();
        self.steps += COST_OF_KEEPING * (1 + constituents.len() as u64) + prefixes.len() as u64;
        (constituents.into(), prefixes)
    }
}

impl Chart {
    pub(super) fn over(&self, start: usize, end: usize) -> &[Constituent] {
        self.0[start].get(end - start - 1).map_or(&[], |cell| cell)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Wide;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("chart.rs"));
        let parser = WeightedParser::new(&example.grammar, &example.weights).unwrap();
        let found = parser.likelihood(&[Terminal::new(0); 3], &Cancel::default()).unwrap();
        example.assert_result([format!(
            "a a a: all {:.4}, best {}",
            found.total.share_of(Wide::ONE),
            found.best
        )]);
    }
}
