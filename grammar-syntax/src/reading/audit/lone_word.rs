//! A word that cfgls does not know, and that stands where the empty body would.
//!
//! ```text
//! More -> + Part More | tyhjä      alone in several rules and nowhere else,
//! Rest -> * Atom Rest | tyhjä      in a file that has no empty body
//! ```

use rustc_hash::{FxHashMap, FxHashSet};

use crate::characters::is_common_token;
use crate::reading::costs::is_like_a_keyword;
use crate::reading::question::is_unprintable;
use crate::reading::view::View;
use crate::reading::{Choice, Question};
use crate::{Name, Pattern, Span, Spelling, Word};

/// How many words are tried. Each costs a pass over the rules.
const MOST_CANDIDATES: usize = 20;
/// Starts and ends of the names that tokens have. Such a token is often the last alternative of several rules.
const TOKEN_STEMS: [&str; 12] =
    ["id", "num", "int", "nam", "lit", "str", "const", "char", "digit", "var", "val", "word"];

pub(super) fn may_be_empty(view: &View) -> Option<Question> {
    if view.notation.empty.is_some() || view.bodies().any(<[Word]>::is_empty) {
        return None;
    }
    let is_only_alone =
        |&word: &Word| view.usage(word).alone == view.usage(word).in_bodies && !view.is_declared(word);
    let is_a_class =
        |&word: &Word| !view.is_plain() && Pattern::of(view.name(word), view.notation.kind).is_some();
    let lones = view.unruled(Spelling::Bare).filter(is_only_alone).filter(|word| !is_a_class(word));
    let candidates = lones.filter(|&word| view.usage(word).alone > 1 || is_the_odd_one(view, word));
    let recursive = recursive_heads(view);
    let mut owners: FxHashMap<Name, Vec<(Name, Span)>> =
        candidates.map(|word| (word.name, Vec::new())).collect();
    for (head, alternative) in view.productions() {
        if let [only] = view.tree.words_of(alternative)
            && let Some(uses) = owners.get_mut(&only.name)
        {
            uses.push((head, only.span));
        }
    }
    let ends_lists = |&word: &Word| {
        let heads: FxHashSet<Name> = owners[&word.name].iter().map(|&(head, _)| head).collect();
        let lists = heads.intersection(&recursive).count();
        !is_like_a_token(view, word) && (lists > 1 || (lists == 1 && heads.len() > 2) || heads.len() > 3)
    };
    let listed = view.unruled(Spelling::Bare).filter(|word| owners.contains_key(&word.name));
    let mut likely =
        listed.filter(|word| is_the_odd_one(view, *word) || ends_lists(word)).take(MOST_CANDIDATES);
    let word = likely.find(|&word| {
        (view.notation.quoted && is_the_odd_one(view, word)) || !is_like_a_keyword(view, view.name(word))
    })?;
    let places = owners[&word.name].iter().map(|&(_, span)| span).collect();
    let question = Question::new(word.span, view.as_read(word), Choice::empty(view.name(word)));
    let question = question.since("it only ever stands alone").guarding(places);
    Some(if view.name(word).contains(is_unprintable) { question } else { question.mild() })
}

fn is_sign(name: &str) -> bool {
    !name.contains(char::is_alphanumeric)
}

/// The heads that end one of their own bodies, as the rest of a list does.
fn recursive_heads(view: &View) -> FxHashSet<Name> {
    let ends_in_head =
        |head: Name, words: &[Word]| words.len() > 1 && words.last().is_some_and(|it| it.name == head);
    view.productions()
        .filter(|&(head, it)| ends_in_head(head, view.tree.words_of(it)))
        .map(|(head, _)| head)
        .collect()
}

/// `id`, `NUMBER`, `7`, one letter, or a name too long to be a sign for nothing.
fn is_like_a_token(view: &View, word: Word) -> bool {
    const MOST_LETTERS: usize = 12;
    let name = view.name(word).to_lowercase();
    let is_short = name.is_ascii() && name.len() == 1 && !is_sign(&name);
    let is_long = name.chars().count() > MOST_LETTERS;
    is_short
        || is_long
        || is_common_token(&name)
        || TOKEN_STEMS.iter().any(|stem| name.starts_with(stem) || name.ends_with(stem))
}

/// Whether `word` is of a kind that no other terminal is, so that one use is enough.
fn is_the_odd_one(view: &View, word: Word) -> bool {
    let name = view.name(word);
    let others =
        || view.unruled.iter().filter(|other| other.name != word.name).map(|&other| view.name(other));
    match name {
        "\"" | "'" => true,
        // Beside one letter, `0` may be half of the alphabet. Among words, one `0` is as likely a constant.
        "0" if view.notation.compact || view.usage(word).alone > 1 => {
            others().count() > 1 && others().all(|other| other.chars().all(char::is_alphabetic))
        }
        _ if name.contains(is_unprintable) => true,
        _ if view.notation.quoted && view.is_plain() && is_sign(name) => true,
        _ if view.notation.quoted && view.usage(word).alone > 1 => {
            view.unruled(Spelling::Bare).count() == 1 && (name.len() == 1 || !is_like_a_token(view, word))
        }
        _ => name.chars().count() == 1 && !name.is_ascii() && others().all(str::is_ascii),
    }
}
