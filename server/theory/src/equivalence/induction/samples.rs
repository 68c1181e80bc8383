//! Testing a goal on a few sentences, so that the search spends no time on false ones.

use fastrand::Rng;
use rustc_hash::FxHashMap;

use crate::effort::Effort;
use crate::equivalence::members::{Holders, Members};
use crate::{Grammar, Nonterminal, Shortest, Symbol, Terminal};

const MOST_SAMPLES_A_SYMBOL: usize = 8;
/// In these, each symbol of the form gets a random one of its samples.
const MIXED_TESTS: usize = 4;
const LONGEST_SAMPLE: u128 = 30;

pub(super) struct Tester {
    members: Members,
    /// Some sentences of each nonterminal, a shortest one first.
    samples: Vec<Vec<Vec<Terminal>>>,
    /// For each form, how many tests it has had, and the symbols that have passed them all.
    results: FxHashMap<Vec<Symbol>, (usize, Holders)>,
}

impl Tester {
    pub(super) fn new(grammar: &Grammar) -> Option<Self> {
        let shortest = Shortest::new(grammar);
        let first_sample = |head| {
            (shortest.length(head)? <= LONGEST_SAMPLE)
                .then(|| vec![shortest.sentence(grammar, head).collect()])
        };
        let samples = grammar.nonterminals().map(first_sample).collect::<Option<_>>()?;
        let mut tester = Self { members: Members::new(grammar)?, samples, results: FxHashMap::default() };
        let mut random = Rng::with_seed(1);
        for _ in 0..3 {
            for production in grammar.productions() {
                let sample = tester.filled(grammar.body(production), |_, count| random.usize(..count));
                let known = &mut tester.samples[grammar.head(production)];
                if !known.contains(&sample) {
                    known.push(sample);
                }
            }
            for known in &mut tester.samples {
                known.sort_by_key(Vec::len);
                known.truncate(MOST_SAMPLES_A_SYMBOL);
            }
        }
        Some(tester)
    }

    /// Whether `target` derives each sample of `form`. None once the effort is spent.
    pub(super) fn seems_to_cover(
        &mut self,
        target: Nonterminal,
        form: &[Symbol],
        effort: &Effort,
    ) -> Option<bool> {
        effort.spend(1)?;
        let (mut tested, mut holders) = self.results.get(form).copied().unwrap_or((0, Holders::ALL));
        let before = tested;
        while holders.has(target) && tested < MIXED_TESTS + form.len() * MOST_SAMPLES_A_SYMBOL {
            if let Some(sentence) = self.test(form, tested) {
                holders = holders.shared_with(self.members.of(&sentence, effort)?);
            }
            tested += 1;
        }
        if tested > before {
            effort.spend(20)?;
            self.results.insert(form.to_vec(), (tested, holders));
        }
        Some(holders.has(target))
    }

    /// First the shortest sentence, then one position is varied at a time, and last all are.
    fn test(&self, form: &[Symbol], number: usize) -> Option<Vec<Terminal>> {
        let (sample, varied) = (number / form.len(), number % form.len());
        if sample >= MOST_SAMPLES_A_SYMBOL {
            let mut random = Rng::with_seed(number as u64);
            return Some(self.filled(form, |_, count| random.usize(..count)));
        }
        let has_it = form[varied].nonterminal().is_some_and(|symbol| sample < self.samples[symbol].len());
        (number == 0 || (sample > 0 && has_it))
            .then(|| self.filled(form, |position, _| if position == varied { sample } else { 0 }))
    }

    /// `choose` gets a position and the number of samples for it.
    fn filled(&self, form: &[Symbol], mut choose: impl FnMut(usize, usize) -> usize) -> Vec<Terminal> {
        let mut sentence = Vec::new();
        for (position, &symbol) in form.iter().enumerate() {
            match symbol {
                Symbol::Terminal(terminal) => sentence.push(terminal),
                Symbol::Nonterminal(it) => {
                    sentence.extend(&self.samples[it][choose(position, self.samples[it].len())])
                }
            }
        }
        sentence
    }
}
