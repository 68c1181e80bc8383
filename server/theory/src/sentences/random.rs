//! Random sentences: by their weights, or evenly over the derivations of a length.

use fastrand::Rng;

use super::Halt;
use super::by_length::{ByLength, choose};
use super::{Covering, Target};
use crate::{Cancel, Grammar, Shortest, Symbol, Terminal, duplicates};

/// If no length is asked for, one is drawn from this many, starting at the length of the shortest sentence.
const LENGTHS: usize = 16;
/// A long alternative may fit none of those lengths. So one sentence in this many is steered through a production.
const STEERED_ONE_IN: usize = 4;
const LONGEST_SENTENCE: usize = 10_000;
/// Weights can make most derivations go on for ever. One that takes more steps is given up, and another begun.
const MOST_STEPS_FOR_ONE: usize = 20_000;
const MOST_ATTEMPTS: usize = 200;

pub struct RandomSentences {
    grammar: Grammar,
    /// Without weights, 1 for each production but a duplicate.
    weights: Vec<f64>,
    /// For each head, while sentences are drawn by weight.
    sums: Option<Vec<f64>>,
    shortest: Option<u128>,
    by_length: Option<ByLength>,
    /// None for a grammar with weights, which alone say how often an alternative comes.
    steering: Option<Steering>,
    random: Rng,
    cancel: Cancel,
}

struct Steering {
    covering: Covering,
    /// The productions whose turn is still to come, in random order.
    waiting: Vec<Target>,
    draws: usize,
}

impl RandomSentences {
    pub fn new(grammar: &Grammar, weights: Option<&[f64]>, seed: u64, cancel: &Cancel) -> Self {
        let mut even = vec![1.0; grammar.production_count()];
        for (repeat, _) in duplicates(grammar) {
            even[repeat] = 0.0;
        }
        let sum = |weights: &[f64], head| {
            grammar.productions_of(head).iter().map(|production| weights[production.index()]).sum()
        };
        Self {
            grammar: grammar.clone(),
            sums: weights.map(|weights| grammar.nonterminals().map(|head| sum(weights, head)).collect()),
            weights: weights.map_or(even, <[f64]>::to_vec),
            shortest: Shortest::new(grammar).length(grammar.start()),
            by_length: None,
            steering: weights.is_none().then(|| Steering {
                covering: Covering::new(grammar),
                waiting: Vec::new(),
                draws: 0,
            }),
            random: Rng::with_seed(seed),
            cancel: cancel.clone(),
        }
    }

    /// None if there is no sentence, or none of `length`.
    pub fn draw(&mut self, length: Option<usize>) -> Result<Option<Vec<Terminal>>, Halt> {
        let Some(shortest) = self.shortest else { return Ok(None) };
        let least = shortest.max(length.unwrap_or(0) as u128);
        if least > LONGEST_SENTENCE as u128 {
            return Err(Halt::TooLong(least));
        }
        if length.is_none()
            && let Some(sentence) =
                self.steered().or_else(|| (0..MOST_ATTEMPTS).find_map(|_| self.derive_by_weight()))
        {
            return Ok(Some(sentence));
        }
        // So few derivations end that no more are tried.
        self.sums = None;
        let table = match &mut self.by_length {
            Some(table) => table,
            none => none.insert(ByLength::new(&self.grammar, &self.weights, &self.cancel)?),
        };
        let mut lengths = Vec::new();
        for length in
            length.map_or(shortest as usize..shortest as usize + LENGTHS, |length| length..length + 1)
        {
            if table.has_length(length)? {
                lengths.push(length);
            }
        }
        if lengths.is_empty() {
            return Ok(None);
        }
        let length = lengths[self.random.u32(..lengths.len() as u32) as usize];
        table.draw(length, &mut self.random)
    }

    /// A number below `count`, from the same seed.
    pub fn below(&mut self, count: u32) -> u32 {
        self.random.u32(..count)
    }

    /// A sentence through the next production, if it is time for one.
    fn steered(&mut self) -> Option<Vec<Terminal>> {
        let Steering { covering, waiting, draws } = self.steering.as_mut()?;
        *draws += 1;
        if !draws.is_multiple_of(STEERED_ONE_IN) {
            return None;
        }
        if waiting.is_empty() {
            *waiting = covering.targets(&self.grammar, |_| false, self.grammar.production_count());
            self.random.shuffle(waiting);
        }
        covering.sentence(&self.grammar, waiting.pop()?, true, &mut self.random)
    }

    fn derive_by_weight(&mut self) -> Option<Vec<Terminal>> {
        let sums = self.sums.as_ref()?;
        let (mut sentence, mut todo) = (Vec::new(), vec![Symbol::from(self.grammar.start())]);
        for _ in 0..MOST_STEPS_FOR_ONE {
            match todo.pop() {
                None => return Some(sentence),
                Some(Symbol::Terminal(terminal)) => sentence.push(terminal),
                Some(Symbol::Nonterminal(head)) => {
                    let shares = self
                        .grammar
                        .productions_of(head)
                        .iter()
                        .map(|&production| (production, self.weights[production] / sums[head]));
                    todo.extend(self.grammar.body(choose(shares, &mut self.random)?).iter().rev());
                }
            }
            if todo.len() > MOST_STEPS_FOR_ONE {
                break;
            }
        }
        None
    }
}
