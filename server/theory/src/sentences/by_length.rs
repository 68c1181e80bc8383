//! Drawing a sentence of a given length, with each derivation as likely as its weight.
//!
//! Over a grammar of pairs without ε, a table has the weight of all derivations of each symbol and length. A
//! sentence is drawn from the top: each body and each place to split it is chosen by its share of that weight.
//! Where every production has the weight 1, the table counts derivations, and each is equally likely:
//!
//! ```text
//! S → S S | a   │   0 1 1 2 5 14
//! ```
//!
//! Cost: quadratic in the length. Source: Hickey and Cohen (1983).

use fastrand::Rng;

use super::Halt;
use crate::draft::{Draft, Outcome};
use crate::graph::Graph;
use crate::transform::epsilon::{self, EmptySentence};
use crate::transform::split::{Grouping, split_all};
use crate::transform::{units, useless};
use crate::{
    Cancel, Declined, Derivable, Grammar, Nonterminal, Options, Production, Reason, Symbol, Terminal, Wide,
};

const MOST_STEPS: u64 = 400_000_000;
/// What storing one entry of the table counts as, in steps, so that the table stays within 200 MB.
const COST_OF_KEEPING: u64 = 32;

pub(super) struct ByLength {
    has_empty: bool,
    /// The table over the grammar of pairs. `None` if the language has no sentence other than ε.
    pairs: Option<Pairs>,
    cancel: Cancel,
}

struct Pairs {
    grammar: Grammar,
    weights: Vec<Wide>,
    /// The nonterminals, each after the symbols that it has unit productions for.
    order: Vec<Nonterminal>,
    /// The total weight of the derivations, by length and then by symbol.
    totals: Vec<Vec<Wide>>,
    steps: u64,
}

impl ByLength {
    /// Where a cycle makes the derivations of a sentence weigh infinitely much, those of the grammar without the
    /// cycle are taken.
    pub(super) fn new(grammar: &Grammar, weights: &[f64], cancel: &Cancel) -> Result<Self, Halt> {
        let options = Options { cancel: cancel.clone(), ..Options::default() };
        let mut draft = Draft::weighted(grammar, weights, &options);
        let mut outcome = in_pairs(&mut draft, grammar.start());
        if draft.weight_fault().is_some() || draft.weights().iter().any(|weight| !weight.is_finite()) {
            draft = Draft::new(grammar, &options);
            outcome = in_pairs(&mut draft, grammar.start());
        }
        let pairs = match outcome {
            Ok(()) => Some(Pairs::new(&draft)),
            Err(Declined::EmptyLanguage) => None,
            Err(Declined::Cancelled) => return Err(Halt::Cancelled),
            Err(Declined::TooManyProductions(figure) | Declined::TooManySymbols(figure)) => {
                return Err(Halt::TooManySteps(figure - 1));
            }
        };
        Ok(Self {
            has_empty: Derivable::nullable(grammar).contains(grammar.start()),
            pairs,
            cancel: cancel.clone(),
        })
    }

    pub(super) fn has_length(&mut self, length: usize) -> Result<bool, Halt> {
        match &mut self.pairs {
            _ if length == 0 => Ok(self.has_empty),
            None => Ok(false),
            Some(pairs) => {
                pairs.fill_up_to(length, &self.cancel)?;
                Ok(!pairs.totals[length][pairs.grammar.start()].is_zero())
            }
        }
    }

    pub(super) fn draw(&mut self, length: usize, random: &mut Rng) -> Result<Option<Vec<Terminal>>, Halt> {
        if !self.has_length(length)? {
            return Ok(None);
        }
        Ok(Some(match &self.pairs {
            Some(pairs) if length > 0 => pairs.draw(length, random),
            _ => Vec::new(),
        }))
    }
}

fn in_pairs(draft: &mut Draft, start: Nonterminal) -> Outcome {
    draft.roots = vec![start];
    useless::remove(draft)?;
    split_all(draft, Grouping::ByFirst)?;
    epsilon::remove_all(draft, EmptySentence::Drop)?;
    for head in draft.heads() {
        draft.set(head, draft.rule(head).to_vec(), Reason::Duplicate)?;
    }
    if Graph::of_units(&draft.grammar()).components().count() < draft.nonterminal_count() {
        units::remove(draft)?;
    }
    Ok(())
}

impl Pairs {
    fn new(draft: &Draft) -> Self {
        let grammar = draft.grammar();
        let weight = |own: f64| if draft.is_weighted() { Wide::new(own) } else { Wide::ONE };
        let order = Graph::of_units(&grammar).components().iter().flatten().copied().collect();
        let totals = vec![vec![Wide::ZERO; grammar.nonterminal_count()]];
        Self { weights: draft.weights().into_iter().map(weight).collect(), grammar, order, totals, steps: 0 }
    }

    fn fill_up_to(&mut self, longest: usize, cancel: &Cancel) -> Result<(), Halt> {
        for length in self.totals.len()..=longest {
            self.totals.push(vec![Wide::ZERO; self.grammar.nonterminal_count()]);
            for &head in &self.order {
                let (mut total, mut steps) = (Wide::ZERO, COST_OF_KEEPING);
                for (_, _, weight) in self.ways(head, length) {
                    total += weight;
                    steps += 1;
                }
                self.totals[length][head] = total;
                self.steps += steps;
            }
            if self.steps > MOST_STEPS {
                return Err(Halt::TooManySteps(MOST_STEPS));
            }
            if cancel.is_cancelled() {
                return Err(Halt::Cancelled);
            }
        }
        Ok(())
    }

    /// Each production of `head`, with each length that its first symbol can have, and the weight of that.
    fn ways(&self, head: Nonterminal, length: usize) -> impl Iterator<Item = (Production, usize, Wide)> {
        let total = |symbol: Symbol, length: usize| match symbol {
            Symbol::Nonterminal(symbol) => self.totals[length][symbol],
            Symbol::Terminal(_) if length == 1 => Wide::ONE,
            Symbol::Terminal(_) => Wide::ZERO,
        };
        self.grammar.productions_of(head).iter().flat_map(move |&production| {
            let body = self.grammar.body(production);
            let first_lengths = match body {
                [_] => length..=length,
                [Symbol::Terminal(_), _] => 1..=1,
                [_, Symbol::Terminal(_)] => length - 1..=length - 1,
                _ => 1..=length - 1,
            };
            first_lengths.map(move |first| {
                let second = body.get(1).map_or(Wide::ONE, |&second| total(second, length - first));
                (production, first, self.weights[production] * total(body[0], first) * second)
            })
        })
    }

    fn draw(&self, length: usize, random: &mut Rng) -> Vec<Terminal> {
        let (mut sentence, mut todo) = (Vec::new(), vec![(Symbol::from(self.grammar.start()), length)]);
        while let Some((symbol, length)) = todo.pop() {
            match symbol {
                Symbol::Terminal(terminal) => sentence.push(terminal),
                Symbol::Nonterminal(head) => {
                    let shares = self.ways(head, length).map(|(production, first, weight)| {
                        ((production, first), weight.share_of(self.totals[length][head]))
                    });
                    let Some((production, first)) = choose(shares, random) else { continue };
                    let body = self.grammar.body(production).iter().copied();
                    todo.extend(body.zip([first, length - first]).rev());
                }
            }
        }
        sentence
    }
}

/// One of `shares`, which sum to 1. What rounding leaves over goes to the last that has any.
pub(super) fn choose<T>(shares: impl Iterator<Item = (T, f64)>, random: &mut Rng) -> Option<T> {
    let (mut left, mut last) = (random.f64(), None);
    for (choice, share) in shares.filter(|&(_, share)| share > 0.0) {
        last = Some(choice);
        left -= share;
        if left < 0.0 {
            break;
        }
    }
    last
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("by_length.rs"));
        let mut table = ByLength::new(&example.grammar, &[1.0; 2], &Cancel::default()).unwrap();
        table.has_length(5).unwrap();
        let counts: Vec<_> = table.pairs.unwrap().totals.iter().map(|totals| totals[0].to_string()).collect();
        example.assert_result([counts.join(" ")]);
    }
}
