//! The best tree of a sentence, read off its chart.
//!
//! The chart has the first production of each constituent's best tree, but not where its symbols meet. Finding
//! that again for the few nodes of one tree is cheaper than keeping it for every prefix.

use std::collections::BTreeMap;

use super::chart::{Chart, WeightedParser};
use super::score::Score;
use super::unary::Constituent;
use super::wide::Wide;
use crate::sentences::MOST_TREE_NODES;
use crate::{Cancel, Halt, Nonterminal, Symbol, Terminal, Tree, TreeNode};

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Likelihood {
    /// The total weight of all the trees of the sentence.
    pub total: Wide,
    /// The weight of the best tree.
    pub best: Wide,
    /// None if no tree has any weight, or if the best is too large to hold.
    pub tree: Option<Tree>,
}

impl WeightedParser {
    pub fn likelihood(&self, sentence: &[Terminal], cancel: &Cancel) -> Result<Likelihood, Halt> {
        let filled = Filled { parser: self, chart: self.fill(sentence, cancel)?, sentence };
        let score = filled
            .constituent(self.grammar.start(), 0, sentence.len())
            .map_or(Score::NONE, |whole| whole.score);
        Ok(Likelihood {
            total: score.total,
            best: Wide::from_logarithm(score.best),
            tree: filled.best_tree(),
        })
    }
}

struct Filled<'a> {
    parser: &'a WeightedParser,
    chart: Chart,
    sentence: &'a [Terminal],
}

impl Filled<'_> {
    fn constituent(&self, symbol: Nonterminal, start: usize, end: usize) -> Option<Constituent> {
        if start == end {
            return Some(self.parser.unary.empty[symbol]).filter(|empty| !empty.score.is_none());
        }
        let cell = self.chart.over(start, end);
        Some(cell[cell.binary_search_by_key(&symbol, |constituent| constituent.symbol).ok()?])
    }

    fn best_tree(&self) -> Option<Tree> {
        let mut tree = Tree::new();
        let mut todo = vec![(Symbol::from(self.parser.grammar.start()), 0, 0..self.sentence.len())];
        while let Some((symbol, depth, span)) = todo.pop() {
            tree.push(TreeNode { symbol, depth });
            if tree.len() > MOST_TREE_NODES {
                return None;
            }
            let Symbol::Nonterminal(head) = symbol else { continue };
            let Constituent { by, through, .. } = self.constituent(head, span.start, span.end)?;
            let body = self.parser.grammar.body(by);
            let bounds = match through {
                Some(position) => (0..=body.len())
                    .map(|bound| if bound <= position as usize { span.start } else { span.end })
                    .collect(),
                None => self.best_bounds(body, span.start, span.end),
            };
            todo.extend(
                body.iter()
                    .zip(bounds.windows(2))
                    .rev()
                    .map(|(&child, pair)| (child, depth + 1, pair[0]..pair[1])),
            );
        }
        Some(tree)
    }

    /// Where each symbol of `body` starts, and where the last ends. No nonterminal has all of a span that is not empty.
    fn best_bounds(&self, body: &[Symbol], start: usize, end: usize) -> Vec<usize> {
        let best_of = |symbol: Symbol, from: usize, to: usize| match symbol {
            Symbol::Terminal(terminal) if self.sentence[from..to] == [terminal] => Some(0.0),
            Symbol::Nonterminal(symbol) if start == end || (from, to) != (start, end) => {
                Some(self.constituent(symbol, from, to)?.score.best)
            }
            _ => None,
        };
        // For each number of symbols, where they can end: with the best score, and the end before.
        let mut reached = vec![BTreeMap::from([(start, (0.0, start))])];
        for (position, &symbol) in body.iter().enumerate() {
            let mut further = BTreeMap::<usize, (f64, usize)>::new();
            for (&from, &(before, _)) in &reached[position] {
                let first_end = if position + 1 == body.len() { end } else { from };
                for to in first_end..=end {
                    if let Some(own) = best_of(symbol, from, to)
                        && further.get(&to).is_none_or(|&(best, _)| before + own > best)
                    {
                        further.insert(to, (before + own, from));
                    }
                }
            }
            reached.push(further);
        }
        let mut bounds = vec![end];
        for ends in reached[1..].iter().rev() {
            bounds.push(ends[&bounds[bounds.len() - 1]].1);
        }
        bounds.reverse();
        bounds
    }
}
