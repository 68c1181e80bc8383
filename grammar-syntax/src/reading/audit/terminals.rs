//! Terminals that are not like the others.

use rustc_hash::FxHashMap;

use super::as_read;
use super::column::decimal_in;
use crate::characters::{TYPESET_STAR, is_compact_name, is_name};
use crate::reading::question::is_unprintable;
use crate::reading::view::View;
use crate::reading::{Choice, Question, Spacing};
use crate::{Family, Pattern, Span, Spelling, Word};

/// What a word may be meant as, and why.
type Oddness = (Choice, &'static str);

/// The tests that are run on every name that has no rule.
const TESTS: [fn(&View, Word) -> Option<Oddness>; 4] =
    [odd_character, odd_literal, syntax_of_rules, holds_a_head];

/// One question for each reason, at its first place.
pub(super) fn unlike_the_others(view: &View) -> Vec<Question> {
    let mut questions: Vec<Question> = Vec::new();
    questions.extend(description(view));
    questions.extend(operators(view));
    let mut question_of_name = FxHashMap::default();
    for &word in view.unruled.iter().filter(|&&word| !view.is_declared(word)) {
        let Some((other, reason)) = TESTS.iter().find_map(|test| test(view, word)) else { continue };
        let index = questions.iter().position(|asked| asked.reason == reason).unwrap_or_else(|| {
            let question = Question::new(word.span, view.as_read(word), other).since(reason);
            let is_usual = view.spelling(word) == Spelling::Quoted || view.name(word) == "|";
            questions.push(if is_usual { question.mild() } else { question });
            questions.len() - 1
        });
        question_of_name.insert(word.name, index);
    }
    for word in &view.tree.words {
        if let Some(&index) = question_of_name.get(&word.name) {
            questions[index].unexplained.push(word.span);
        }
    }
    questions
}

fn odd_character(view: &View, word: Word) -> Option<Oddness> {
    let usage = view.usage(word);
    let written = word.span.of(view.text);
    if view.spelling(word) == Spelling::Quoted {
        None
    } else if written.contains(is_unprintable) {
        let other = if usage.alone > 0 { Choice::empty(written) } else { Choice::by_hand("another sign") };
        Some((other, "it has a character that cannot be printed"))
    } else if view.is_plain()
        && usage.alone == 0
        && decimal_in(written).is_some()
        && ends_its_body(view, word)
    {
        Some((Choice::by_hand("a weight, which is written `[0.5]`"), "it has a decimal"))
    } else {
        None
    }
}

fn ends_its_body(view: &View, word: Word) -> bool {
    let alternatives = &view.tree.alternatives;
    let index = alternatives.partition_point(|alternative| alternative.body.end < word.span.end);
    alternatives.get(index).is_some_and(|alternative| alternative.body.end == word.span.end)
}

fn odd_literal(view: &View, word: Word) -> Option<Oddness> {
    let name = view.name(word);
    let is_padded_head = name.starts_with(' ') && name.ends_with(' ') && view.is_head(name.trim());
    if view.spelling(word) != Spelling::Quoted {
        None
    } else if is_padded_head && !view.notation.quoted {
        Some((
            Choice::by_hand("a nonterminal between two quotes, which are written `'\"'`"),
            "a rule has that name",
        ))
    } else if name.starts_with('<') && name.ends_with('>') && view.holds_angled_head(name) {
        Some((Choice::by_hand("a nonterminal, which is written without quotes"), "a rule has that name"))
    } else if is_like_a_regular_expression(name) {
        let other = Choice::by_hand("a regular expression, which EBNF writes between slashes");
        Some((other, "it has a class of characters"))
    } else {
        None
    }
}

fn is_like_a_regular_expression(text: &str) -> bool {
    let has_range = ["a-z", "A-Z", "0-9", "1-9"].iter().any(|range| text.contains(range));
    let has_class = (has_range || text.contains("[^")) && text.contains('[') && text.contains(']');
    has_class || ["\\d", "\\w", "\\s"].iter().any(|class| text.contains(class) && text.ends_with(['+', '*']))
}

/// A word that other notations have as syntax, or that looks like this file's own.
fn syntax_of_rules(view: &View, word: Word) -> Option<Oddness> {
    let (notation, name) = (view.notation, view.name(word));
    if view.spelling(word) != Spelling::Bare {
        return None;
    }
    let is_angled_sign =
        name.len() > 3 && name.starts_with('<') && name.ends_with('>') && !name[1..].contains('<');
    let bar = || Choice::by_hand("a bar between alternatives, which is written `|`");
    Some(match name {
        "%prec" => (Choice::by_hand("a precedence, which is read only in a Yacc file"), "Yacc has that word"),
        _ if notation.quoted && joins_two_words(view, word) => (
            Choice::by_hand("part of a name or a label, which cfgls does not read"),
            "it has no quotes and no spaces",
        ),
        _ if !view.is_plain() => return description_of_heads(view, name),
        "∣" | "│" | "¦" | "｜" => (bar(), "it looks like one"),
        "^" if view.has_no_choice() => (bar(), "no rule has one"),
        "|" if view.usage(word).alone > 0
            && !notation.lexing.bar_is_symbol
            && !notation.is_pinned("bars") =>
        {
            (Choice::BarsAreTerminals(false), "it is all of its rule")
        }
        _ if name.len() > 2 && !notation.compact && notation.empty.as_deref() == Some(name) => {
            (Choice::by_hand("nothing, which needs no word here"), "alone it is the empty body")
        }
        _ if notation.angled && is_angled_sign && name != "<=>" => {
            (Choice::by_hand("a nonterminal, whose name must start with a letter"), "it is in angle brackets")
        }
        _ => return None,
    })
}

/// The sign in `left=sum` or `Token::Name`.
fn joins_two_words(view: &View, sign: Word) -> bool {
    let (before, after) = (&view.text[..sign.span.start as usize], &view.text[sign.span.end as usize..]);
    let is_sign = view.name(sign).chars().all(|c| c.is_ascii_punctuation());
    is_sign
        && before.ends_with(char::is_alphanumeric)
        && !after.starts_with(char::is_whitespace)
        && !after.is_empty()
}

/// `type ? init value ?`, where `init` and `value` have rules.
fn description_of_heads(view: &View, name: &str) -> Option<Oddness> {
    let mut words = name.trim_matches('?').split_whitespace().peekable();
    let is_description = Pattern::of(name, Family::Ebnf) == Some(Pattern::Opaque);
    let has_only_heads =
        words.peek().is_some_and(|&first| first != "any") && words.all(|word| view.is_head(word));
    let other = Choice::by_hand("several symbols");
    (is_description && has_only_heads).then_some((other, "its words have rules"))
}

/// `aSb`, `E+T`, `item*` or `LoopRest`, in a file that has spaces between its symbols.
fn holds_a_head(view: &View, word: Word) -> Option<Oddness> {
    const REASON: &str = "it holds the name of a rule";
    let (notation, name) = (view.notation, view.name(word));
    if !view.is_plain() || notation.compact || view.spelling(word) != Spelling::Bare {
        return None;
    }
    let stems = ["*", "+", "?", TYPESET_STAR, "_opt", "opt"].map(|suffix| name.strip_suffix(suffix));
    if stems.into_iter().flatten().any(|stem| view.is_head(stem) || matches!(stem, ")" | "]" | "}")) {
        return Some((Choice::Format(Family::Ebnf), "it ends like an operator"));
    }
    if let Some(parted) = as_two_heads(view, word) {
        return Some((Choice::by_hand(format!("`{parted}`, with a space")), REASON));
    }
    let after_digits = name.trim_start_matches(|c: char| c.is_ascii_digit());
    if after_digits.len() > 1 && view.is_head(after_digits) {
        let digits = &name[..name.len() - after_digits.len()];
        return Some((Choice::by_hand(format!("`{digits} {after_digits}`, with a space")), REASON));
    }
    let is_settled = name.contains(',') && notation.is_pinned("symbols");
    if notation.quoted || notation.angled || is_settled || name.ends_with(['*', '+', '?']) {
        return None;
    }
    let mut capitals = name.matches(char::is_uppercase).peekable();
    let is_packed =
        !is_compact_name(name) && capitals.peek().is_some() && capitals.all(|it| view.is_head(it));
    let mut parts = name.split(|c: char| c.is_ascii_punctuation() && !"_'`".contains(c));
    let is_punctuated = !is_name(name.trim_end_matches('`')) && parts.any(|part| view.is_head(part));
    if notation.compact_heads && (is_packed || is_punctuated) {
        Some((Choice::Symbols(Spacing::Compact(Vec::new())), REASON))
    } else {
        is_punctuated.then_some((Choice::Symbols(Spacing::Touching), REASON))
    }
}

/// `Loop Rest` for `LoopRest`, if both have rules and nothing uses one of them.
fn as_two_heads(view: &View, word: Word) -> Option<String> {
    /// The longest name that is tried, since each place to split it costs two lookups.
    const LONGEST: usize = 100;
    let name = Some(view.name(word)).filter(|name| name.len() <= LONGEST && view.is_undefined(word))?;
    let is_unused = |head: &str| !view.has(head) && head != view.name(view.heads[0]);
    let mut cuts = name.match_indices(char::is_uppercase).map(|(at, _)| name.split_at(at));
    let (front, back) = cuts.find(|&(front, back)| {
        let are_heads = front.ends_with(char::is_lowercase) && view.is_head(front) && view.is_head(back);
        are_heads && (is_unused(front) || is_unused(back))
    })?;
    Some(format!("{front} {back}"))
}

/// Among quoted terminals, several new words in a row are more likely a description.
fn description(view: &View) -> Option<Question> {
    const FEWEST_WORDS: usize = 3;
    let is_word =
        |word: &Word| word.span.of(view.text).chars().all(char::is_lowercase) && !view.is_declared(*word);
    let words: Vec<Word> =
        view.unruled(Spelling::Bare).filter(|word| view.notation.quoted && is_word(word)).collect();
    let runs = words.chunk_by(|left, right| left.span.gap_to(right.span).of(view.text) == " ");
    let long_runs = runs.filter(|run| run.len() >= FEWEST_WORDS);
    let places: Vec<Span> = long_runs.map(|run| run[0].span.to(run[run.len() - 1].span)).collect();
    let other = Choice::by_hand("a description, which EBNF writes between question marks");
    let question = Question::new(*places.first()?, as_read(view, &places[..1]), other);
    Some(question.since("its words have no rules").guarding(places))
}

/// Among plain rules: `[a-z]`, `{<item>}`, or a sign that clings to a bracket or a literal, as in `( a b )*`.
fn operators(view: &View) -> Option<Question> {
    let is_like_ebnf = |text: &str, words: &[Word]| {
        let is_name = |word: &Word| view.spelling(*word) == Spelling::Angled;
        let is_operand = |word: &Word| {
            view.usage(*word).is_head
                || view.spelling(*word) == Spelling::Quoted
                || view.name(*word).ends_with([')', ']', '}'])
        };
        let is_postfix = |word: &Word| {
            let sign = word.span.of(view.text);
            !view.notation.compact && (matches!(sign, "*" | "+" | "?") || sign == TYPESET_STAR)
        };
        match words {
            _ if words.iter().any(|&word| view.is_declared(word)) => false,
            [open, name, _] if is_name(name) && text.ends_with(['}', ']']) => {
                matches!(view.name(*open), "{" | "[")
            }
            [.., operand, sign] if is_operand(operand) && is_postfix(sign) => true,
            _ => {
                words.iter().all(|&word| view.spelling(word) != Spelling::Quoted)
                    && is_like_a_regular_expression(text)
            }
        }
    };
    let chunks =
        view.lines().iter().flatten().filter(|_| view.is_plain() && !view.notation.is_pinned("format"));
    let places =
        chunks.filter(|chunk| is_like_ebnf(chunk.text, view.words_in(chunk.span))).map(|chunk| chunk.span);
    let places: Vec<Span> = places.filter(|&place| !view.words_in(place).is_empty()).collect();
    let question =
        Question::new(*places.first()?, Choice::Format(Family::Plain), Choice::Format(Family::Ebnf));
    Some(question.guarding(places).mild())
}
