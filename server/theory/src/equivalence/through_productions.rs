//! Sentences through each production, in each place where its head is used.
//!
//! Listing by length never gets as far as a C function with an `if` in it. But a shortest sentence through one
//! production is easy to build: the production, a place in some body where its head stands, and from there the
//! shortest way up to the start symbol. Later rounds fill in the other symbols at random, since the other grammar may
//! derive the shortest filling in some other way.
//!
//! ```text
//! S → A x | y A   │   a x
//! A → a | b b     │   b b x
//!                 │   y a
//!                 │   y b b
//! ```
//!
//! Cost: bounded by the number of sentences. Source: Purdom (1972); the context-dependent coverage of Lämmel (2001).

use fastrand::Rng;
use rustc_hash::{FxHashMap, FxHashSet};

use super::probe::Prober;
use crate::analysis::surroundings::{Place, places_in, surroundings};
use crate::sentences::bounded_sentence;
use crate::{Grammar, Halt, Production, Shortest, Side, Symbol, Terminal, Usefulness};

const ROUNDS: usize = 12;
const LONGEST_SENTENCE: u128 = 400;
/// How much longer than its shortest a symbol's random filling may be.
const SLACK: usize = 5;
/// A parse costs about as much as its grammar is large. This is divided by that size.
const MOST_WORK: usize = 60_000_000;
const MOST_SENTENCES: usize = 15_000;
/// After a difference, so many more sentences are tried for a shorter one.
const MORE_SENTENCES: usize = 20;

/// A production, and where its head is to stand. For the start symbol that can be nowhere.
type Target = (Production, Option<Place>);

pub(super) fn probe(prober: &mut Prober) -> Result<(), Halt> {
    let [one, other] = prober.grammars;
    let most = (MOST_WORK / (1 + one.size().max(other.size()))).min(MOST_SENTENCES);
    let shortest = prober.shortest.clone();
    let builders = [Builder::new(one, &shortest[0]), Builder::new(other, &shortest[1])];
    let targets = [builders[0].targets(other, most), builders[1].targets(one, most)];
    let (mut random, mut seen) = (Rng::with_seed(1), FxHashSet::default());
    let mut left = 2 * most;
    for round in 0..ROUNDS {
        for index in 0..targets[0].len().max(targets[1].len()) {
            for side in [Side::First, Side::Second] {
                let Some(&target) = targets[side as usize].get(index) else { continue };
                let sentence = builders[side as usize].sentence(target, round > 0, &mut random);
                let Some(sentence) =
                    sentence.filter(|sentence| seen.insert((side as usize, sentence.clone())))
                else {
                    continue;
                };
                prober.try_sentence(side, sentence)?;
                if prober.difference.is_some() {
                    left = left.min(MORE_SENTENCES);
                }
                left = left.saturating_sub(1);
                if left == 0 {
                    return Ok(());
                }
            }
        }
    }
    Ok(())
}

struct Builder<'a> {
    grammar: &'a Grammar,
    shortest: &'a Shortest,
    useful: Vec<Production>,
    /// For each nonterminal but the start, the place with the fewest terminals around it.
    nearest: Vec<Option<Place>>,
}

impl<'a> Builder<'a> {
    fn new(grammar: &'a Grammar, shortest: &'a Shortest) -> Self {
        let from_start = grammar.clone().with_roots(&[grammar.start()]);
        let usefulness = Usefulness::new(&from_start);
        let useful =
            grammar.productions().filter(|&production| usefulness.keeps(grammar, production)).collect();
        let nearest = surroundings(grammar, shortest).into_iter().map(|found| found?.place).collect();
        Self { grammar, shortest, useful, nearest }
    }

    /// Each production once, those that `other` seems to lack first. Then, as far as `most` allows, in its other places.
    fn targets(&self, other: &Grammar, most: usize) -> Vec<Target> {
        let outline = |body: &[Symbol]| body.iter().map(|symbol| symbol.terminal()).collect::<Vec<_>>();
        let mut surplus = FxHashMap::<_, isize>::default();
        for (grammar, sign) in [(self.grammar, 1), (other, -1)] {
            for production in grammar.productions() {
                *surplus.entry(outline(grammar.body(production))).or_default() += sign;
            }
        }
        let mut targets: Vec<Target> = self
            .useful
            .iter()
            .map(|&production| (production, self.nearest[self.grammar.head(production)]))
            .collect();
        targets.sort_by_cached_key(|&(production, _)| surplus[&outline(self.grammar.body(production))] <= 0);
        for (symbol, place) in self.useful.iter().flat_map(|&user| places_in(self.grammar, user)) {
            if targets.len() < most && self.nearest[symbol] != Some(place) {
                targets.extend(
                    self.grammar.productions_of(symbol).iter().map(|&production| (production, Some(place))),
                );
            }
        }
        targets.truncate(most);
        targets
    }

    fn sentence(
        &self,
        (production, mut place): Target,
        is_random: bool,
        random: &mut Rng,
    ) -> Option<Vec<Terminal>> {
        let mut form = self.grammar.body(production).to_vec();
        // The symbols near the production are the ones that may hide it.
        let mut varied = 0..form.len();
        let mut is_near = true;
        while let Some(Place { production, position }) = place {
            let body = self.grammar.body(production);
            form = [&body[..position], &form, &body[position + 1..]].concat();
            varied = if is_near { 0..form.len() } else { varied.start + position..varied.end + position };
            (place, is_near) = (self.nearest[self.grammar.head(production)], false);
            if form.len() as u128 > 4 * LONGEST_SENTENCE {
                return None;
            }
        }
        self.shortest.length_of(&form).filter(|&length| length <= LONGEST_SENTENCE)?;
        let mut sentence = Vec::new();
        for (position, symbol) in form.into_iter().enumerate() {
            match symbol {
                Symbol::Terminal(terminal) => sentence.push(terminal),
                Symbol::Nonterminal(head) if is_random && varied.contains(&position) => {
                    let longest = self.shortest.length(head)? as usize + SLACK;
                    sentence.extend(bounded_sentence(self.grammar, self.shortest, head, longest, random)?);
                }
                Symbol::Nonterminal(head) => sentence.extend(self.shortest.sentence(self.grammar, head)),
            }
        }
        Some(sentence)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("through_productions.rs"));
        let shortest = Shortest::new(&example.grammar);
        let builder = Builder::new(&example.grammar, &shortest);
        let targets = builder.targets(&example.grammar, 100).into_iter().filter(|(_, place)| place.is_some());
        example.assert_result(
            targets.map(|target| example.names(builder.sentence(target, false, &mut Rng::new()).unwrap())),
        );
    }
}
