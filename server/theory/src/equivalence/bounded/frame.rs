//! A frame `w₁* … wₙ*`: guessing one, checking that a grammar stays inside it, and reading a sentence along it.

use crate::automata::Nfa;
use crate::effort::Effort;
use crate::sentences::Covering;
use crate::{Grammar, Symbol, Terminal};

pub(super) const MOST_WORDS: usize = 8;
const LONGEST_GUESSED_WORD: usize = 4;
const LONGEST_DIFFERENCE: i64 = 10_000;

/// No word is empty.
#[derive(Clone, Debug, Default)]
pub(crate) struct Frame(pub(crate) Vec<Vec<Terminal>>);

/// For each nonterminal and each state of an automaton, the states that its sentences can lead to.
pub(super) type Passages = Vec<Vec<Vec<usize>>>;

impl Frame {
    /// Guessed from sentences through the productions, and then checked.
    pub(super) fn around(grammars: [&Grammar; 2], effort: &Effort) -> Option<Self> {
        let mut sentences: Vec<_> = grammars.into_iter().flat_map(samples).collect();
        sentences.sort_by_key(|sentence| std::cmp::Reverse(sentence.len()));
        for longest in 1..=LONGEST_GUESSED_WORD {
            let mut frame = Self::default();
            for sentence in &sentences {
                if frame.0.len() <= MOST_WORDS && !frame.has(sentence) {
                    frame.take_in(&repeated_words(sentence, longest));
                }
            }
            if frame.holds(grammars[0], effort)? && frame.holds(grammars[1], effort)? {
                return Some(frame);
            }
        }
        None
    }

    /// Becomes a shortest common supersequence of itself and `words`.
    pub(crate) fn take_in(&mut self, words: &[Vec<Terminal>]) {
        let own = std::mem::take(&mut self.0);
        let mut shared = vec![vec![0; words.len() + 1]; own.len() + 1];
        for (i, j) in (0..own.len()).rev().flat_map(|i| (0..words.len()).rev().map(move |j| (i, j))) {
            shared[i][j] = if own[i] == words[j] {
                1 + shared[i + 1][j + 1]
            } else {
                shared[i + 1][j].max(shared[i][j + 1])
            };
        }
        let (mut i, mut j) = (0, 0);
        while i < own.len() && j < words.len() {
            let (is_in_both, own_goes_first) = (own[i] == words[j], shared[i + 1][j] >= shared[i][j + 1]);
            self.0.push(if own_goes_first { own[i].clone() } else { words[j].clone() });
            i += usize::from(is_in_both || own_goes_first);
            j += usize::from(is_in_both || !own_goes_first);
        }
        self.0.extend(own[i..].iter().chain(&words[j..]).cloned());
    }

    pub(crate) fn has_only_letters(&self) -> bool {
        self.0.iter().all(|word| word.len() == 1)
    }

    /// A state is a position in the words, laid end to end. At the start of a word, any later word may come too.
    pub(super) fn starts(&self) -> Vec<usize> {
        self.0.iter().scan(0, |next, word| Some(std::mem::replace(next, *next + word.len()))).collect()
    }

    pub(super) fn state_count(&self) -> usize {
        self.0.iter().map(Vec::len).sum()
    }

    /// Each state that `letter` leads to, with the index of the word that it completes. In a frame of single letters the
    /// first word that fits is taken, so each sentence has just one list of exponents. Otherwise it has all that fit.
    pub(super) fn moves(&self, state: usize, letter: Terminal) -> Vec<(usize, Option<usize>)> {
        let (starts, mut moves) = (self.starts(), Vec::new());
        for (index, (word, &start)) in self.0.iter().zip(&starts).enumerate() {
            let offset = match state.checked_sub(start) {
                Some(offset) => offset,
                None if starts.contains(&state) => 0,
                None => continue,
            };
            if word.get(offset) == Some(&letter) {
                moves.push(if offset + 1 == word.len() {
                    (start, Some(index))
                } else {
                    (start + offset + 1, None)
                });
            }
        }
        if self.has_only_letters() {
            moves.truncate(1);
        }
        moves
    }

    fn has(&self, sentence: &[Terminal]) -> bool {
        let mut states = vec![0];
        for &letter in sentence {
            states =
                states.iter().flat_map(|&state| self.moves(state, letter)).map(|(next, _)| next).collect();
            states.sort_unstable();
            states.dedup();
        }
        self.starts().iter().any(|start| states.contains(start))
    }

    /// Whether each sentence of the grammar is inside, and the frame is small enough to work with.
    pub(super) fn holds(&self, grammar: &Grammar, effort: &Effort) -> Option<bool> {
        if self.0.is_empty() || self.0.len() > MOST_WORDS {
            return Some(false);
        }
        effort.spend(self.state_count().saturating_mul(grammar.terminal_count()))?;
        let mut nfa = Nfa::default();
        let states: Vec<usize> = (0..self.state_count()).map(|_| nfa.new_state()).collect();
        let end = nfa.new_state();
        for &state in &states {
            for letter in (0..grammar.terminal_count()).map(Terminal::new) {
                for (next, _) in self.moves(state, letter) {
                    nfa.add(state, Some(letter), next);
                }
            }
        }
        for start in self.starts() {
            nfa.add(start, None, end);
        }
        let dfa = nfa.between(0, end, grammar.terminal_count(), effort)?;
        let passages =
            passages(grammar, dfa.moves.len(), |state, letter| vec![dfa.moves[state][letter]], effort)?;
        Some(passages[grammar.start()][0].iter().all(|&state| dfa.is_final[state]))
    }

    pub(super) fn sentence(&self, exponents: &[i64]) -> Option<Vec<Terminal>> {
        let power = |(word, &count): (&Vec<Terminal>, &i64)| {
            (count <= LONGEST_DIFFERENCE).then(|| word.repeat(count as usize))
        };
        Some(self.0.iter().zip(exponents).map(power).collect::<Option<Vec<_>>>()?.concat())
    }
}

pub(super) fn passages(
    grammar: &Grammar,
    states: usize,
    moves: impl Fn(usize, Terminal) -> Vec<usize>,
    effort: &Effort,
) -> Option<Passages> {
    let mut passages: Passages = vec![vec![Vec::new(); states]; grammar.nonterminal_count()];
    let mut has_grown = true;
    while std::mem::take(&mut has_grown) {
        effort.spend(4 * grammar.size() * states)?;
        for (production, from) in grammar.productions().flat_map(|it| (0..states).map(move |from| (it, from)))
        {
            let mut reached = vec![from];
            for &symbol in grammar.body(production) {
                let after = |&state: &usize| match symbol {
                    Symbol::Terminal(letter) => moves(state, letter),
                    Symbol::Nonterminal(used) => passages[used][state].clone(),
                };
                reached = reached.iter().flat_map(after).collect();
                reached.sort_unstable();
                reached.dedup();
            }
            let known = &mut passages[grammar.head(production)][from];
            reached.retain(|state| !known.contains(state));
            has_grown |= !reached.is_empty();
            known.extend(reached);
        }
    }
    Some(passages)
}

fn samples(grammar: &Grammar) -> Vec<Vec<Terminal>> {
    const MOST: usize = 40;
    let (covering, mut random) = (Covering::new(grammar), fastrand::Rng::with_seed(1));
    let targets = covering.targets(grammar, |_| false, MOST);
    let attempts = targets.iter().cycle().take(2 * MOST);
    attempts.filter_map(|&target| covering.sentence(grammar, target, true, &mut random)).collect()
}

/// `ab`, `c` for `ababccc`. A word of several letters counts only where it is repeated.
fn repeated_words(mut rest: &[Terminal], longest: usize) -> Vec<Vec<Terminal>> {
    let mut words = Vec::new();
    while !rest.is_empty() {
        let covered = |length: usize| {
            length * rest.chunks(length).take_while(|chunk| **chunk == rest[..length]).count()
        };
        let lengths =
            (1..=longest.min(rest.len())).rev().filter(|&length| length == 1 || covered(length) > length);
        let length = lengths.max_by_key(|&length| covered(length)).unwrap_or(1);
        words.push(rest[..length].to_vec());
        rest = &rest[covered(length)..];
    }
    words
}
