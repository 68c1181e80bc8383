//! Sentences to text and back. What is printed here is read as the same sentence.

use std::borrow::Cow;

use grammar_syntax::is_empty_spelling;
use grammar_theory::Terminal;
use rustc_hash::FxHashMap;

use crate::Analysis;
use crate::wording::phrases::empty_letter;

const QUOTES: [char; 2] = ['\'', '"'];
/// In bytes. A pin can give a compact grammar terminals of several characters.
const LONGEST_COMPACT_TERMINAL: usize = 16;

pub(crate) struct Sentence<'a> {
    pub(crate) words: Vec<&'a str>,
    /// A word that is no terminal of the grammar has the number past the last.
    pub(crate) terminals: Vec<Terminal>,
}

impl<'a> Sentence<'a> {
    pub(super) fn unknown_words(&self, analysis: &Analysis) -> impl Iterator<Item = &'a str> {
        let is_unknown = |terminal: &Terminal| terminal.index() >= analysis.grammar.terminal_count();
        self.words.iter().zip(&self.terminals).filter(move |(_, it)| is_unknown(it)).map(|(&word, _)| word)
    }
}

pub(crate) fn find_terminal(analysis: &Analysis, text: &str) -> Option<Terminal> {
    analysis.file_format().find_terminal(analysis, text)
}

/// Splits on white space, or into characters for a compact grammar. Quotes hold a terminal with spaces.
pub(crate) fn read_sentence<'a>(analysis: &Analysis, text: &'a str) -> Sentence<'a> {
    let mut rest = if means_empty_sentence(analysis, text.trim()) { "" } else { text.trim() };
    let mut words = Vec::new();
    while let Some(first) = rest.chars().next() {
        let (word, length) = match quoted_word(analysis, rest, first) {
            Some(inside) => (inside, inside.len() + 2),
            None => {
                let word = bare_word(analysis, rest, first);
                (word, word.len())
            }
        };
        words.push(word);
        rest = rest[length..].trim_start();
    }
    let unknown = Terminal::new(analysis.grammar.terminal_count());
    // A long sentence has few different words, and finding one takes several look-ups.
    let mut known = FxHashMap::default();
    let terminal_of =
        |&word| *known.entry(word).or_insert_with(|| find_terminal(analysis, word).unwrap_or(unknown));
    let terminals = words.iter().map(terminal_of).collect();
    Sentence { terminals, words }
}

fn means_empty_sentence(analysis: &Analysis, text: &str) -> bool {
    (is_empty_spelling(text) || analysis.notation().reads_as_empty(text))
        && find_terminal(analysis, text).is_none()
}

fn bare_word<'a>(analysis: &Analysis, text: &'a str, first: char) -> &'a str {
    if !analysis.notation().compact {
        return text.split(char::is_whitespace).next().unwrap_or(text);
    }
    let lengths = || analysis.terminals().map(|terminal| analysis.name(terminal).len());
    let longest = *analysis.longest_terminal.get_or_init(|| lengths().max().unwrap_or(0));
    let mut longer =
        (2..=longest.min(LONGEST_COMPACT_TERMINAL)).rev().filter_map(|length| text.get(..length));
    let is_terminal =
        |word: &&str| !word.contains(char::is_whitespace) && find_terminal(analysis, word).is_some();
    longer.find(is_terminal).unwrap_or(&text[..first.len_utf8()])
}

/// The terminal between quotes that `text` starts with. It may hold its own quote, so there are no escapes.
fn quoted_word<'a>(analysis: &Analysis, text: &'a str, first: char) -> Option<&'a str> {
    const MOST_INNER_QUOTES: usize = 8;
    let inside = text.strip_prefix(QUOTES)?;
    let ends = inside.match_indices(first).take(MOST_INNER_QUOTES + 1).map(|(end, _)| &inside[..end]);
    let word = ends.filter(|word| find_terminal(analysis, word).is_some()).last()?;
    let is_a_terminal_itself = find_terminal(analysis, bare_word(analysis, text, first)).is_some();
    (word.contains(char::is_whitespace) || !is_a_terminal_itself).then_some(word)
}

/// A sentence for a message. The empty sentence is written as the file writes it.
pub(crate) fn show_sentence(analysis: &Analysis, sentence: &[Terminal]) -> String {
    let words: Vec<_> = sentence.iter().map(|&terminal| analysis.name(terminal)).collect();
    join_sentence(analysis, &words)
}

/// A sentence for a program to read. The empty sentence is `ε` in any notation.
pub(crate) fn list_sentence(analysis: &Analysis, sentence: &[Terminal]) -> String {
    if sentence.is_empty() && means_empty_sentence(analysis, "ε") {
        "ε".to_owned()
    } else {
        show_sentence(analysis, sentence)
    }
}

pub(crate) fn join_sentence(analysis: &Analysis, words: &[&str]) -> String {
    if words.is_empty() {
        let signs = [empty_letter(analysis), "ε", "λ"];
        return signs
            .into_iter()
            .find(|sign| means_empty_sentence(analysis, sign))
            .unwrap_or("''")
            .to_owned();
    }
    let written: Vec<_> = words.iter().map(|word| quote_in_sentence(analysis, word)).collect();
    let packed = written.concat();
    if analysis.notation().compact
        && packed.chars().count() == words.len()
        && read_sentence(analysis, &packed).words == words
    {
        packed
    } else {
        written.join(" ")
    }
}

/// Quotes a terminal that contains a space, or that starts with a quote and could be taken for the start of one that
/// does.
pub(crate) fn quote_in_sentence<'a>(analysis: &Analysis, word: &'a str) -> Cow<'a, str> {
    if analysis.file_format().escapes_controls_in_sentences() && word.contains(char::is_control) {
        return analysis.notation().quote(word, '\'').into();
    }
    let has_space = |word: &str| word.contains(char::is_whitespace);
    let may_open_one = || {
        let mut names =
            (0..analysis.grammar.terminal_count()).map(|index| analysis.name(Terminal::new(index)));
        word.starts_with(QUOTES) && names.any(has_space)
    };
    if !has_space(word) && !may_open_one() {
        return word.into();
    }
    let quote = QUOTES.into_iter().find(|&quote| !word.contains(quote)).unwrap_or(QUOTES[0]);
    format!("{quote}{word}{quote}").into()
}
