//! Where one symbol ends and the next begins.

use std::collections::BTreeSet;

use super::faults::fused_words;
use super::reading::Reading;
use super::trial::{Trial, shown};
use crate::characters::{
    is_common_token, is_compact_name, is_empty_spelling, looks_like_a_name, looks_like_a_word,
};
use crate::{Doubt, Spelling, Word};

/// A compact file may have a few long names, such as `Start`. With more, its words are names too.
const MOST_LONG_HEADS: usize = 4;

/// `Start → S`, `S → aAb`: a compact file with a long name or two.
pub(super) fn packed_bodies(reading: &Reading) -> Option<Trial> {
    let notation = reading.notation;
    if notation.compact || notation.quoted || notation.angled || notation.is_pinned("symbols") {
        return None;
    }
    let heads = reading.heads.iter().map(|&head| reading.name(head));
    let long: Vec<&str> = heads.filter(|head| !is_compact_name(head)).collect();
    let holds_capital = |word: &Word| {
        let name = reading.name(*word);
        !reading.usage(word.name).is_head
            && name.matches(char::is_uppercase).any(|capital| reading.is_head(capital))
    };
    let hides_head = |word: &Word| {
        let is_name = looks_like_a_name(reading.name(*word));
        let holds_long = || {
            !reading.usage(word.name).is_head && long.iter().any(|head| reading.name(*word).contains(head))
        };
        (holds_capital(word) && !is_name) || (long.len() <= MOST_LONG_HEADS && holds_long())
    };
    let has_spaces = |body: &&[Word]| body.windows(2).any(|pair| pair[0].span.end < pair[1].span.start);
    let packed: Vec<Word> = reading
        .bodies()
        .filter(|body| !has_spaces(body))
        .filter_map(|body| body.iter().copied().find(hides_head))
        .collect();
    let example = *packed.first()?;
    if long.len() * 2 > reading.heads.len() + 1 || packed.len() < reading.bodies().filter(has_spaces).count()
    {
        return None;
    }
    // `TA` is a token's name, and not `T A`, if `T` has no rule.
    let makes_undefined = |word: &&Word| {
        let rest = long.iter().fold(reading.name(**word).to_owned(), |rest, head| rest.replace(head, ""));
        rest.matches(char::is_uppercase).any(|capital| !reading.is_head(capital))
    };
    let is_in_capitals = |word: &&Word| reading.name(**word).chars().all(char::is_uppercase);
    if packed.iter().filter(is_in_capitals).filter(makes_undefined).count() * 2 > packed.len() {
        return None;
    }
    // Names and words would fall apart into letters.
    let is_lost_word = |word: Word| {
        let name = reading.name(word);
        name.len() > 2
            && !hides_head(&word)
            && name.starts_with(char::is_uppercase)
            && !is_empty_spelling(name)
    };
    if reading.unruled(Spelling::Bare).filter(|&word| is_lost_word(word)).count() > packed.len() / 2 {
        return None;
    }
    let pins: String = long.iter().map(|head| format!(" nonterminals={head}")).collect();
    let trial = Trial::new(
        example.span,
        &shown(reading.name(example)),
        ("one symbol", "symbols=spaced"),
        ("one symbol a character", &format!("symbols=compact{pins}")),
        "it holds the name of a rule, and few bodies have spaces",
    );
    Some(trial.if_fewer_faults())
}

/// `Tail;` or `E+T` in a file with spaces.
pub(super) fn touching_symbols(reading: &Reading) -> Option<Trial> {
    if reading.notation.is_pinned("symbols") {
        return None;
    }
    let example = fused_words(reading).next()?;
    let trial = Trial::new(
        example.span,
        &shown(reading.name(example)),
        ("one symbol", "symbols=spaced"),
        ("several symbols", "symbols=touching"),
        "its parts are symbols of the grammar",
    );
    Some(trial.if_fewer_faults())
}

/// `id` in `F → (E) | id`, where `i` and `d` are nowhere else, or in a file that lists it.
pub(super) fn words_in_a_compact_file(reading: &Reading) -> Option<Trial> {
    if !reading.notation.compact || reading.notation.is_pinned("symbols") {
        return None;
    }
    let runs = letter_runs(reading);
    let has_terminal_list = reading.listed_terminals().next().is_some();
    let is_likely = |run: &str| {
        if has_terminal_list {
            reading.lists_terminal(run)
        } else {
            is_common_token(run) || looks_like_a_word(run)
        }
    };
    let (likely, others): (Vec<(Word, &str)>, Vec<_>) =
        runs.into_iter().partition(|(_, run)| run.len() > 1 && is_likely(run));
    let other_letters: BTreeSet<char> = others.iter().flat_map(|(_, run)| run.chars()).collect();
    let has_own_letter = |run: &str| run.chars().any(|letter| !other_letters.contains(&letter));
    let words: BTreeSet<&str> =
        likely.iter().map(|&(_, run)| run).filter(|run| has_terminal_list || has_own_letter(run)).collect();
    let &(first, word) = likely.iter().find(|(_, run)| words.contains(run))?;
    let pins: String = words.iter().map(|word| format!("terminals={word} ")).collect();
    let reason = if has_terminal_list {
        "the list of terminals has it"
    } else {
        "it is a word whose letters are not symbols elsewhere"
    };
    let span = reading
        .doubts(Doubt::WordInCompact)
        .find(|span| span.start == first.span.start)
        .unwrap_or(first.span);
    let trial = Trial::new(
        span,
        &shown(word),
        ("one terminal a letter", "symbols=compact"),
        ("a single terminal", &pins),
        reason,
    );
    Some(trial.doubtful_if(!has_terminal_list && !words.iter().any(|word| is_common_token(word))))
}

/// Each run of small letters that touch, with its first.
fn letter_runs<'a>(reading: &Reading<'a>) -> Vec<(Word, &'a str)> {
    let is_letter =
        |word: &Word| matches!(reading.name(*word).as_bytes(), [b'a'..=b'z']) && word.span.len() == 1;
    let touch =
        |left: &Word, right: &Word| is_letter(left) && is_letter(right) && left.span.end == right.span.start;
    let runs = reading.bodies().flat_map(|body| body.chunk_by(touch)).filter(|run| is_letter(&run[0]));
    runs.map(|run| (run[0], run[0].span.to(run[run.len() - 1].span).of(reading.text))).collect()
}

#[cfg(test)]
mod tests {
    use super::super::testing::guessed;

    #[test]
    fn tokens_in_capitals_are_not_cut_into_symbols_without_rules() {
        assert_eq!(guessed("S -> TA | TA S\nA -> TB\nB -> ε"), "");
    }

    #[test]
    fn a_long_name_does_not_hide_packed_bodies() {
        assert_eq!(guessed("Start → S\nS → aAb | c\nA → aA | b"), "symbols=compact nonterminals=Start");
        assert_eq!(guessed("Stmt -> if E then Stmt | Else\nE -> id"), "");
    }

    #[test]
    fn signs_are_parted_from_names() {
        assert_eq!(guessed("Decl -> int id Tail;\nTail -> , id Tail | ε"), "symbols=touching");
        assert_eq!(guessed("Type -> () | ( Type ) | Type* | top-level"), "");
    }

    #[test]
    fn a_word_needs_a_letter_of_its_own() {
        assert_eq!(guessed("E -> E+E | (E) | id"), "terminals=id");
        assert_eq!(guessed("S -> iS | dS | id"), "");
    }
}
