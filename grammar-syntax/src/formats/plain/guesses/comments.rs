//! Comments that hold rules or symbols.

use super::reading::Reading;
use super::trial::Trial;
use crate::Span;
use crate::characters::{is_empty_spelling, is_space, line_end};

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
    if reading.lists_terminal("#") {
        return Some(trial);
    }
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
        let Some(rule) = rule else { continue };
        if before.ends_with(['\n', '\r']) {
            continue;
        }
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
    let is_head = |word: &str| reading.is_head(word.trim_matches('#')) || reading.holds_angled_head(word);
    let is_symbol = |word: &str| {
        is_head(word)
            || reading.has(word)
            || reading.lists_terminal(word.trim_end_matches(';'))
            || is_empty_spelling(word)
            || word.starts_with(sign)
            || !word.contains(char::is_alphanumeric)
    };
    let action = usize::from(sign == "#" && !rest.starts_with(is_space));
    if action == 1 && reading.holds_angled_head(rest) {
        return true;
    }
    let words = || rest.split_whitespace();
    words().skip(action).all(is_symbol)
        && (words().any(is_head)
            || reading.lists_terminal(sign)
            || action == 1
            || (empties_body && !rest.contains(char::is_alphanumeric)))
}

#[cfg(test)]
mod tests {
    use super::super::testing::guessed;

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
