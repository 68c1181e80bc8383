//! Sentences through each production, in each place where its head is used.
//!
//! Listing by length never gets as far as a C function with an `if` in it. But a shortest sentence through one
//! production is easy to build: the production, a place in some body where its head stands, and from there the
//! shortest way up to the start symbol. The other symbols get their shortest sentences, or random ones.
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

use super::bounded_sentence::bounded_sentence;
use crate::analysis::surroundings::{Place, places_in, surroundings};
use crate::{Grammar, Production, Shortest, Symbol, Terminal, Usefulness};

const LONGEST_SENTENCE: u128 = 400;
/// How much longer than its shortest a symbol's random filling may be.
const SLACK: usize = 5;

/// A production, and where its head is to stand. For the start symbol that can be nowhere.
pub(crate) type Target = (Production, Option<Place>);

pub(crate) struct Covering {
    shortest: Shortest,
    useful: Vec<Production>,
    /// For each nonterminal but the start, the place with the fewest terminals around it.
    nearest: Vec<Option<Place>>,
}

impl Covering {
    /// The other methods must be given the same grammar.
    pub(crate) fn new(grammar: &Grammar) -> Self {
        let shortest = Shortest::new(grammar);
        let from_start = grammar.clone().with_roots(&[grammar.start()]);
        let usefulness = Usefulness::new(&from_start);
        let useful =
            grammar.productions().filter(|&production| usefulness.keeps(grammar, production)).collect();
        let nearest = surroundings(grammar, &shortest).into_iter().map(|found| found?.place).collect();
        Self { shortest, useful, nearest }
    }

    /// Each production once, the urgent ones first. Then, as far as `most` allows, in its other places.
    pub(crate) fn targets(
        &self,
        grammar: &Grammar,
        is_urgent: impl Fn(Production) -> bool,
        most: usize,
    ) -> Vec<Target> {
        let mut targets: Vec<Target> = self
            .useful
            .iter()
            .map(|&production| (production, self.nearest[grammar.head(production)]))
            .collect();
        targets.sort_by_cached_key(|&(production, _)| !is_urgent(production));
        for (symbol, place) in self.useful.iter().flat_map(|&user| places_in(grammar, user)) {
            if targets.len() < most && self.nearest[symbol] != Some(place) {
                targets.extend(
                    grammar.productions_of(symbol).iter().map(|&production| (production, Some(place))),
                );
            }
        }
        targets.truncate(most);
        targets
    }

    pub(crate) fn sentence(
        &self,
        grammar: &Grammar,
        (production, mut place): Target,
        is_random: bool,
        random: &mut Rng,
    ) -> Option<Vec<Terminal>> {
        let mut form = grammar.body(production).to_vec();
        // The symbols near the production are the ones that may hide it.
        let mut varied = 0..form.len();
        let mut is_near = true;
        while let Some(Place { production, position }) = place {
            let body = grammar.body(production);
            form = [&body[..position], &form, &body[position + 1..]].concat();
            varied = if is_near { 0..form.len() } else { varied.start + position..varied.end + position };
            (place, is_near) = (self.nearest[grammar.head(production)], false);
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
                    sentence.extend(bounded_sentence(grammar, &self.shortest, head, longest, random)?);
                }
                Symbol::Nonterminal(head) => sentence.extend(self.shortest.sentence(grammar, head)),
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
        let example = Example::in_comment_of(include_str!("covering.rs"));
        let (grammar, covering) = (&example.grammar, Covering::new(&example.grammar));
        let targets =
            covering.targets(grammar, |_| false, 100).into_iter().filter(|(_, place)| place.is_some());
        example.assert_result(targets.map(|target| {
            example.names(covering.sentence(grammar, target, false, &mut Rng::new()).unwrap())
        }));
    }
}
