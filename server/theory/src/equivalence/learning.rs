//! Guessing finite automata from short words. A guess may be wrong, so the caller checks it.
//!
//! Two prefixes are taken for one state if the same short suffixes complete them. Each guess tries longer suffixes.
//!
//! Source: the theorem of Myhill and Nerode, as Angluin (1987) uses it.

use super::members::Members;
use crate::automata::Dfa;
use crate::effort::Effort;
use crate::numbering::Numbering;
use crate::{Grammar, Nonterminal, Terminal};

const MOST_SUFFIXES: usize = 130;
const LONGEST_SUFFIX: usize = 12;
const MOST_STATES: usize = 40;

pub(super) struct Learner<'a> {
    group: &'a [Nonterminal],
    letters: Vec<Terminal>,
    members: Members,
    /// All words up to some length, the empty one first.
    suffixes: Vec<Vec<Terminal>>,
}

impl<'a> Learner<'a> {
    pub(super) fn new(grammar: &Grammar, group: &'a [Nonterminal]) -> Option<Self> {
        let letters = (0..grammar.terminal_count()).map(Terminal::new).collect();
        Some(Self { group, letters, members: Members::new(grammar)?, suffixes: vec![Vec::new()] })
    }

    /// An automaton for each symbol of the group. None once there is no further guess.
    pub(super) fn next_guess(&mut self, effort: &Effort) -> Option<Vec<Dfa>> {
        self.lengthen_suffixes()?;
        let mut states = Numbering::starting_with([self.completions(&[], effort)?]);
        let (mut prefixes, mut moves) = (vec![Vec::new()], Vec::new());
        while let Some(prefix) = prefixes.get(moves.len()).cloned() {
            let mut row = Vec::new();
            for letter in self.letters.clone() {
                let longer = [&prefix[..], &[letter]].concat();
                row.push(states.number(self.completions(&longer, effort)?));
                if states.len() > prefixes.len() {
                    prefixes.push(longer);
                }
            }
            moves.push(row);
            if states.len() > MOST_STATES {
                return None;
            }
        }
        let automaton_of = |member: usize| {
            let is_final =
                (0..states.len()).map(|state| Some(states.get(state)?[member])).collect::<Option<_>>()?;
            Dfa { moves: moves.clone(), is_final }.minimal(effort)
        };
        (0..self.group.len()).map(automaton_of).collect()
    }

    fn lengthen_suffixes(&mut self) -> Option<()> {
        let after =
            |&letter: &Terminal| self.suffixes.iter().map(move |suffix| [&[letter], &suffix[..]].concat());
        self.suffixes = [Vec::new()].into_iter().chain(self.letters.iter().flat_map(after)).collect();
        (self.suffixes.len() <= MOST_SUFFIXES && self.suffixes.last()?.len() <= LONGEST_SUFFIX).then_some(())
    }

    /// For each suffix, and each symbol of the group, whether it derives `prefix` and that suffix.
    fn completions(&mut self, prefix: &[Terminal], effort: &Effort) -> Option<Vec<bool>> {
        let mut answers = Vec::new();
        for suffix in &self.suffixes {
            let holders = self.members.of(&[prefix, suffix].concat(), effort)?;
            answers.extend(self.group.iter().map(|&symbol| holders.has(symbol)));
        }
        Some(answers)
    }
}
