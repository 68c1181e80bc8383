//! The letters of a grammar of characters.
//!
//! Characters that no class or literal tells apart are one letter. So `[a-z]`, `[^"]` and `"x"` give four:
//! `x`, the other small letters, `"`, and all the rest. A class is then a choice among a few letters, however
//! many characters it has. These are the minterms of symbolic automata (Veanes and others, 2010).
//!
//! Cost: the number of sets times the number of their ends, at worst.

use grammar_theory::{Halt, Terminal};
use regex_syntax::hir::{ClassUnicode as Characters, ClassUnicodeRange};
use rustc_hash::FxHashMap;

/// The limit on the work of building an alphabet. A real grammar needs a few thousand steps.
const MOST_STEPS: u64 = 5_000_000;

/// The letters come first among the terminals. After them come the words, which are matched whole.
pub(crate) struct Alphabet {
    /// The first character of each run: a range of characters that every set contains either wholly or not at all.
    starts: Vec<u32>,
    letter_of_run: Vec<Terminal>,
    letters: Vec<Characters>,
    words: Vec<String>,
}

impl Alphabet {
    pub(crate) fn new(mut sets: Vec<Characters>, mut words: Vec<String>) -> Result<Self, Halt> {
        words.sort_unstable();
        words.dedup();
        sets.sort_unstable_by(|one, other| one.ranges().cmp(other.ranges()));
        sets.dedup();
        let ends = sets
            .iter()
            .flat_map(Characters::iter)
            .flat_map(|range| [range.start() as u32, range.end() as u32 + 1]);
        let mut starts: Vec<u32> = ends.chain([0]).filter(|&start| start <= char::MAX as u32).collect();
        starts.sort_unstable();
        starts.dedup();
        let mut alphabet = Self { starts, letter_of_run: Vec::new(), letters: Vec::new(), words };
        let kinds = alphabet.kinds_of_runs(&sets)?;
        alphabet.number_letters(&kinds);
        Ok(alphabet)
    }

    /// A number for each run, equal for runs that are in exactly the same sets. Each set in turn splits the groups so
    /// far.
    fn kinds_of_runs(&self, sets: &[Characters]) -> Result<Vec<u64>, Halt> {
        let (mut kinds, mut steps) = (vec![0; self.starts.len()], 0);
        for set in sets {
            let mut inside = FxHashMap::default();
            for run in self.runs_of(set) {
                steps += 1;
                kinds[run] = *inside.entry(kinds[run]).or_insert(steps);
            }
            if steps > MOST_STEPS {
                return Err(Halt::TooManySteps(MOST_STEPS));
            }
        }
        Ok(kinds)
    }

    fn number_letters(&mut self, kinds: &[u64]) {
        let (mut numbers, mut ranges) = (FxHashMap::default(), Vec::<Vec<ClassUnicodeRange>>::new());
        for (run, kind) in kinds.iter().enumerate() {
            let letter = *numbers.entry(kind).or_insert(ranges.len());
            ranges.resize(ranges.len().max(letter + 1), Vec::new());
            // The numbers of surrogates are no characters.
            let run = self.starts[run]..self.starts.get(run + 1).map_or(char::MAX as u32 + 1, |&end| end);
            if let Some((first, last)) =
                run.clone().find_map(char::from_u32).zip(run.rev().find_map(char::from_u32))
            {
                ranges[letter].push(ClassUnicodeRange::new(first, last));
            }
            self.letter_of_run.push(Terminal::new(letter));
        }
        self.letters = ranges.into_iter().map(Characters::new).collect();
    }

    fn run_of(&self, character: char) -> usize {
        self.starts.partition_point(|&start| start <= character as u32) - 1
    }

    fn runs_of(&self, set: &Characters) -> impl Iterator<Item = usize> {
        set.iter().flat_map(|range| self.run_of(range.start())..=self.run_of(range.end()))
    }

    pub(crate) fn terminal_count(&self) -> usize {
        self.letters.len() + self.words.len()
    }

    pub(crate) fn letter(&self, character: char) -> Terminal {
        self.letter_of_run[self.run_of(character)]
    }

    /// `set` must be one of those that the alphabet was made for.
    pub(crate) fn letters_of(&self, set: &Characters) -> Vec<Terminal> {
        let mut letters: Vec<_> = self.runs_of(set).map(|run| self.letter_of_run[run]).collect();
        letters.sort_unstable();
        letters.dedup();
        letters.retain(|&letter| !self.letters[letter].ranges().is_empty());
        letters
    }

    /// A word, or the letter of a single character.
    pub(crate) fn find(&self, text: &str) -> Option<Terminal> {
        match text.parse() {
            Ok(character) => Some(self.letter(character)),
            Err(_) => Some(Terminal::new(
                self.letters.len() + self.words.binary_search_by(|word| word.as_str().cmp(text)).ok()?,
            )),
        }
    }

    /// The characters of a letter, or `None` if `terminal` is a word.
    pub(crate) fn characters(&self, terminal: Terminal) -> Option<&Characters> {
        self.letters.get(terminal.index())
    }

    /// What `terminal` can be written as, the most legible first.
    pub(crate) fn spellings(&self, terminal: Terminal) -> Box<dyn Iterator<Item = String> + '_> {
        let Some(set) = self.characters(terminal) else {
            return Box::new(std::iter::once(self.words[terminal.index() - self.letters.len()].clone()));
        };
        let legible = ('a'..='z')
            .chain('A'..='Z')
            .chain('0'..='9')
            .chain(('!'..='~').filter(char::is_ascii_punctuation))
            .chain([' ']);
        let legible = legible.filter(move |&character| self.letter(character) == terminal);
        let others = super::class::members(set).filter(|character| !(' '..='~').contains(character));
        Box::new(legible.chain(others).map(String::from))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::symbols::characters::{ClassSyntax, class_text, parse_class};

    #[test]
    fn worked_example() {
        let sets = ["[a-z]", "[^\"]", "[x]"].map(|class| parse_class(class, ClassSyntax::Gbnf));
        let alphabet = Alphabet::new(sets.to_vec(), Vec::new()).unwrap();
        let letters: Vec<_> = alphabet.letters.iter().map(class_text).collect();
        assert_eq!(letters, ["[^\"a-z]", "[\"]", "[a-wy-z]", "[x]"]);
        assert_eq!(alphabet.letters_of(&sets[1]).len(), 3);
    }
}
