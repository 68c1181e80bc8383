//! Words and signs that some authors use for the empty body.

use rustc_hash::FxHashSet;

use super::reading::Reading;
use super::trial::{Trial, shown};
use crate::characters::resembles_empty;
use crate::{Alternative, Name, Rule, Span, Spelling, Word};

/// That of `epsilon`, and two letters typed by mistake.
const LONGEST_MISSPELLING: usize = 9;
/// "Empty", in English, Portuguese, Spanish, French, German, Italian, Dutch, Polish, Romanian, Turkish,
/// Indonesian, Vietnamese, Russian, Chinese and its Pinyin, Japanese and Korean.
const WORDS_FOR_EMPTY: &str = "empty emptystring vazio vazia vacio vacío vacia vacía vide leer vuoto vuota leeg pusty \
    puste vid boş kosong rỗng пусто пустой пустая 空 空串 空字 kong 空列 공백";
/// These are keywords of programming languages too.
const WORDS_FOR_NOTHING: [&str; 6] = ["null", "nil", "none", "nothing", "nulo", "nada"];
const MISSPELT_STARTS: [&str; 7] = ["epsil", "epsyl", "epslo", "ipsil", "épsil", "lamda", "lamba"];
const SIGNS: [&str; 6] = ["~", "?", "^", "∅", "Ø", "\\0"];

/// These are common terminals, so one lone use says nothing.
const SIGNS_IF_REPEATED: [&str; 2] = ["!", "%"];

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    /// `_EPSILON_`, `\L`: nothing else is called so.
    Epsilon,
    /// `empty`, `vazio`
    Empty,
    /// `null`, `~`, `e`
    Possible,
}

/// A short body that is written the same in one or more alternatives. In a compact file it may be
/// several symbols.
struct Lone<'a> {
    written: &'a str,
    first: Span,
    first_word: Word,
    likeness: Likeness,
    count: usize,
}

/// `Rest -> , item Rest | null`, but not `Value -> true | false | null`.
pub(super) fn only_ever_alone(reading: &Reading) -> Option<Trial> {
    let mut candidates = lone_bodies(reading);
    // One use in many may have a remark after it.
    candidates.retain(|lone| uses_among_others(reading, lone) * 4 <= lone.count);
    candidates.retain(|lone| lone.count > 1 || !SIGNS_IF_REPEATED.contains(&lone.written));
    candidates.sort_by_key(|lone| lone.likeness);
    let fits = |lone: &&Lone| {
        let is_listed = lone.likeness == Likeness::Possible && reading.lists_terminal(lone.written);
        lone.likeness == Likeness::Epsilon
            || (reading.notation.empty.is_none() && !is_listed && !is_keyword(reading, lone.written))
    };
    let lone = candidates.iter().find(fits)?;

    // `<empty>` beside `empty`, or two look-alikes of `ε`.
    let is_quoted = |lone: &Lone| reading.spelling(lone.first_word) == Spelling::Quoted;
    let is_same = |other: &&Lone| {
        let is_alike = other.likeness == Likeness::Epsilon || core(other.written) == core(lone.written);
        other.written == lone.written
            || (is_alike && !is_quoted(other) && other.likeness != Likeness::Possible)
    };
    let pins: String =
        candidates.iter().filter(is_same).map(|other| format!("empty={} ", other.written)).collect();
    let kind = if reading.spelling(lone.first_word) == Spelling::Angled { "nonterminal" } else { "terminal" };
    let first = (&*format!("a {kind}"), &*format!("{kind}s={}", lone.written));
    let trial = Trial::new(
        lone.first,
        &shown(lone.written),
        first,
        ("the empty body", &pins),
        "it only ever stands alone",
    );
    // Quotes say that it is a terminal, though some tools want them around `\L`.
    if is_quoted(lone) && !lone.written.contains('\\') {
        return Some(trial.only_asking());
    }
    Some(trial.doubtful_if(lone.likeness == Likeness::Possible || uses_among_others(reading, lone) > 0))
}

fn lone_bodies<'a>(reading: &Reading<'a>) -> Vec<Lone<'a>> {
    const LONGEST: usize = 20;
    let mut lones: Vec<Lone> = Vec::new();
    let mut seen = FxHashSet::default();
    for alternative in
        reading.tree.alternatives.iter().filter(|alternative| alternative.body.len() <= LONGEST)
    {
        let (written, words) = (alternative.body.of(reading.text), reading.tree.words_of(alternative));
        let Some(&first_word) = words.first() else { continue };
        let has_rule = words.len() == 1 && reading.usage(first_word.name).is_head;
        if has_rule || written.contains(char::is_whitespace) || reading.notation.is_listed(written) {
            continue;
        }
        if let Some(known) = lones.iter_mut().find(|known| known.written == written) {
            known.count += 1;
        } else if seen.insert(written)
            && let Some(likeness) = likeness(reading, written, reading.spelling(first_word))
        {
            lones.push(Lone { written, first: alternative.body, first_word, likeness, count: 1 });
        }
    }
    lones
}

fn uses_among_others(reading: &Reading, lone: &Lone) -> usize {
    if lone.first_word.span == lone.first {
        return reading.usage(lone.first_word.name).in_bodies - lone.count;
    }
    let bodies = reading.tree.alternatives.iter().map(|alternative| alternative.body.of(reading.text));
    bodies.filter(|body| body.contains(lone.written)).count() - lone.count
}

/// `AND -> &`: a head with no other body stands for the sign, and not for nothing.
pub(super) fn mark_with_a_head_of_its_own(reading: &Reading) -> Option<Trial> {
    let notation = reading.notation;
    // In an exercise, `A -> #` is a symbol that derives only ε.
    if notation.compact_heads {
        return None;
    }
    let mark = notation.doubtful_marks.intersection(&notation.empty_marks).next()?;
    let is_mark = |alternative: &Alternative| alternative.body.of(reading.text) == mark;
    let has_mark = |rule: &&Rule| reading.tree.alternatives[rule.alternatives()].iter().any(is_mark);
    let owners: FxHashSet<Name> =
        reading.tree.rules.iter().filter(has_mark).map(|rule| rule.head.name).collect();
    let of_owners = reading.tree.rules.iter().filter(|rule| owners.contains(&rule.head.name));
    let mut alternatives = of_owners.flat_map(|rule| &reading.tree.alternatives[rule.alternatives()]);
    let span = alternatives.next().filter(|first| is_mark(first) && alternatives.all(is_mark))?.body;
    let (first, proposed) = (format!("empty={mark}"), format!("terminals={mark}"));
    let trial = Trial::new(
        span,
        &shown(mark),
        ("the empty body", &first),
        ("a terminal", &proposed),
        "its head has no other body",
    );
    Some(trial)
}

/// `epsilon` for `_EPSILON_`, and `emptystring` for `<empty-string>`.
fn core(written: &str) -> String {
    let inside = written.trim_matches(|c: char| "_\\$%@#<>&;'\"‘’".contains(c));
    inside.to_lowercase().replace(['_', '-'], "")
}

fn likeness(reading: &Reading, written: &str, spelling: Spelling) -> Option<Likeness> {
    let core = core(written);
    if spelling == Spelling::Quoted {
        return (written.contains("\\L") && core == "l" || matches!(core.as_str(), "ε" | "epsilon"))
            .then_some(Likeness::Epsilon);
    }
    let is_misspelt =
        core.len() <= LONGEST_MISSPELLING && MISSPELT_STARTS.iter().any(|start| core.starts_with(start));
    let is_epsilon = matches!(core.as_str(), "eps" | "lambda" | "varepsilon" | "ε" | "ξ" | "∊")
        || is_misspelt
        || (resembles_empty(written) && core != "empty");
    let is_letter = written == "e" && !is_next_letter(reading);
    let is_sign = SIGNS.contains(&written) || SIGNS_IF_REPEATED.contains(&written);
    let is_stop = written == "." && reading.notation.compact;
    if is_epsilon {
        Some(Likeness::Epsilon)
    } else if WORDS_FOR_EMPTY.split_whitespace().any(|known| known == core) {
        Some(Likeness::Empty)
    } else if WORDS_FOR_NOTHING.contains(&core.as_str()) || is_sign || is_letter || is_stop {
        Some(Likeness::Possible)
    } else {
        None
    }
}

/// Whether `e` goes on from the other terminals: beside `d` or `f`, or as `E -> e` beside `C -> c`.
fn is_next_letter(reading: &Reading) -> bool {
    let derives_its_own_letter = |head: &str| {
        let rules = reading.tree.rules.iter().filter(|rule| rule.head.span.of(reading.text) == head);
        let mut alternatives = rules.flat_map(|rule| &reading.tree.alternatives[rule.alternatives()]);
        alternatives.any(|alternative| alternative.body.of(reading.text) == head.to_lowercase())
    };
    if reading.has("d") || reading.has("f") || is_in_a_list_of_letters(reading) {
        return true;
    }
    derives_its_own_letter("E") && ["A", "B", "C"].into_iter().any(derives_its_own_letter)
}

/// `Vowel -> a | e | i`. In an exercise, `A -> a | b | e` is more likely optional.
fn is_in_a_list_of_letters(reading: &Reading) -> bool {
    let is_letter = |body: &&str| body.len() == 1 && body.starts_with(char::is_lowercase);
    let is_such_a_list = |rules: &[Rule]| {
        let alternatives = rules.iter().flat_map(|rule| &reading.tree.alternatives[rule.alternatives()]);
        let bodies: Vec<_> = alternatives.map(|alternative| alternative.body.of(reading.text)).collect();
        bodies.len() > 2 && bodies.contains(&"e") && bodies.iter().all(is_letter)
    };
    let mut by_head = reading.tree.rules.chunk_by(|one, next| one.head.name == next.head.name);
    !reading.notation.compact_heads && by_head.any(is_such_a_list)
}

/// Whether most heads that have `word` have others of its kind alone too, or nothing else at all.
fn is_keyword(reading: &Reading, word: &str) -> bool {
    let is_word = |text: &str| text.len() > 1 && text.starts_with(char::is_alphabetic);
    let is_sign = |text: &str| !text.contains(char::is_alphanumeric);
    let (mut owners, mut among_keywords, mut among_phrases) =
        (Vec::new(), FxHashSet::default(), FxHashSet::default());
    for rule in &reading.tree.rules {
        for alternative in &reading.tree.alternatives[rule.alternatives()] {
            let (written, words) = (alternative.body.of(reading.text), reading.tree.words_of(alternative));
            let is_terminal = matches!(words, [only] if !reading.usage(only.name).is_head);
            let is_of_its_kind = (is_word(word) && is_word(written)) || (is_sign(word) && is_sign(written));
            if written == word {
                owners.push(rule.head.name);
            } else if is_terminal && is_of_its_kind {
                among_keywords.insert(rule.head.name);
            } else {
                among_phrases.insert(rule.head.name);
            }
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
        assert_eq!(guessed("List -> item List Opt | !\nOpt -> x y | !"), "empty=!?");
        assert_eq!(guessed("Number -> Sign one\nSign -> + | - | e"), "empty=e?");
        assert_eq!(guessed("Shout -> very Shout | !"), "");
        assert_eq!(guessed("S -> aSb | empty"), "empty=empty");
    }

    #[test]
    fn a_sign_that_is_all_of_its_head_is_a_terminal() {
        assert_eq!(guessed("Ex -> Ex And id | id\nAnd -> &"), "terminals=&");
        assert_eq!(guessed("Ex -> id Rest\nRest -> + Ex | &"), "");
    }

    #[test]
    fn among_keywords_or_beside_another_spelling_it_is_not() {
        assert_eq!(guessed("S -> aE | C\nC -> c\nE -> aC | e"), "");
        assert_eq!(guessed("Noun -> cat | Noun Conj Noun\nConj -> y | o | e"), "");
        assert_eq!(guessed("Value -> true | null | [ Value ]"), "");
        assert_eq!(guessed("List -> item List | nil\nOpt -> x y | ε"), "");
        assert_eq!(guessed("List -> item List | nil | cons nil"), "");
    }
}
