//! Sentences typed without spaces, such as `kkifmm` for `k k if m m`.
//!
//! The words that are no terminals are cut into terminals, the longest first. Where the parser rejects
//! the result, the last cut before that place is made shorter, and so on back.

use grammar_theory::internal::Parses;
use grammar_theory::{Cancel, Halt, Terminal};

use super::text::{Sentence, find_terminal, read_sentence};
use crate::Analysis;

/// A longer terminal must be typed with spaces around it.
const LONGEST_TERMINAL: usize = 64;
/// Each try is a parse. Only terminals that are prefixes of each other need more than one.
const MOST_TRIES: u64 = 400;
/// With so many terminals, nearly any word is a row of short ones: `a`, `i`, `on`.
const SMALLEST_LEXICON: usize = 200;

type Attempt<'a> = (Sentence<'a>, Result<Parses, usize>);

/// One word, with the places from which its rest can be cut into terminals.
struct Cuttable<'a> {
    text: &'a str,
    can_finish_from: Vec<bool>,
}

/// A terminal of the sentence, as bytes of one of its words.
#[derive(Clone, Copy)]
struct Cut {
    word: usize,
    start: usize,
    end: usize,
}

/// The terminals of `text` with their parses, or with how many of them could be read.
pub(crate) fn parse_text<'a>(
    analysis: &Analysis,
    text: &'a str,
    most_steps: u64,
    cancel: &Cancel,
) -> Result<Attempt<'a>, Halt> {
    let spaced = read_sentence(analysis, text);
    let outcome = Parses::of(analysis.parser(), &spaced.terminals, most_steps, cancel)?;
    let has_long_terminals = || {
        (0..analysis.grammar.terminal_count())
            .any(|index| analysis.name(Terminal::new(index)).chars().nth(1).is_some())
    };
    if outcome.is_ok() {
        return Ok((spaced, outcome));
    }
    let words = if analysis.notation().compact && has_long_terminals() {
        text.split_whitespace().collect()
    } else if can_all_be_cut(analysis, spaced.unknown_words(analysis)) {
        spaced.words.clone()
    } else {
        return Ok((spaced, outcome));
    };
    match words.into_iter().map(|word| cuttable(analysis, word)).collect::<Option<Vec<_>>>() {
        Some(words) if !spaced.words.is_empty() => try_cuts(analysis, &words, most_steps, cancel),
        _ => Ok((spaced, outcome)),
    }
}

/// False if there are no `words`.
fn can_all_be_cut<'a>(analysis: &Analysis, words: impl Iterator<Item = &'a str>) -> bool {
    let mut words = words.peekable();
    words.peek().is_some() && words.all(|word| cuttable(analysis, word).is_some())
}

/// A word that is a terminal itself stays whole, unless the grammar is compact. A word that a lexicon
/// lacks is unknown, and is not cut.
fn cuttable<'a>(analysis: &Analysis, text: &'a str) -> Option<Cuttable<'a>> {
    let mut word = Cuttable { text, can_finish_from: vec![false; text.len() + 1] };
    word.can_finish_from[text.len()] = true;
    if find_terminal(analysis, text).is_some() && !analysis.notation().compact {
        return Some(word);
    }
    let is_plain_word = text.chars().all(|c| c.is_ascii_alphanumeric());
    if is_plain_word && analysis.grammar.terminal_count() >= SMALLEST_LEXICON {
        return None;
    }
    for (start, _) in text.char_indices().rev() {
        word.can_finish_from[start] = longest_cut(analysis, &word, start, text.len()).is_some();
    }
    word.can_finish_from[0].then_some(word)
}

/// The end of the longest terminal at `start` that ends by `limit` and leaves a rest that can be cut.
fn longest_cut(analysis: &Analysis, word: &Cuttable, start: usize, limit: usize) -> Option<usize> {
    let is_whole = start == 0 && limit == word.text.len() && find_terminal(analysis, word.text).is_some();
    if is_whole {
        return Some(limit);
    }
    let fits =
        |&end: &usize| word.can_finish_from[end] && find_terminal(analysis, &word.text[start..end]).is_some();
    (start + 1..=limit.min(start + LONGEST_TERMINAL)).rev().find(fits)
}

fn try_cuts<'a>(
    analysis: &Analysis,
    words: &[Cuttable<'a>],
    most_steps: u64,
    cancel: &Cancel,
) -> Result<Attempt<'a>, Halt> {
    let mut cuts = Vec::new();
    let mut furthest: Option<((usize, usize), Attempt)> = None;
    let mut work = 0;
    for _ in 0..MOST_TRIES {
        cut_the_rest(analysis, words, &mut cuts);
        let texts: Vec<_> = cuts.iter().map(|cut| &words[cut.word].text[cut.start..cut.end]).collect();
        let terminals: Vec<_> = texts.iter().filter_map(|text| find_terminal(analysis, text)).collect();
        let outcome = Parses::of(analysis.parser(), &terminals, most_steps, cancel)?;
        let sentence = Sentence { words: texts, terminals };
        let Err(read) = outcome else { return Ok((sentence, outcome)) };

        let place = cuts.get(read).map_or((words.len(), 0), |cut| (cut.word, cut.start));
        let best = match furthest.take() {
            Some(best) if best.0 >= place => best,
            _ => (place, (sentence, outcome)),
        };
        work += cuts.len() as u64 * cuts.len().ilog2().max(1) as u64;
        cuts.truncate(read + 1);
        if !shorten_last_cut(analysis, words, &mut cuts) {
            return Ok(best.1);
        }
        if work > most_steps {
            break;
        }
        furthest = Some(best);
    }
    Err(Halt::TooManySteps(most_steps))
}

fn cut_the_rest(analysis: &Analysis, words: &[Cuttable], cuts: &mut Vec<Cut>) {
    let (first_word, mut start) = cuts.last().map_or((0, 0), |last| (last.word, last.end));
    for (index, word) in words.iter().enumerate().skip(first_word) {
        while let Some(end) = longest_cut(analysis, word, start, word.text.len()) {
            cuts.push(Cut { word: index, start, end });
            start = end;
        }
        start = 0;
    }
}

/// Drops the cuts after the last that can be shorter. Returns whether there is one.
fn shorten_last_cut(analysis: &Analysis, words: &[Cuttable], cuts: &mut Vec<Cut>) -> bool {
    while let Some(cut) = cuts.pop() {
        if let Some(end) = longest_cut(analysis, &words[cut.word], cut.start, cut.end - 1) {
            cuts.push(Cut { end, ..cut });
            return true;
        }
    }
    false
}
