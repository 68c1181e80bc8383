//! Which nonterminals of a proper grammar derive a word. Guesses ask this of many words that overlap.
//!
//! It is the CYK algorithm, from the top down, with one table for all words. Long bodies are split into pairs.

use rustc_hash::FxHashMap;

use crate::effort::Effort;
use crate::{Grammar, Nonterminal, Symbol, Terminal};

const MOST_SYMBOLS: usize = 256;
/// The recursion is as deep as the word is long.
const LONGEST_WORD: usize = 120;

/// A set of nonterminals, terminals and prefixes of bodies, numbered in that order.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Holders([u64; MOST_SYMBOLS / 64]);

impl Holders {
    pub(super) const ALL: Self = Self([u64::MAX; MOST_SYMBOLS / 64]);

    pub(super) fn has(self, symbol: Nonterminal) -> bool {
        self.has_number(symbol.index())
    }

    pub(super) fn shared_with(self, other: Self) -> Self {
        Self(std::array::from_fn(|index| self.0[index] & other.0[index]))
    }

    fn has_number(self, number: usize) -> bool {
        self.0[number / 64] >> (number % 64) & 1 == 1
    }

    fn insert(&mut self, number: usize) {
        self.0[number / 64] |= 1 << (number % 64);
    }

    fn numbers(self) -> impl Iterator<Item = usize> {
        self.0.into_iter().enumerate().flat_map(|(index, block)| {
            let rests = std::iter::successors(Some(block), |&rest| Some(rest & rest.wrapping_sub(1)));
            rests.take_while(|&rest| rest != 0).map(move |rest| 64 * index + rest.trailing_zeros() as usize)
        })
    }
}

pub(super) struct Members {
    /// For each symbol `X`, the pairs `(Y, A)` with `A → X Y`.
    pairs: Vec<Vec<(usize, usize)>>,
    known: FxHashMap<Box<[u8]>, Holders>,
}

impl Members {
    /// None if the grammar is too large.
    pub(super) fn new(grammar: &Grammar) -> Option<Self> {
        let number_of = |symbol: Symbol| match symbol {
            Symbol::Nonterminal(nonterminal) => nonterminal.index(),
            Symbol::Terminal(terminal) => grammar.nonterminal_count() + terminal.index(),
        };
        let mut pairs = vec![Vec::new(); grammar.nonterminal_count() + grammar.terminal_count()];
        let (mut prefixes, mut singles) = (FxHashMap::default(), Vec::new());
        for production in grammar.productions() {
            let (head, body) = (grammar.head(production).index(), grammar.body(production));
            let [first, middle @ .., last] = body else {
                singles.push((body[0].terminal()?, head));
                continue;
            };
            let mut left = number_of(*first);
            for &symbol in middle {
                left = *prefixes.entry((left, symbol)).or_insert_with(|| {
                    pairs.push(Vec::new());
                    let prefix = pairs.len() - 1;
                    pairs[left].push((number_of(symbol), prefix));
                    prefix
                });
            }
            pairs[left].push((number_of(*last), head));
        }
        if pairs.len() > MOST_SYMBOLS {
            return None;
        }
        let mut known: FxHashMap<Box<[u8]>, Holders> = FxHashMap::default();
        let themselves =
            (0..grammar.terminal_count()).map(Terminal::new).map(|it| (it, number_of(it.into())));
        for (terminal, holder) in themselves.chain(singles) {
            known.entry([terminal.index() as u8].into()).or_default().insert(holder);
        }
        Some(Self { pairs, known })
    }

    pub(super) fn of(&mut self, word: &[Terminal], effort: &Effort) -> Option<Holders> {
        let bytes: Vec<u8> = word.iter().map(|terminal| terminal.index() as u8).collect();
        effort.spend(1 + word.len() / 4)?;
        if word.len() > LONGEST_WORD { None } else { self.of_bytes(&bytes, effort) }
    }

    fn of_bytes(&mut self, word: &[u8], effort: &Effort) -> Option<Holders> {
        if let Some(&known) = self.known.get(word) {
            return Some(known);
        }
        effort.spend(8 + 2 * word.len())?;
        let mut holders = Holders::default();
        for cut in 1..word.len() {
            let left = self.of_bytes(&word[..cut], effort)?;
            if left == Holders::default() {
                continue;
            }
            let right = self.of_bytes(&word[cut..], effort)?;
            for &(second, head) in left.numbers().flat_map(|first| &self.pairs[first]) {
                if right.has_number(second) {
                    holders.insert(head);
                }
            }
        }
        self.known.insert(word.into(), holders);
        Some(holders)
    }
}
