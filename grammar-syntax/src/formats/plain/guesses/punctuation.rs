//! Commas and semicolons that belong to the page and not to the language.

use super::reading::Reading;
use super::trial::Trial;
use crate::{Doubt, Rule, Span};

/// A long file may have a slip or two.
const BODIES_FOR_EACH_SLIP: usize = 20;
/// Fewer rules may end alike by chance.
const FEWEST_TO_BE_SURE: usize = 3;

/// `S -> a A;` on every line but the last, with the sign nowhere else.
pub(super) fn sign_between_rules(reading: &Reading) -> Option<Trial> {
    let (last, others) = reading.tree.rules.split_last()?;
    let notation = reading.notation;
    if notation.quoted || notation.is_pinned("terminator") || notation.dialect.is_braced {
        return None;
    }
    let written = |rule: &Rule| rule.span.of(reading.text);
    let sign = written(others.first()?).chars().next_back().filter(|sign| matches!(sign, ',' | ';'))?;
    let ends_in_it_alone = |rule: &Rule| written(rule).find(sign) == Some(rule.span.len() - 1);
    let has_lines_of_their_own = reading
        .tree
        .rules
        .windows(2)
        .all(|pair| pair[0].span.gap_to(pair[1].span).of(reading.text).contains(['\n', '\r']));
    let is_read_so =
        notation.terminator == Some(sign) && reading.doubts(Doubt::MissingTerminator).next().is_none();
    if is_read_so
        || !has_lines_of_their_own
        || !others.iter().all(ends_in_it_alone)
        || written(last).contains(sign)
        || reading.lists_terminal(&sign.to_string())
    {
        return None;
    }
    let has_terminal_list = reading.listed_terminals().next().is_some();
    let first = others[0].span;
    // One `stmt -> id ;` is too little to go on, but a comma that touches a body is no terminal.
    let is_touching_comma = sign == ',' && !written(&others[0]).ends_with(" ,");
    if others.len() == 1 && !has_terminal_list && !is_touching_comma {
        return None;
    }
    let trial = Trial::new(
        Span { start: first.end - 1, ..first },
        &format!("the `{sign}` that ends each rule but the last"),
        ("a terminal", "terminator=none"),
        ("a terminator", &format!("terminator={sign}")),
        "it stands nowhere else",
    );
    Some(trial.doubtful_if(!has_terminal_list && others.len() < FEWEST_TO_BE_SURE))
}

/// `S -> a,S,a | b,S,b`
pub(super) fn commas_in_every_body(reading: &Reading) -> Option<Trial> {
    /// A list such as `L -> L,x | x` has commas in all its long bodies too.
    const FEWEST_BODIES: usize = 3;
    if reading.notation.quoted || reading.notation.is_pinned("commas") || reading.lists_terminal(",") {
        return None;
    }
    let (mut with_commas, mut without) = (Vec::new(), 0);
    for alternative in &reading.tree.alternatives {
        let (body, words) = (alternative.body.of(reading.text), reading.tree.words_of(alternative));
        let is_one_symbol = |part: &str| !part.trim().is_empty() && !part.trim().contains([' ', '\t', '(']);
        let is_packed = reading.notation.compact && words.len() != 2 * body.matches(',').count() + 1;
        if body.contains(',') && body.split(',').all(is_one_symbol) && !is_packed {
            with_commas.push(alternative.body);
        } else if words.len() > 1 {
            without += 1;
        }
    }
    let span = *with_commas.first()?;
    let is_unlisted = reading.listed_terminals().next().is_some();
    if without * BODIES_FOR_EACH_SLIP > with_commas.len()
        || (with_commas.len() < FEWEST_BODIES && !is_unlisted)
    {
        return None;
    }
    let (first, proposed) = (("a terminal", "commas=terminals"), ("a separator", "commas=separators"));
    let trial = Trial::new(span, "each comma", first, proposed, "every body has one between all its symbols");
    Some(trial.doubtful_if(!is_unlisted))
}

#[cfg(test)]
mod tests {
    use super::super::testing::guessed;

    #[test]
    fn a_sign_between_the_rules_is_a_terminator() {
        assert_eq!(guessed("St -> a Bt;\nBt -> b Ct;\nCt -> c Dt;\nDt -> d"), "terminator=;");
        assert_eq!(guessed("St -> id Ex ;\nEx -> a b"), "");
    }

    #[test]
    fn commas_between_all_symbols_separate_them() {
        assert_eq!(guessed("S -> a,S,a | b,S,b | c,S | ε"), "commas=separators?");
        assert_eq!(guessed("S -> (L) | a\nL -> L,S | S"), "");
    }
}
