//! Comments that are symbols, and symbols that are comments.

use super::reading::Reading;
use super::trial::{Trial, shown};
use crate::characters::{is_empty_spelling, is_space, line_end};
use crate::lexer::{REMARK_SIGNS, starts_remark};
use crate::{AsideKind, Span, Spelling};

/// The survey has read them as rules, since there are no others.
pub(super) fn every_rule_behind_a_hash(reading: &Reading) -> Option<Trial> {
    if reading.notation.dialect.arrow_after_hash.is_none() || reading.notation.is_pinned("commented-rules") {
        return None;
    }
    let trial = Trial::new(
        reading.tree.rules[0].span,
        "each line like this",
        ("a rule", "commented-rules=yes"),
        ("a comment", "commented-rules=no"),
        "it starts with `#`",
    );
    Some(trial.only_asking())
}

/// `row ::= x | x row   ; one or more of them`
pub(super) fn prose_at_the_end_of_rules(reading: &Reading) -> Option<Trial> {
    if !reading.notation.comment_signs.is_empty() {
        return None;
    }
    let open_signs = REMARK_SIGNS.into_iter().filter(|sign| !reading.notation.is_listed(sign));
    open_signs.into_iter().find_map(|sign| {
        let places = places_of(reading, sign);
        let &example = places.iter().find(|&&place| is_prose(reading, place, sign))?;
        // A pin would make comments of them all.
        let can_be_pinned = places.iter().all(|&place| is_prose(reading, place, sign) || sign == "--");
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
            .comments_in(Span { start: place.start.saturating_sub(200), ..*place })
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
        let is_elsewhere =
            usage.is_head || (usage.in_bodies > 3 && !matches!(**word, "a" | "the" | "of" | "or"));
        word.chars().all(char::is_alphabetic) && word.contains(|c: char| !c.is_uppercase()) && !is_elsewhere
    };
    let fewest = if sign == "--" { 2 } else { 3 };
    let foreign = words.iter().filter(is_foreign).count();
    let has_long_words = words.iter().filter(|word| word.len() > 2).count() >= 2;
    foreign >= fewest && foreign * 4 >= words.len() * 3 && has_long_words && !text.contains(['|', '<'])
}

/// `E -> T #push R` and `S -> # E #`
pub(super) fn symbols_behind_a_hash(reading: &Reading) -> Option<Trial> {
    let hidden = hidden_symbols(reading, "#")?;
    let trial = Trial::new(
        hidden,
        "`#`",
        ("a comment", "comments=#"),
        ("a terminal", "terminals=#"),
        "only symbols follow it",
    );
    let rule =
        &reading.tree.rules[reading.tree.rules.partition_point(|rule| rule.span.start < hidden.start) - 1];
    let empties_body = reading.tree.alternatives[rule.alternatives().end - 1].body.is_empty();
    Some(if empties_body {
        trial.if_fewer_faults_or_else_asking()
    } else {
        trial.if_fewer_faults().doubtful_if(true)
    })
}

/// `Op -> //` and `Term -> Term // Factor`
pub(super) fn symbols_behind_slashes(reading: &Reading) -> Option<Trial> {
    let hidden = hidden_symbols(reading, "//")?;
    let is_plain = reading.has_one_production_a_line() || reading.lists_terminal("//");
    let is_alone = hidden.len() == 2 || hidden.of(reading.text)[2..].trim_start().starts_with('|');
    let trial = Trial::new(
        hidden,
        "`//`",
        ("a comment", "comments=//"),
        ("a terminal", "terminals=//"),
        "only symbols follow it",
    );
    Some(if is_plain || is_alone { trial.doubtful_if(!is_plain) } else { trial.only_asking() })
}

/// The first comment with this sign at the end of a rule, if all such hold nothing but symbols.
fn hidden_symbols(reading: &Reading, sign: &str) -> Option<Span> {
    let (text, notation) = (reading.text, reading.notation);
    if notation.quoted || notation.is_listed(sign) || notation.comment_signs.contains(sign) {
        return None;
    }
    let mut found = None;
    for comment in reading.tree.comments.iter().filter(|comment| comment.span.of(text).starts_with(sign)) {
        let before = text[..comment.span.start as usize].trim_end_matches(is_space);
        let rule = reading.tree.rules[reading.tree.rules_at(Span::at(before.len() as u32))].first();
        let Some(rule) = rule.filter(|_| !before.ends_with(['\n', '\r'])) else { continue };
        let empties_body = before.len() as u32 == rule.arrow.end || before.ends_with('|');
        let rest = text
            [comment.span.start as usize + sign.len()..line_end(text, comment.span.start as usize)]
            .trim_end();
        if rest.is_empty() && !empties_body && sign == "//" {
            return None;
        }
        if !holds_only_symbols(reading, rest, sign, empties_body) {
            return None;
        }
        found = found.or(Some(Span::new(
            comment.span.start as usize,
            comment.span.start as usize + sign.len() + rest.len(),
        )));
    }
    found
}

/// A word that touches a `#` is the name of an action.
fn holds_only_symbols(reading: &Reading, rest: &str, sign: &str, empties_body: bool) -> bool {
    let is_head = |word: &str| {
        let angled = word.strip_prefix('<').and_then(|name| name.strip_suffix('>'));
        reading.is_head(word.trim_matches('#'))
            || angled.is_some_and(|name| reading.usage_of(name, Spelling::Angled).is_head)
    };
    let is_symbol = |word: &str| {
        is_head(word)
            || reading.has(word)
            || is_empty_spelling(word)
            || word.starts_with(sign)
            || !word.contains(char::is_alphanumeric)
    };
    let action = usize::from(sign == "#" && !rest.starts_with(is_space));
    let words = || rest.split_whitespace();
    words().skip(action).all(is_symbol)
        && (words().any(is_head) || action == 1 || (empties_body && !rest.contains(char::is_alphanumeric)))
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
    fn symbols_after_a_comment_sign_are_symbols() {
        assert_eq!(guessed("Sum -> id #push Rest\nRest -> + id #add Rest | ε"), "terminals=#?");
        assert_eq!(guessed("Ex -> id Op id\nOp -> *\nOp -> //"), "terminals=//");
        assert_eq!(guessed("Sum -> id Rest # then the Rest\nRest -> // nothing more"), "");
    }

    #[test]
    fn rules_behind_a_hash_are_put_to_the_author() {
        assert_eq!(guessed("# S = 'a' A | A\n# A = 'b'"), "(commented-rules=no)");
    }
}
