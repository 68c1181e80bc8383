//! Commas and semicolons that belong to the page and not to the language.

use super::reading::Reading;
use super::trial::Trial;
use crate::{Doubt, Rule, Span};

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
    let is_read_so =
        notation.terminator == Some(sign) && reading.doubts(Doubt::MissingTerminator).next().is_none();
    if is_read_so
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
    Some(trial.doubtful_if(!has_terminal_list && others.len() < 3))
}

/// `S -> a,S,a | b,S,b`
pub(super) fn commas_in_every_body(reading: &Reading) -> Option<Trial> {
    /// A list such as `L -> L,x | x` has commas in all its long bodies too.
    const FEWEST_BODIES: usize = 3;
    let span = reading.doubts(Doubt::Commas).next()?;
    let with_commas = reading
        .tree
        .alternatives
        .iter()
        .filter(|alternative| alternative.body.of(reading.text).contains(','));
    let is_unlisted = reading.listed_terminals().next().is_some() && !reading.lists_terminal(",");
    if reading.lists_terminal(",") || (with_commas.count() < FEWEST_BODIES && !is_unlisted) {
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
