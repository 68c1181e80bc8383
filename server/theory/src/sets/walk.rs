//! The sentences of a set, by its definition: try the values of the variables, from left to right along the pattern.

use super::{Item, Set, Term, Test};
use crate::Terminal;
use crate::effort::Effort;

impl Set {
    /// In no order, and perhaps with repeats. None once the effort is spent.
    pub(crate) fn sentences(&self, length: usize, effort: &Effort) -> Option<Vec<Vec<Terminal>>> {
        Walk::run(self, length, None, effort)
    }

    pub(crate) fn has(&self, sentence: &[Terminal], effort: &Effort) -> Option<bool> {
        Walk::run(self, sentence.len(), Some(sentence), effort).map(|found| !found.is_empty())
    }
}

struct Walk<'a> {
    set: &'a Set,
    length: usize,
    /// The only sentence that is of interest, if there is one.
    wanted: Option<&'a [Terminal]>,
    hidden: Vec<usize>,
    values: Vec<Option<i64>>,
    words: Vec<Option<Vec<Terminal>>>,
    sentence: Vec<Terminal>,
    found: Vec<Vec<Terminal>>,
    effort: &'a Effort<'a>,
}

impl<'a> Walk<'a> {
    fn run(
        set: &'a Set,
        length: usize,
        wanted: Option<&'a [Terminal]>,
        effort: &'a Effort<'a>,
    ) -> Option<Vec<Vec<Terminal>>> {
        let (values, words, hidden) =
            (vec![None; set.quantities], vec![None; set.words.len()], set.hidden_numbers());
        let mut walk = Self {
            set,
            length,
            wanted,
            hidden,
            values,
            words,
            sentence: Vec::new(),
            found: Vec::new(),
            effort,
        };
        walk.from(0)?;
        Some(walk.found)
    }

    fn from(&mut self, index: usize) -> Option<()> {
        self.effort.spend(1)?;
        match self.set.pattern.get(index) {
            Some(Item::Power(word, exponent)) => self.power(index, word, exponent),
            Some(&Item::Word(variable, is_reversed)) => match self.words[variable].clone() {
                Some(mut word) => {
                    if is_reversed {
                        word.reverse();
                    }
                    self.append(index, &word)
                }
                None => self.choose_word(index, variable, is_reversed),
            },
            None => {
                if self.sentence.len() == self.length && self.meets_the_condition(0)? {
                    self.effort.spend(self.length)?;
                    self.found.push(self.sentence.clone());
                }
                Some(())
            }
        }
    }

    fn room(&self) -> usize {
        self.length - self.sentence.len()
    }

    fn append(&mut self, index: usize, word: &[Terminal]) -> Option<()> {
        let before = self.sentence.len();
        if word.len() <= self.room() && self.wanted.is_none_or(|wanted| wanted[before..].starts_with(word)) {
            self.sentence.extend(word);
            self.from(index + 1)?;
            self.sentence.truncate(before);
        }
        Some(())
    }

    fn power(&mut self, index: usize, word: &[Terminal], exponent: &Term) -> Option<()> {
        let Some(open) = exponent.quantities().find(|&quantity| self.values[quantity].is_none()) else {
            let count =
                usize::try_from(exponent.value(&self.values)).ok().filter(|&count| count <= self.room());
            return count.map_or(Some(()), |count| self.append(index, &word.repeat(count)));
        };
        // Some exponent has this variable and subtracts no other, and cannot be more than the sentence is long.
        let most_subtracted = self.set.exponents().map(|term| -term.constant).max().unwrap_or(0).max(0);
        for value in 0..=self.length as i64 + most_subtracted {
            self.values[open] = Some(value);
            let only_grows = exponent.factors.iter().all(|&factor| factor >= 0);
            if only_grows && exponent.value(&self.values) > self.room() as i64 {
                break;
            }
            self.from(index)?;
        }
        self.values[open] = None;
        Some(())
    }

    fn choose_word(&mut self, index: usize, variable: usize, is_reversed: bool) -> Option<()> {
        let letters = &self.set.words[variable];
        let uses = self
            .set
            .pattern
            .iter()
            .filter(|item| matches!(item, Item::Word(other, _) if *other == variable))
            .count();
        let shortest = if index + 1 == self.set.pattern.len() { self.room() } else { 0 };
        for length in shortest..=self.room() / uses {
            let count = if self.wanted.is_some() { 1 } else { letters.len().checked_pow(length as u32)? };
            for number in 0..count {
                let digit =
                    |place: usize| letters[number / letters.len().pow(place as u32) % letters.len()].0;
                let mut word: Vec<Terminal> = match self.wanted {
                    Some(wanted) => wanted[self.sentence.len()..][..length].to_vec(),
                    None => (0..length).map(digit).collect(),
                };
                if !word.iter().all(|letter| letters.iter().any(|(own, _)| own == letter)) {
                    continue;
                }
                if is_reversed {
                    word.reverse();
                }
                for &(letter, quantity) in letters {
                    self.values[quantity] =
                        Some(word.iter().filter(|&&other| other == letter).count() as i64);
                }
                self.words[variable] = Some(word);
                self.effort.spend(length)?;
                self.from(index)?;
            }
        }
        self.words[variable] = None;
        Some(())
    }

    /// Tries values for the hidden numbers from the one at `index` on. Once a value outweighs the rest of each atom,
    /// only its remainders matter, so a bounded search is exact.
    fn meets_the_condition(&mut self, index: usize) -> Option<bool> {
        let atoms = &self.set.condition.atoms;
        let Some(&hidden) = self.hidden.get(index) else {
            return Some(self.set.condition.formula.holds(&|atom| self.atom_holds(atom)));
        };
        let (mut outweighing, mut period) = (0, 1i64);
        for atom in atoms.iter().filter(|atom| atom.term.factor(hidden) != 0) {
            match atom.test {
                Test::MultipleOf(modulus) => period = period.saturating_mul(modulus),
                _ => outweighing = atom.term.value(&self.values).abs().max(outweighing),
            }
        }
        let mut is_met = false;
        for value in 0..=outweighing.saturating_add(period) {
            self.effort.spend(1)?;
            self.values[hidden] = Some(value);
            if self.meets_the_condition(index + 1)? {
                is_met = true;
                break;
            }
        }
        self.values[hidden] = None;
        Some(is_met)
    }

    fn atom_holds(&self, index: usize) -> bool {
        let atom = &self.set.condition.atoms[index];
        match atom.test {
            Test::Palindrome(variable) => {
                self.words[variable].as_ref().is_some_and(|word| word.iter().eq(word.iter().rev()))
            }
            test => test.passes(atom.term.value(&self.values)),
        }
    }
}
