//! Bars that do not separate alternatives, and other signs that do.

use super::{Cost, Flaw, Weight};
use crate::characters::is_newline;
use crate::reading::view::View;
use crate::{Doubt, Rule, Span};

/// With fewer rules, `A -> A | B` is more likely an exercise in cycles, and a leading bar an empty alternative.
const FEWEST_RULES: usize = 8;

fn with_bars<'a>(view: &View<'a>) -> Vec<&'a Rule> {
    view.tree.rules.iter().filter(|rule| rule.alternatives().len() > 1).collect()
}

/// Finds `E -> E+T/T` in a file where each head has one body. If `/` is a terminal, `E` derives no sentence.
pub(super) fn slash_for_a_bar(view: &View) -> Option<Cost> {
    if !view.has_no_choice() || super::structure::unread_lines(view).next().is_some() {
        return None;
    }
    let body_of = |rule: &Rule| view.alternatives_of(rule)[0].body;
    let is_endless = |rule: &&Rule| {
        let is_packed =
            view.notation.compact_heads && body_of(rule).of(view.text).contains(view.name(rule.head));
        is_packed || view.bodies_of(rule).flatten().any(|word| word.name == rule.head.name)
    };
    let mut with_slashes = view.tree.rules.iter().filter(|rule| body_of(rule).of(view.text).contains('/'));
    match with_slashes.clone().find(is_endless) {
        Some(rule) => Some(Flaw::SlashForBar.at(body_of(rule), Weight::Sure)),
        None if view.has("/") => Some(Flaw::SlashForBar.at(body_of(with_slashes.next()?), Weight::Unproven)),
        None => None,
    }
}

/// Finds a bar that is probably a terminal, as in `or -> or | xor` or `assign -> |=`, in a file with one production a
/// line.
pub(super) fn senseless(view: &View) -> Option<Cost> {
    if !view.has_one_production_a_line() {
        return None;
    }
    let has_only = |rule: &Rule, operator: &str| {
        let written = rule.span.of(view.text);
        written.contains(operator) && written.matches('|').count() == operator.matches('|').count()
    };
    let is_operator = |rule: &&Rule| has_only(rule, "||") || has_only(rule, " |=");
    let is_self_loop = |rule: &&Rule| {
        let bodies: Vec<_> = view.bodies_of(rule).collect();
        let loops = matches!(bodies[..], [[left], [_, ..]] if left.name == rule.head.name);
        loops && view.tree.rules.len() >= FEWEST_RULES
    };
    let rules = with_bars(view);
    let first = rules.iter().find(|rule| !has_only(rule, "||"))?;
    if rules.iter().all(|rule| is_operator(rule) || is_self_loop(rule)) {
        let is_plain = rules.iter().any(is_operator) || view.lists_terminal("|");
        return Some(Flaw::SenselessBar.at(first.span, Weight::sure_if(is_plain)));
    }
    // The only bar of a long file is suspect if its head's other bodies each have their own line.
    let is_the_only_one =
        rules.len() == 1 && has_only(first, "|") && view.tree.rules.len() >= 2 * FEWEST_RULES;
    let has_other_lines =
        view.tree.rules.iter().any(|rule| rule.head.name == first.head.name && rule != *first);
    (is_the_only_one && has_other_lines).then(|| Flaw::SenselessBar.at(first.span, Weight::Unproven))
}

pub(super) fn doubled(view: &View) -> Option<Cost> {
    let span = view.doubts(Doubt::DoubleBar).next()?;
    let is_operator =
        view.lists_terminal("||") || view.text.contains("&&") || view.has_one_production_a_line();
    is_operator.then(|| Flaw::DoubleBar.at(span, Weight::Sure))
}

/// Finds rules that put each alternative on its own line after a bar, the first too, in a file with no terminator.
pub(super) fn before_every_alternative(view: &View) -> Option<Cost> {
    if view.notation.terminator.is_some() || view.notation.leading_bar_decorates {
        return None;
    }
    let is_decorated = |rule: &&Rule| {
        let after_arrow = Span { start: rule.arrow.end, end: rule.span.end }.of(view.text);
        let (space, _) = after_arrow.split_once('|').unwrap_or_default();
        // In `list: | list item` the empty body is what ends the recursion.
        let mut later = view.bodies_of(rule).skip(1);
        let ends_otherwise = later.any(|body| body.iter().all(|word| word.name != rule.head.name));
        space.trim().is_empty() && space.contains(is_newline) && ends_otherwise
    };
    let rules = with_bars(view);
    if rules.len() < 2 || !rules.iter().all(is_decorated) {
        return None;
    }
    // Nobody makes every symbol of a grammar optional.
    let is_every_rule = rules.len() > 2 && rules.len() == view.tree.rules.len();
    Some(Flaw::LeadingBars.at(rules[0].span, Weight::sure_if(is_every_rule || rules.len() >= FEWEST_RULES)))
}
