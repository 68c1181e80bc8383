//! Known spellings of the empty body that are read as symbols, and the reverse.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Cost, Flaw, Weight};
use crate::empty::{Likeness, MARKS, MARKS_IF_REPEATED, resembles_empty, without_decoration};
use crate::reading::view::View;
use crate::{Alternative, Name, Span, Spelling, Word};

/// No spelling of the empty body is longer, in bytes.
const LONGEST: usize = 20;
/// A word that is a whole body so often, and occurs nowhere else, is surely not a terminal.
const MANY_USES: usize = 6;

/// A text that is a whole body in one or more alternatives. In a compact file it may be read as several symbols.
struct Lone<'a> {
    written: &'a str,
    first: Span,
    first_word: Word,
    likeness: Likeness,
    count: usize,
}

/// Finds a word that probably means the empty body: `null` in `Rest -> , item Rest | null`, but not in
/// `Value -> true | false | null`.
pub(super) fn lone_word(view: &View) -> Option<Cost> {
    let mut lones = lone_bodies(view);
    // A few uses among other symbols are allowed, since those symbols may be an unmarked comment.
    lones.retain(|lone| uses_among_others(view, lone) * 4 <= lone.count);
    lones.retain(|lone| lone.count > 1 || !MARKS_IF_REPEATED.contains(&lone.written));
    lones.sort_by_key(|lone| (lone.likeness, lone.first));
    let fits = |lone: &&Lone| {
        let is_listed = lone.likeness == Likeness::Possible && view.lists_terminal(lone.written);
        let is_free = view.notation.empty.is_none() && !is_listed;
        lone.likeness == Likeness::Epsilon || (is_free && !is_like_a_keyword(view, lone.written))
    };
    let lone = lones.iter().find(fits)?;

    // The file may spell the word in several ways: `<empty>` beside `empty`, or two look-alikes of `ε`.
    let is_quoted = |lone: &Lone| view.spelling(lone.first_word) == Spelling::Quoted;
    let is_twin = |other: &&Lone| {
        let is_same_word = without_decoration(other.written) == without_decoration(lone.written);
        let is_alike =
            other.likeness == Likeness::Epsilon || (is_same_word && other.likeness == Likeness::Empty);
        other.written != lone.written && is_alike && !is_quoted(other)
    };
    let words =
        [lone].into_iter().chain(lones.iter().filter(is_twin)).map(|it| it.written.to_owned()).collect();
    // Quotes say that it is a terminal, though some tools want them around `\L`.
    let weight = if is_quoted(lone) && !lone.written.contains('\\') {
        Weight::Unproven
    } else {
        let is_telling = lone.likeness != Likeness::Possible || lone.count >= MANY_USES;
        Weight::sure_if(is_telling && uses_among_others(view, lone) == 0)
    };
    Some(Flaw::LoneWord(words).at(lone.first, weight))
}

fn lone_bodies<'a>(view: &View<'a>) -> Vec<Lone<'a>> {
    let mut by_text: FxHashMap<&str, Option<Lone>> = FxHashMap::default();
    for alternative in view.tree.alternatives.iter().filter(|alternative| alternative.body.len() <= LONGEST) {
        let (written, words) = (alternative.body.of(view.text), view.tree.words_of(alternative));
        let Some(&first_word) = words.first() else { continue };
        let has_rule = words.len() == 1 && view.usage(first_word).is_head;
        if has_rule || written.contains(char::is_whitespace) {
            continue;
        }
        let describe = || {
            let likeness = likeness(view, written, first_word)?;
            Some(Lone { written, first: alternative.body, first_word, likeness, count: 0 })
        };
        if let Some(lone) = by_text.entry(written).or_insert_with(describe) {
            lone.count += 1;
        }
    }
    by_text.into_values().flatten().collect()
}

fn likeness(view: &View, written: &str, word: Word) -> Option<Likeness> {
    let notation = view.notation;
    // In EBNF the sure spellings stay words until the rules are lowered.
    let is_empty_already =
        !view.is_plain() && (notation.reads_as_empty(written) || resembles_empty(view.name(word)));
    if is_empty_already || notation.is_listed(written) {
        return None;
    }
    if view.spelling(word) == Spelling::Quoted {
        let is_epsilon =
            matches!(view.name(word).to_lowercase().as_str(), "ε" | "epsilon") || view.name(word) == "\\L";
        return (is_epsilon && view.is_plain()).then_some(Likeness::Epsilon);
    }
    match written {
        "e" if is_one_more_letter(view) => None,
        "." if notation.compact => Some(Likeness::Possible),
        _ if !view.is_plain() && MARKS.contains(&written) => Some(Likeness::Possible),
        _ => Likeness::of(written),
    }
}

fn uses_among_others(view: &View, lone: &Lone) -> usize {
    if lone.first_word.span == lone.first {
        return view.usage(lone.first_word).in_bodies - lone.count;
    }
    let bodies = view.tree.alternatives.iter().map(|alternative| alternative.body.of(view.text));
    bodies.filter(|body| body.contains(lone.written)).count() - lone.count
}

/// Whether `e` is just another letter: the file has `d` or `f`, or `E -> e` beside `C -> c`, or `Vowel -> a | e | i`.
/// In an exercise's `A -> a | b | e` it more likely means the empty body.
fn is_one_more_letter(view: &View) -> bool {
    let bodies_of = |head: Name| -> Vec<&str> {
        view.productions().filter(|&(other, _)| other == head).map(|(_, it)| it.body.of(view.text)).collect()
    };
    let derives_its_own_letter = |capital: &str| {
        let head = view.parsed.names.find(capital, Spelling::Bare);
        head.is_some_and(|head| bodies_of(head).contains(&&*capital.to_lowercase()))
    };
    let owner = view.productions().find(|(_, alternative)| alternative.body.of(view.text) == "e");
    let siblings = owner.map_or(Vec::new(), |(head, _)| bodies_of(head));
    let is_letter = |body: &&str| body.len() == 1 && body.starts_with(char::is_lowercase);
    let is_in_a_list = !view.notation.compact_heads && siblings.len() > 2 && siblings.iter().all(is_letter);
    let is_own_letter =
        derives_its_own_letter("E") && ["A", "B", "C"].into_iter().any(derives_its_own_letter);
    view.has("d") || view.has("f") || is_in_a_list || is_own_letter
}

/// Whether `word` is more likely a keyword than the empty body. It is if its rules mostly list similar words, as
/// `Value -> true | null` does, or have no other body.
pub(in crate::reading) fn is_like_a_keyword(view: &View, word: &str) -> bool {
    let is_word = |text: &str| text.len() > 1 && text.starts_with(char::is_alphabetic);
    let is_sign = |text: &str| !text.contains(char::is_alphanumeric);
    let (mut owners, mut with_keywords, mut with_phrases) =
        (Vec::new(), FxHashSet::default(), FxHashSet::default());
    for (head, alternative) in view.productions() {
        let written = alternative.body.of(view.text);
        let is_of_its_kind = match *view.tree.words_of(alternative) {
            // EBNF often has rules for its other tokens.
            [_] if !view.is_plain() => true,
            [only] if view.usage(only).is_head => false,
            [_] => (is_word(word) && is_word(written)) || (is_sign(word) && is_sign(written)),
            _ => false,
        };
        if written == word {
            owners.push(head);
        } else if is_of_its_kind {
            with_keywords.insert(head);
        } else {
            with_phrases.insert(head);
        }
    }
    let as_keyword = owners.iter().filter(|head| with_keywords.contains(head)).count();
    let as_empty =
        owners.iter().filter(|head| with_phrases.contains(head) && !with_keywords.contains(head)).count();
    as_empty == 0 || as_keyword > as_empty
}

/// Finds a sign that is read as the empty body but is probably a terminal, as in `And -> &` and
/// `Op -> * | / | & | MOD`. Its head has no longer body.
pub(super) fn mark_among_signs(view: &View) -> Option<Cost> {
    // In an exercise, `A -> #` is a symbol that derives only ε.
    if view.notation.compact_heads {
        return None;
    }
    let mark = view.notation.doubtful_marks.intersection(&view.notation.empty_marks).next()?;
    let is_mark = |alternative: &Alternative| alternative.body.of(view.text) == mark;
    let (owners, places): (FxHashSet<Name>, Vec<Span>) =
        view.productions().filter(|(_, it)| is_mark(it)).map(|(head, it)| (head, it.body)).unzip();
    let mut siblings =
        view.productions().filter(|(head, it)| owners.contains(head) && !is_mark(it)).peekable();
    let is_only_body = siblings.peek().is_none();
    // `Sign -> + | - | &` may well be optional, but not in a file that leaves another body blank.
    let has_blank_body = view.tree.alternatives.iter().any(|alternative| alternative.body.is_empty());
    let is_terminal =
        |alternative| matches!(*view.tree.words_of(alternative), [only] if !view.usage(only).is_head);
    let is_among_signs = has_blank_body && siblings.all(|(_, alternative)| is_terminal(alternative));
    (is_only_body || is_among_signs).then_some(Flaw::MarkAmongSigns.at(*places.first()?, Weight::Sure))
}
