//! Bars that are operators of the language.

use super::reading::Reading;
use super::trial::Trial;
use crate::{Doubt, Rule, Word};

/// With fewer rules, `A -> A | B` is more likely an exercise in cycles.
const FEWEST_RULES: usize = 8;

/// `or -> or | xor` and `assign -> |=` in a file that has no use for bars.
pub(super) fn in_one_production_a_line(reading: &Reading) -> Option<Trial> {
    if reading.notation.quoted || reading.notation.is_pinned("bars") || !reading.has_one_production_a_line() {
        return None;
    }
    let with_bars = || reading.tree.rules.iter().filter(|rule| rule.alternatives().len() > 1);
    let written = |rule: &Rule| rule.span.of(reading.text);
    let is_double = |rule: &Rule| written(rule).contains("||") && written(rule).matches('|').count() == 2;
    let is_assignment = |rule: &Rule| {
        written(rule).split_whitespace().any(|word| word == "|=") && written(rule).matches('|').count() == 1
    };
    let is_senseless = |rule: &Rule| {
        let bodies: Vec<_> = reading.bodies_of(rule).collect();
        let is_self_loop = matches!(bodies[..], [[left], [_, ..]] if left.name == rule.head.name);
        let is_only_a_bar = written(rule).ends_with('|')
            && matches!(bodies[..], [[], []])
            && reading.tree.alternatives[rule.alternatives().start].body.is_empty();
        (is_self_loop && reading.tree.rules.len() >= FEWEST_RULES) || is_only_a_bar
    };
    let example = with_bars().find(|rule| !is_double(rule))?;
    if !with_bars().all(|rule| is_double(rule) || is_assignment(rule) || is_senseless(rule)) {
        return None;
    }
    let trial = Trial::new(
        example.span,
        "`|`",
        ("the bar between alternatives", "bars=alternatives"),
        ("a terminal", "bars=terminals"),
        "the file has one production a line",
    );
    let is_plain =
        with_bars().any(|rule| is_double(rule) || is_assignment(rule)) || reading.lists_terminal("|");
    Some(trial.doubtful_if(!is_plain))
}

/// `Or -> Or || And`
pub(super) fn double_bar_as_operator(reading: &Reading) -> Option<Trial> {
    let span = reading.doubts(Doubt::DoubleBar).next()?;
    let reason = if reading.lists_terminal("||") {
        "the list of terminals has it"
    } else if reading.text.contains("&&") {
        "the grammar has `&&` too"
    } else if reading.has_one_production_a_line() {
        "the file has one production a line"
    } else {
        return None;
    };
    Some(Trial::new(
        span,
        "`||`",
        ("an empty alternative", "empty=||"),
        ("a terminal", "terminals=||"),
        reason,
    ))
}

/// `Or -> And | Or | And`, which as alternatives has a self-loop and a duplicate.
pub(super) fn between_a_head_and_its_operand(reading: &Reading) -> Option<Trial> {
    let notation = reading.notation;
    if notation.quoted || notation.compact_heads || notation.is_pinned("bars") {
        return None;
    }
    let rule = reading.tree.rules.iter().filter(|rule| rule.alternatives().len() == 3).find(|rule| {
        let is_head = |word: &Word| word.name == rule.head.name;
        match reading.bodies_of(rule).collect::<Vec<_>>()[..] {
            [[operand], [head], [again]] | [[head], [operand], [again]] if is_head(head) => {
                operand.name == again.name
            }
            _ => false,
        }
    })?;
    let first = ("the bar between alternatives", "bars=alternatives");
    let proposed = ("a terminal, which needs quotes", "");
    Some(
        Trial::new(rule.span, "one `|` of this rule", first, proposed, "the rule repeats itself")
            .only_asking(),
    )
}

#[cfg(test)]
mod tests {
    use super::super::testing::guessed;

    #[test]
    fn bars_are_operators_where_no_rule_needs_them() {
        assert_eq!(guessed("St -> id Op St\nSt -> id\nOp -> =\nOp -> |="), "bars=terminals");
        assert_eq!(guessed("Or -> Or || id\nOr -> id\nOr -> ( Or )"), "terminals=||");
        assert_eq!(guessed("St -> a St\nSt -> b\nSt -> c | d\nSt -> f"), "");
    }

    #[test]
    fn a_rule_that_repeats_itself_is_put_to_the_author() {
        assert_eq!(guessed("Or -> And | Or | And\nAnd -> x"), "()");
    }
}
