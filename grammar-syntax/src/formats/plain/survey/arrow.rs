//! Finding an arrow of the author's own: the sign that follows most heads.

use std::collections::BTreeMap;

use super::line::Line;
use crate::characters::{angled_length, arrow_at, is_prime, is_space};

const LONGEST_SIGN: usize = 8;

/// An arrow that cfgls does not know, or a known one with more to it, as in `=>>`.
pub(super) fn own_arrow(lines: &[Line]) -> Option<String> {
    let is_plain =
        |line: &&Line| line.rule.is_some_and(|rule| line.content.contains(" -> ") && rule.arrow == "->");
    if lines.iter().filter(is_plain).count() * 2 > lines.len() {
        return None;
    }
    let follows_bar = |index: usize| index > 0 && lines[index - 1].content.ends_with('|');
    let openers: Vec<_> = (0..lines.len())
        .filter(|&index| !follows_bar(index))
        .map(|index| &lines[index])
        .filter(|line| !line.starts_with_bar)
        .collect();
    let signs: Vec<_> =
        openers.iter().filter_map(|line| sign_after_head(without_number(line.content))).collect();
    let mut counts = BTreeMap::<&str, usize>::new();
    for (sign, _) in &signs {
        *counts.entry(sign).or_default() += 1;
    }
    // If lines have `>` and `>>`, the arrow is `>`, and the second `>` is a terminal.
    let shared_by = |sign: &str| signs.iter().filter(|(other, _)| other.starts_with(sign)).count();
    // Only a sign on a third of the lines can be the arrow.
    let commonest = counts.iter().filter(|&(_, &count)| count * 3 >= signs.len());
    let (&sign, _) = commonest.max_by_key(|(sign, _)| shared_by(sign))?;
    let (count, rules) = (shared_by(sign), lines.iter().filter(|line| line.rule.is_some()).count());
    let is_it = match arrow_at(&format!("{sign} ")) {
        Some(known) if known == sign => false,
        Some(_) => {
            let is_in_nine_rules_of_ten = count * 10 >= rules * 9;
            is_in_nine_rules_of_ten && signs.iter().any(|&(other, is_spaced)| other == sign && is_spaced)
        }
        None => {
            count * (if count > 1 { 3 } else { 2 }) >= openers.len()
                && count > rules
                && !lines.iter().any(Line::has_strong_arrow)
        }
    };
    is_it.then(|| sign.to_owned())
}

/// The line after its `1.`, `1)` or `(1)`.
fn without_number(line: &str) -> &str {
    let Some((first_word, rest)) = line.split_once(is_space) else { return line };
    let digits = first_word.trim_start_matches('(').trim_end_matches(['.', ')']);
    let is_number = !digits.is_empty() && digits != first_word && digits.chars().all(|c| c.is_ascii_digit());
    if is_number { rest.trim_start_matches(is_space) } else { line }
}

/// The run of signs after the first word, and whether a space follows it.
fn sign_after_head(line: &str) -> Option<(&str, bool)> {
    let is_in_name = |c: char| c.is_alphanumeric() || c == '_' || is_prime(c);
    let first_word = line.split(is_space).next()?;
    let second_word = line[first_word.len()..].split_whitespace().next().unwrap_or_default();
    let head = if line.starts_with('<') {
        angled_length(line)?
    } else if !line.starts_with(char::is_alphabetic) {
        return None;
    } else if first_word.chars().all(|c| is_in_name(c) || c == '-') && second_word.starts_with(is_sign) {
        first_word.trim_end_matches('-').len()
    } else {
        line.len() - line.trim_start_matches(is_in_name).len()
    };
    let rest = line[head..].trim_start_matches(is_space);
    let body = rest.trim_start_matches(is_sign);
    let mut sign = &rest[..rest.len() - body.len()];
    if let Some(shorter) = sign.strip_suffix('<')
        && angled_length(&rest[shorter.len()..]).is_some()
    {
        sign = shorter;
    }
    let is_arrow_like = !sign.is_empty() && sign != "<" && sign.chars().count() <= LONGEST_SIGN;
    is_arrow_like.then_some((sign, body.starts_with(is_space)))
}

fn is_sign(c: char) -> bool {
    "-=>:<~−–—≔≡⩴－＝＞：".contains(c)
        || matches!(c, '←'..='⇿' | '➔'..='➾' | '⟰'..='⟿' | '⭠'..='⮯' | '🠀'..='🣿')
}

#[cfg(test)]
mod tests {
    use super::super::line::lines;
    use super::*;

    fn arrow(text: &str) -> Option<String> {
        own_arrow(&lines(text, &Default::default()))
    }

    #[test]
    fn a_shared_sign_is_the_arrow() {
        assert_eq!(arrow("S>aA\nA>b\nB>>").as_deref(), Some(">"));
        assert_eq!(arrow("1. S > aA\n(2) A > b").as_deref(), Some(">"));
        assert_eq!(arrow("sum-of ~> a b\nterm ~> c").as_deref(), Some("~>"));
        assert_eq!(arrow("S =>> a A\nA =>> b").as_deref(), Some("=>>"));
        assert_eq!(arrow("<s>⇒<a>\n<a>⇒b").as_deref(), Some("⇒"));
    }

    #[test]
    fn a_terminal_or_a_half_typed_arrow_is_not() {
        assert_eq!(arrow("S -> a A\nA -"), None);
        assert_eq!(arrow("S->-A\nA->b"), None);
    }
}
