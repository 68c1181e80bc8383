//! In a lexicon, a word with a capital is still a word: `Who -> Oslo | Lima | she`.

use grammar_syntax::{Document, Name, Word};
use rustc_hash::FxHashSet;

/// A head with this many words is a word class, whatever their shape.
const LARGE_CLASS: usize = 8;

/// What the bodies of one head are made of.
#[derive(Clone, Copy, Default)]
struct Class {
    small_words: usize,
    proper_nouns: usize,
    /// Bodies of several symbols, and unit productions.
    phrases: usize,
}

/// The names without a rule that are terminals, though they look like heads. Linear.
pub(super) fn find(document: &Document) -> FxHashSet<Name> {
    let (tree, names, notation) = (document.tree(), document.names(), document.notation());
    if notation.quoted || notation.compact {
        return FxHashSet::default();
    }
    let mut is_head = vec![false; names.count()];
    for rule in &tree.rules {
        is_head[rule.head.name.index()] = true;
    }
    let productions = || {
        let bodies = |rule: &grammar_syntax::Rule| {
            tree.alternatives[rule.alternatives()].iter().map(|a| tree.words_of(a))
        };
        tree.rules.iter().flat_map(move |rule| bodies(rule).map(move |body| (rule.head.name, body)))
    };
    let lone_word = |body: &[Word]| match body {
        [only] if !is_head[only.name.index()] => Some(only.name),
        _ => None,
    };

    let mut classes = vec![Class::default(); names.count()];
    let mut is_in_phrase = vec![false; names.count()];
    for (head, body) in productions() {
        let class = &mut classes[head.index()];
        match lone_word(body).map(|word| names.text(word)) {
            Some(word) if word.starts_with(char::is_lowercase) => {
                class.small_words += usize::from(word.len() > 1)
            }
            Some(word) => class.proper_nouns += usize::from(is_proper_noun(word)),
            None => {
                class.phrases += 1;
                for word in body.iter().filter(|word| !is_head[word.name.index()]) {
                    // A terminal such as `+` or `;` suggests a programming language, which has no proper nouns.
                    if !names.text(word.name).contains(|c: char| c.is_alphanumeric() || ".,?!".contains(c)) {
                        return FxHashSet::default();
                    }
                    is_in_phrase[word.name.index()] = true;
                }
            }
        }
    }
    if !classes.iter().any(|class| class.phrases == 0 && class.small_words > 0) {
        return FxHashSet::default();
    }
    let is_word_of = |word: Name, class: Class| {
        let is_large = class.phrases == 0 && class.small_words + class.proper_nouns >= LARGE_CLASS;
        // In `NP -> Det N | Name` a rule is more likely missing.
        let is_among_words = class.phrases == 0 || class.proper_nouns > 1;
        !is_in_phrase[word.index()] && (is_large || (is_among_words && is_proper_noun(names.text(word))))
    };
    productions()
        .filter_map(|(head, body)| lone_word(body).filter(|&word| is_word_of(word, classes[head.index()])))
        .collect()
}

/// `Oslo` and `I`, but not `NP` or `IfStmt`.
fn is_proper_noun(word: &str) -> bool {
    let mut letters = word.chars();
    let is_capitalised = letters.next().is_some_and(char::is_uppercase);
    word == "I"
        || (is_capitalised
            && letters.as_str().contains(char::is_lowercase)
            && !letters.any(|c| c.is_uppercase() || c == '_'))
}
