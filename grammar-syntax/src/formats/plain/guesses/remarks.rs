//! Prose at the end of a rule, which must not become terminals in silence.

use super::reading::Reading;
use super::trial::{Trial, shown};
use crate::characters::is_space;
use crate::formats::plain::lexer::{REMARK_SIGNS, starts_remark};
use crate::{AsideKind, Span, Spelling, Word};

/// A word that bodies have more often is a terminal, unless it is among the commonest in English.
const MOST_USES_IN_PROSE: usize = 3;
/// A comment that covers a place is looked for about two lines back.
const LOOK_BACK: u32 = 200;

/// `row ::= x | x row   ; one or more of them`
pub(super) fn prose_at_the_end_of_rules(reading: &Reading) -> Option<Trial> {
    if !reading.notation.comment_signs.is_empty() {
        return None;
    }
    let open_signs = REMARK_SIGNS.into_iter().filter(|sign| !reading.notation.is_listed(sign));
    open_signs.into_iter().find_map(|sign| {
        let places = places_of(reading, sign);
        // Where whole lines are comments with `--`, less is needed to show one more.
        let is_usual = sign == "--"
            && reading.tree.comments.iter().any(|comment| comment.span.of(reading.text).starts_with(sign));
        let starts_with_symbol = |place: &Span| {
            let first = place.of(reading.text)[sign.len()..].split_whitespace().next().unwrap_or_default();
            reading.is_head(first)
        };
        if is_usual && !places.iter().any(starts_with_symbol) {
            let (first, proposed) = (("a terminal", "terminals=--"), ("a comment", "comments=--"));
            return Some(Trial::new(
                *places.first()?,
                "`--` before a word",
                first,
                proposed,
                "whole lines start with it",
            ));
        }
        let &example = places.iter().find(|&&place| is_prose(reading, place, sign))?;
        // A pin would make comments of them all.
        let can_be_pinned = places.iter().all(|&place| is_prose(reading, place, sign));
        let pin = if can_be_pinned { format!("comments={sign}") } else { String::new() };
        let trial = Trial::new(
            example,
            &shown(example.of(reading.text)),
            ("terminals", &format!("terminals={sign}")),
            ("a comment", &pin),
            "its words are nowhere else in the rules",
        );
        Some(if can_be_pinned { trial.doubtful_if(true) } else { trial.only_asking() })
    })
}

/// From each `sign` in a rule that could start a remark, to the end of its line.
fn places_of(reading: &Reading, sign: &str) -> Vec<Span> {
    let broken = reading.tree.asides.iter().filter(|aside| aside.kind == AsideKind::BrokenRule);
    let rules = reading.tree.rules.iter().map(|rule| rule.span).chain(broken.map(|aside| aside.span));
    let mut places = Vec::new();
    for rule in rules {
        let mut line_start = rule.start as usize;
        for line in rule.of(reading.text).split_inclusive(['\n', '\r']) {
            let is_place = |&at: &usize| {
                let is_quoted = line[..at].matches(['"', '\'']).count() % 2 == 1 && reading.notation.quoted;
                starts_remark(reading.text, line_start + at, sign) && !is_quoted
            };
            // Only the last can be followed by nothing but prose.
            let mut signs = line.rmatch_indices(sign).map(|(at, _)| at).take(2).filter(is_place);
            places.extend(
                signs.by_ref().map(|at| Span::new(line_start + at, line_start + line.trim_end().len())),
            );
            line_start += line.len();
        }
    }
    places.retain(|place| {
        reading
            .tree
            .comments_in(Span { start: place.start.saturating_sub(LOOK_BACK), ..*place })
            .iter()
            .all(|comment| !comment.span.touches(Span::at(place.start)))
    });
    places
}

fn is_prose(reading: &Reading, place: Span, sign: &str) -> bool {
    let mut text = &place.of(reading.text)[sign.len()..];
    if let Some(closer) = ["{}", "()"].iter().find_map(|pair| pair.strip_prefix(sign)) {
        let Some(inside) = text.strip_suffix(closer) else { return false };
        text = inside;
    }
    let words: Vec<&str> = text.split_whitespace().map(|word| word.trim_end_matches([',', '.'])).collect();
    let is_foreign = |word: &&&str| {
        let usage = reading.usage_of(word, Spelling::Bare);
        let is_elsewhere = usage.is_head
            || (usage.in_bodies > MOST_USES_IN_PROSE && !matches!(**word, "a" | "the" | "of" | "or"));
        word.chars().all(char::is_alphabetic) && word.contains(|c: char| !c.is_uppercase()) && !is_elsewhere
    };
    let fewest = if sign == "--" { 2 } else { 3 };
    let foreign = words.iter().filter(is_foreign).count();
    let has_long_words = words.iter().filter(|word| word.len() > 2).count() >= 2;
    let is_three_quarters_foreign = foreign * 4 >= words.len() * 3;
    foreign >= fewest && is_three_quarters_foreign && has_long_words && !text.contains(['|', '<'])
}

/// `block -> begin items end  *** check this one later ***`: a remark with no sign that cfgls knows.
pub(super) fn run_of_strange_words(reading: &Reading) -> Option<Trial> {
    const FEWEST_WORDS: usize = 6;
    let is_strange = |word: &Word| {
        let (usage, name) = (reading.usage(word.name), reading.name(*word));
        let is_word = reading.spelling(*word) == Spelling::Bare && name.chars().all(char::is_alphabetic);
        is_word && !usage.is_head && usage.in_bodies <= 2 && !reading.notation.is_listed(name)
    };
    if reading.notation.compact || reading.notation.quoted {
        return None;
    }
    let run = reading.bodies().find_map(|body| {
        let mut runs = body.split(|word| !is_strange(word)).skip(1);
        let is_set_off = |first: Word| {
            let before = &reading.text[..first.span.start as usize];
            before.ends_with("  ")
                || before.ends_with('\t')
                || before.trim_end().ends_with(['*', '-', '/', '!', '%', '('])
        };
        runs.find(|run| run.len() >= FEWEST_WORDS && is_set_off(run[0]))
    })?;
    let span = run[0].span.to(run[run.len() - 1].span);
    let first = ("terminals", &*format!("terminals={}", reading.name(run[run.len() / 2])));
    let proposed = ("a comment, which starts with `#`", "");
    Some(
        Trial::new(span, &shown(span.of(reading.text)), first, proposed, "its words are nowhere else")
            .only_asking(),
    )
}

/// `DONE` far to the right of several rules.
pub(super) fn column_of_remarks(reading: &Reading) -> Option<Trial> {
    const NARROWEST_GAP: usize = 8;
    const FEWEST_REMARKS: usize = 3;
    let set_off = reading.bodies().filter_map(|body| match *body {
        [.., before, last] if (last.span.start - before.span.end) as usize >= NARROWEST_GAP => Some(last),
        _ => None,
    });
    let is_remark = |word: &Word| {
        let before = &reading.text[..word.span.start as usize];
        !reading.usage(word.name).is_head
            && !reading.notation.is_listed(reading.name(*word))
            && !before.trim_end_matches(is_space).ends_with(['\n', '\r'])
    };
    let remarks: Vec<Word> = set_off.filter(is_remark).collect();
    let &first = remarks.first()?;
    let name = reading.name(first);
    if remarks.iter().filter(|word| word.name == first.name).count() < FEWEST_REMARKS
        || !name.contains(char::is_alphabetic)
    {
        return None;
    }
    let (as_terminal, proposed) = (format!("terminals={name}"), ("a comment, which starts with `#`", ""));
    Some(
        Trial::new(
            first.span,
            &shown(name),
            ("a terminal", &as_terminal),
            proposed,
            "it stands far from its rules",
        )
        .only_asking(),
    )
}

#[cfg(test)]
mod tests {
    use super::super::testing::guessed;

    #[test]
    fn prose_after_a_sign_is_a_comment() {
        assert_eq!(guessed("<row> ::= x | x <row>  ; one or more cells"), "comments=;?");
        assert_eq!(guessed("Row -> x | x Row  { one or more cells }"), "comments={?");
        assert_eq!(guessed("Row -> x ; Row | { x Row }"), "");
    }

    #[test]
    fn prose_without_a_sign_is_put_to_the_author() {
        assert_eq!(guessed("Row -> x | x Row  *** we must look at this again ***"), "()");
        assert_eq!(
            guessed("Ex -> Tm          DONE\nTm -> id          DONE\nTm -> ( Ex )          DONE"),
            "()"
        );
        assert_eq!(guessed("Line -> Who said the quick brown fox jumps over\nWho -> she"), "");
    }
}
