//! Words and signs that some authors use for the empty body.

use rustc_hash::FxHashSet;

use super::reading::Reading;
use super::trial::{Trial, shown};
use crate::characters::resembles_empty;
use crate::{Name, Spelling, Word};

/// "Empty", in English, Portuguese, Spanish, French, German, Italian, Dutch, Polish, Romanian, Turkish,
/// Indonesian, Vietnamese, Russian, Chinese and its Pinyin, Japanese and Korean.
const WORDS_FOR_EMPTY: &str = "empty emptystring vazio vazia vacio vacío vacia vacía vide leer vuoto vuota leeg pusty \
    puste vid boş kosong rỗng пусто пустой пустая 空 空串 空字 kong 空列 공백";
/// These are keywords of programming languages too.
const WORDS_FOR_NOTHING: [&str; 6] = ["null", "nil", "none", "nothing", "nulo", "nada"];
const SIGNS: [&str; 6] = ["~", "?", "^", "∅", "Ø", "\\0"];

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    /// `_EPSILON_`, `\L`: nothing else is called so.
    Epsilon,
    /// `empty`, `vazio`
    Empty,
    /// `null`, `~`, `e`
    Possible,
}

/// `Rest -> , item Rest | null`, but not `Value -> true | false | null`.
pub(super) fn only_ever_alone(reading: &Reading) -> Option<Trial> {
    let words = [Spelling::Bare, Spelling::Angled, Spelling::Quoted]
        .into_iter()
        .flat_map(|spelling| reading.unruled(spelling));
    let is_open = |word: &Word| {
        let (usage, name) = (reading.usage(word.name), reading.name(*word));
        usage.alone == usage.in_bodies
            && !reading.notation.is_listed(name)
            && !reading.notation.is_listed(word.span.of(reading.text))
    };
    let mut candidates: Vec<_> =
        words.filter(is_open).filter_map(|word| Some((likeness(reading, word)?, word))).collect();
    candidates.sort_by_key(|&(likeness, word)| (likeness, word.span));
    let has_spelling = reading.notation.empty.is_some();
    let fits = |&(likeness, word): &(Likeness, Word)| {
        likeness == Likeness::Epsilon
            || (!has_spelling
                && !is_keyword(reading, word)
                && (likeness == Likeness::Empty || !reading.lists_terminal(reading.name(word))))
    };
    let (likeness, word) = candidates.into_iter().find(fits)?;
    let written = word.span.of(reading.text);
    if written.contains(char::is_whitespace) {
        return None;
    }
    let kind = if reading.spelling(word) == Spelling::Angled { "nonterminal" } else { "terminal" };
    let trial = Trial::new(
        word.span,
        &shown(written),
        (&format!("a {kind}"), &format!("{kind}s={written}")),
        ("the empty body", &format!("empty={written}")),
        "it only ever stands alone",
    );
    // Quotes say that it is a terminal, though some tools want them around `\L`.
    if reading.spelling(word) == Spelling::Quoted && !reading.name(word).starts_with('\\') {
        return Some(trial.only_asking());
    }
    Some(trial.doubtful_if(likeness == Likeness::Possible))
}

fn likeness(reading: &Reading, word: Word) -> Option<Likeness> {
    let name = reading.name(word);
    if name.len() > 20 {
        return None;
    }
    let core = name
        .trim_matches(|c: char| "_\\$%@#<>{}[]&;".contains(c))
        .to_lowercase()
        .replace(['_', '-', ' '], "");
    let is_misspelt = ["epsil", "epsyl", "epslo", "ipsil", "épsil", "lamda", "lamba"]
        .iter()
        .any(|start| core.starts_with(start));
    let is_epsilon = matches!(core.as_str(), "eps" | "lambda" | "varepsilon" | "ε" | "ξ" | "∊")
        || (is_misspelt && core.len() <= 9)
        || (resembles_empty(name) && core != "empty");
    if reading.spelling(word) == Spelling::Quoted {
        return (name == "\\L" || matches!(core.as_str(), "ε" | "epsilon")).then_some(Likeness::Epsilon);
    }
    let is_letter = name == "e" && !reading.has("d") && !reading.has("f");
    let is_stop = name == "." && reading.notation.compact;
    if is_epsilon {
        Some(Likeness::Epsilon)
    } else if WORDS_FOR_EMPTY.split_whitespace().any(|known| known == core) {
        Some(Likeness::Empty)
    } else if WORDS_FOR_NOTHING.contains(&core.as_str()) || SIGNS.contains(&name) || is_letter || is_stop {
        Some(Likeness::Possible)
    } else {
        None
    }
}

/// Whether most heads that have `word` have others of its kind alone too, or nothing else at all.
fn is_keyword(reading: &Reading, word: Word) -> bool {
    let is_wordy = |word: Word| reading.name(word).contains(char::is_alphabetic);
    let is_letter = reading.name(word).len() == 1 && is_wordy(word);
    let (mut owners, mut among_keywords, mut among_phrases) =
        (FxHashSet::default(), FxHashSet::default(), FxHashSet::default());
    for rule in &reading.tree.rules {
        for body in reading.bodies_of(rule) {
            let set: &mut FxHashSet<Name> = match *body {
                [only] if only.name == word.name => &mut owners,
                [only] if is_letter || reading.usage(only.name).is_head => &mut among_phrases,
                [only]
                    if reading.spelling(only) == reading.spelling(word)
                        && is_wordy(only) == is_wordy(word)
                        && reading.spelling(word) == Spelling::Bare =>
                {
                    &mut among_keywords
                }
                _ => &mut among_phrases,
            };
            set.insert(rule.head.name);
        }
    }
    let as_keyword = owners.iter().filter(|head| among_keywords.contains(head)).count();
    let as_empty =
        owners.iter().filter(|head| among_phrases.contains(head) && !among_keywords.contains(head)).count();
    as_empty == 0 || as_keyword > as_empty
}

#[cfg(test)]
mod tests {
    use super::super::testing::guessed;

    #[test]
    fn a_word_that_only_stands_alone_is_the_empty_body() {
        assert_eq!(guessed("List -> item List | VAZIO"), "empty=VAZIO");
        assert_eq!(guessed("List -> item List | item | _EPSILON_"), "empty=_EPSILON_");
        assert_eq!(guessed("List -> item List | null"), "empty=null?");
    }

    #[test]
    fn among_keywords_or_beside_another_spelling_it_is_not() {
        assert_eq!(guessed("Value -> true | null | [ Value ]"), "");
        assert_eq!(guessed("List -> item List | nil\nOpt -> x y | ε"), "");
        assert_eq!(guessed("List -> item List | nil | cons nil"), "");
    }
}
