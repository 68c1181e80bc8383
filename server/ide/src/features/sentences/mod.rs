//! Sentences as text: trying, listing and comparing them.

mod ambiguity;
mod compare;
mod generate;
mod parse;
mod tree;
mod unspaced;

use grammar_syntax::{Spelling, is_empty_spelling};
use grammar_theory::{Halt, Terminal};

pub use self::compare::compare;
pub use self::parse::Parsed;
pub use self::tree::ParseTree;
use crate::{Analysis, Refusal};

/// How far searches go unless told otherwise.
pub const DEFAULT_MAX_LENGTH: usize = 12;

/// The outcome of a bounded search, in words that claim no more than was checked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verdict {
    /// A difference or an ambiguity was found.
    pub is_finding: bool,
    pub summary: String,
    /// The two trees of an ambiguous sentence.
    pub trees: Vec<ParseTree>,
}

impl From<Halt> for Refusal {
    fn from(halt: Halt) -> Self {
        if halt == Halt::Cancelled { Refusal::Cancelled } else { Refusal::TooLarge(halt.to_string()) }
    }
}

pub(crate) struct Sentence<'a> {
    pub(crate) words: Vec<&'a str>,
    /// A word that is no terminal of the grammar has the number past the last.
    pub(crate) terminals: Vec<Terminal>,
}

impl Analysis {
    pub(crate) fn find_terminal(&self, text: &str) -> Option<Terminal> {
        let of = |spelling| self.symbols.of(self.document().names().find(text, spelling)?)?.terminal();
        of(Spelling::Quoted).or_else(|| of(Spelling::Bare)).or_else(|| of(Spelling::Angled))
    }

    /// Splits on white space, or into characters for a compact grammar. Quotes hold a terminal with spaces.
    pub(crate) fn read_sentence<'a>(&self, text: &'a str) -> Sentence<'a> {
        let mut rest = text.trim();
        if (is_empty_spelling(rest) || self.notation().reads_as_empty(rest))
            && self.find_terminal(rest).is_none()
        {
            rest = "";
        }
        let mut words = Vec::new();
        while let Some(first) = rest.chars().next() {
            let (word, length) = if self.notation().compact {
                self.compact_word(rest, first)
            } else {
                self.spaced_word(rest, first)
            };
            words.push(word);
            rest = rest[length..].trim_start();
        }
        let unknown = Terminal::new(self.grammar.terminal_count());
        Sentence {
            terminals: words.iter().map(|word| self.find_terminal(word).unwrap_or(unknown)).collect(),
            words,
        }
    }

    /// A pin can give a compact grammar longer terminals.
    fn compact_word<'a>(&self, text: &'a str, first: char) -> (&'a str, usize) {
        const LONGEST_PINNED: usize = 16;
        let is_terminal =
            |&length: &usize| text.get(..length).is_some_and(|word| self.find_terminal(word).is_some());
        let length = (2..=LONGEST_PINNED).rev().find(is_terminal).unwrap_or(first.len_utf8());
        (&text[..length], length)
    }

    fn spaced_word<'a>(&self, text: &'a str, first: char) -> (&'a str, usize) {
        let word = text.split(char::is_whitespace).next().unwrap_or(text);
        let quoted = matches!(first, '"' | '\'')
            .then(|| text[1..].split_once(first))
            .flatten()
            .map(|(inside, _)| inside);
        match quoted
            .filter(|inside| self.find_terminal(word).is_none() && self.find_terminal(inside).is_some())
        {
            Some(inside) => (inside, inside.len() + 2),
            None => (word, word.len()),
        }
    }
}
