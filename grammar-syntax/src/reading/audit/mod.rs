//! Looking at the chosen reading for text that is not like a grammar's.
//!
//! The audit has no list of notations, and changes no reading. It asks whether lines end in prose or in a column,
//! whether each terminal and each head is like the others, and whether what was passed over is really decoration.
//! Useless symbols raise no question here, since exercises have them on purpose.

mod column;
mod heads;
mod lone_word;
mod passed_over;
mod terminals;

use super::chunks::{span_of, trailing_prose_in};
use super::view::{View, can_be_pinned};
use super::{Choice, Question};
use crate::{Lines, Span, Word};

/// All the audit's questions. Those that cover the most text come first, since a word inside such text needs no
/// question of its own.
pub(super) fn unexplained(view: &View) -> Vec<Question> {
    let mut questions = Vec::new();
    questions.extend(heads::second_grammar(view));
    questions.extend(column::at_the_ends_of_lines(view));
    questions.extend(trailing_prose(view));
    questions.extend(lone_word::may_be_empty(view));
    questions.extend(terminals::unlike_the_others(view));
    questions.extend(heads::unlike_the_others(view));
    questions.extend(passed_over::weights_in_comments(view));
    questions.extend(passed_over::few_separators(view));
    questions
}

fn trailing_prose(view: &View) -> Option<Question> {
    let places = view.lines().iter().filter_map(|line| trailing_prose_in(view, line)).map(span_of).collect();
    Some(may_be_comments(view, places)?.since("its words occur nowhere else"))
}

/// Asks whether the first of `places` is a comment. The answer applies to them all.
fn may_be_comments(view: &View, mut places: Vec<Span>) -> Option<Question> {
    // A broken rule has its own message.
    places.retain(|&place| !view.words_in(place).is_empty());
    let edits =
        places.iter().flat_map(|&place| Lines::new(view.parsed, view.text).comment_out(place)).collect();
    let comment = Choice::Retyped("a comment".to_owned(), edits);
    Some(Question::new(*places.first()?, as_read(view, &places), comment).guarding(places))
}

/// The choice that keeps the present reading of the words in `places`.
fn as_read(view: &View, places: &[Span]) -> Choice {
    /// The most names to put in a pin. A longer one would be hard to read.
    const MOST_NAMES: usize = 12;
    let words = places.iter().flat_map(|&place| view.words_in(place)).copied();
    let strange: Vec<Word> = words.filter(|&word| !view.usage(word).is_head).collect();
    if strange.iter().any(|&word| view.is_undefined(word)) {
        return Choice::AsItIs("symbols");
    }
    let mut names: Vec<String> = strange.iter().map(|&word| view.name(word).to_owned()).collect();
    names.sort_unstable();
    names.dedup();
    let has_pin = (1..=MOST_NAMES).contains(&names.len()) && names.iter().all(|name| can_be_pinned(name));
    if has_pin && !view.notation.compact { Choice::Terminals(names) } else { Choice::AsItIs("terminals") }
}
