//! Sentences to text and back. What is printed here is read as the same sentence.

use std::borrow::Cow;

use grammar_syntax::{Family, Spelling, is_empty_spelling};
use grammar_theory::Terminal;

use crate::Analysis;

const QUOTES: [char; 2] = ['\'', '"'];
/// In bytes. A pin can give a compact grammar terminals of several characters.
const LONGEST_COMPACT_TERMINAL: usize = 16;

pub(crate) struct Sentence<'a> {
    pub(crate) words: Vec<&'a str>,
    /// A word that is no terminal of the grammar has the number past the last.
    pub(crate) terminals: Vec<Terminal>,
}

impl Analysis {
    pub(crate) fn find_terminal(&self, text: &str) -> Option<Terminal> {
        if self.notation().kind() == Family::Yacc {
            return self.symbols.find_yacc_token(self.document(), text);
        }
        let of = |spelling| self.symbols.of(self.document().names().find(text, spelling)?)?.terminal();
        of(Spelling::Quoted).or_else(|| of(Spelling::Bare)).or_else(|| of(Spelling::Angled))
    }

    /// Splits on white space, or into characters for a compact grammar. Quotes hold a terminal with spaces.
    pub(crate) fn read_sentence<'a>(&self, text: &'a str) -> Sentence<'a> {
        let mut rest = if self.means_empty_sentence(text.trim()) { "" } else { text.trim() };
        let mut words = Vec::new();
        while let Some(first) = rest.chars().next() {
            let (word, length) = match self.quoted_word(rest, first) {
                Some(inside) => (inside, inside.len() + 2),
                None => {
                    let word = self.bare_word(rest, first);
                    (word, word.len())
                }
            };
            words.push(word);
            rest = rest[length..].trim_start();
        }
        let unknown = Terminal::new(self.grammar.terminal_count());
        let terminals = words.iter().map(|word| self.find_terminal(word).unwrap_or(unknown)).collect();
        Sentence { terminals, words }
    }

    fn means_empty_sentence(&self, text: &str) -> bool {
        (is_empty_spelling(text) || self.notation().reads_as_empty(text))
            && self.find_terminal(text).is_none()
    }

    fn bare_word<'a>(&self, text: &'a str, first: char) -> &'a str {
        if !self.notation().compact {
            return text.split(char::is_whitespace).next().unwrap_or(text);
        }
        let lengths = || self.terminals().map(|terminal| self.name(terminal).len());
        let longest = *self.longest_terminal.get_or_init(|| lengths().max().unwrap_or(0));
        let mut longer =
            (2..=longest.min(LONGEST_COMPACT_TERMINAL)).rev().filter_map(|length| text.get(..length));
        let is_terminal =
            |word: &&str| !word.contains(char::is_whitespace) && self.find_terminal(word).is_some();
        longer.find(is_terminal).unwrap_or(&text[..first.len_utf8()])
    }

    /// The terminal between quotes that `text` starts with. It may hold its own quote, so there are no escapes.
    fn quoted_word<'a>(&self, text: &'a str, first: char) -> Option<&'a str> {
        const MOST_INNER_QUOTES: usize = 8;
        let inside = text.strip_prefix(QUOTES)?;
        let ends = inside.match_indices(first).take(MOST_INNER_QUOTES + 1).map(|(end, _)| &inside[..end]);
        let word = ends.filter(|word| self.find_terminal(word).is_some()).last()?;
        let is_a_terminal_itself = self.find_terminal(self.bare_word(text, first)).is_some();
        (word.contains(char::is_whitespace) || !is_a_terminal_itself).then_some(word)
    }

    /// For a message. The empty sentence is written as the file writes it.
    pub(crate) fn show_sentence(&self, sentence: &[Terminal]) -> String {
        let words: Vec<_> = sentence.iter().map(|&terminal| self.name(terminal)).collect();
        self.join_sentence(&words)
    }

    /// For a program, which gets `ε` in any notation.
    pub(crate) fn list_sentence(&self, sentence: &[Terminal]) -> String {
        if sentence.is_empty() && self.means_empty_sentence("ε") {
            "ε".to_owned()
        } else {
            self.show_sentence(sentence)
        }
    }

    pub(crate) fn join_sentence(&self, words: &[&str]) -> String {
        if words.is_empty() {
            let signs = [self.empty_letter(), "ε", "λ"];
            return signs.into_iter().find(|sign| self.means_empty_sentence(sign)).unwrap_or("''").to_owned();
        }
        let written: Vec<_> = words.iter().map(|word| self.quote_in_sentence(word)).collect();
        let packed = written.concat();
        if self.notation().compact
            && packed.chars().count() == words.len()
            && self.read_sentence(&packed).words == words
        {
            packed
        } else {
            written.join(" ")
        }
    }

    /// Quotes a terminal that holds a space, and one that would seem to open such a one.
    pub(crate) fn quote_in_sentence<'a>(&self, word: &'a str) -> Cow<'a, str> {
        if self.notation().kind() == Family::Yacc && word.contains(char::is_control) {
            return self.notation().quote(word, '\'').into();
        }
        let has_space = |word: &str| word.contains(char::is_whitespace);
        let may_open_one = || {
            let mut names = (0..self.grammar.terminal_count()).map(|index| self.name(Terminal::new(index)));
            word.starts_with(QUOTES) && names.any(has_space)
        };
        if !has_space(word) && !may_open_one() {
            return word.into();
        }
        let quote = QUOTES.into_iter().find(|&quote| !word.contains(quote)).unwrap_or(QUOTES[0]);
        format!("{quote}{word}{quote}").into()
    }
}
