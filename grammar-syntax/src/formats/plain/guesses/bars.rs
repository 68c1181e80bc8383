//! Bars that are operators of the language.

use super::reading::Reading;
use super::trial::Trial;
use crate::{AsideKind, Doubt, Rule, Span, Word};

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
        is_self_loop && reading.tree.rules.len() >= FEWEST_RULES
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

/// A bar before every alternative of rules that are laid out under their heads, with no terminator.
pub(super) fn before_every_alternative(reading: &Reading) -> Option<Trial> {
    let notation = reading.notation;
    if notation.terminator.is_some() || notation.leading_bar_decorates || notation.is_pinned("leading-bar") {
        return None;
    }
    let is_decorated = |rule: &&Rule| {
        let after_arrow = Span { start: rule.arrow.end, end: rule.span.end }.of(reading.text);
        let (space, _) = after_arrow.split_once('|').unwrap_or_default();
        // In `list: | list item` the empty body is what ends the recursion.
        let ends_otherwise =
            reading.bodies_of(rule).skip(1).any(|body| body.iter().all(|word| word.name != rule.head.name));
        space.trim().is_empty() && space.contains(['\n', '\r']) && ends_otherwise
    };
    let with_bars: Vec<_> = reading.tree.rules.iter().filter(|rule| rule.alternatives().len() > 1).collect();
    if with_bars.len() < 2 || !with_bars.iter().all(is_decorated) {
        return None;
    }
    let trial = Trial::new(
        with_bars[0].span,
        "a `|` before the first alternative",
        ("an empty alternative", "leading-bar=empty"),
        ("decoration", "leading-bar=decoration"),
        "every rule with alternatives has one",
    );
    Some(trial.doubtful_if(with_bars.len() < FEWEST_RULES))
}

/// `E -> E+T/T`, which as one body never ends.
pub(super) fn slashes_between_alternatives(reading: &Reading) -> Option<Trial> {
    let rule = endless_rules(reading).find(|rule| rule.span.of(reading.text).contains('/'))?;
    let (first, proposed) =
        (("a terminal", "bars=alternatives"), ("the bar between alternatives", "bars=slashes"));
    Some(Trial::new(rule.span, "`/`", first, proposed, "no rule has a bar, and this one would never end"))
}

/// `E -> E+T T`, where a space stands for the bar.
pub(super) fn spaces_between_alternatives(reading: &Reading) -> Option<Trial> {
    let is_packed_twice = |rule: &&Rule| {
        let body = reading.tree.alternatives[rule.alternatives().start].body.of(reading.text);
        body.contains(' ') && body.split(' ').any(|word| word.len() > 1 && word.contains(char::is_uppercase))
    };
    if !reading.notation.compact_heads {
        return None;
    }
    let rule = endless_rules(reading).find(is_packed_twice)?;
    let (first, proposed) =
        (("nothing", "bars=alternatives"), ("the bar between alternatives, which is written `|`", ""));
    Some(
        Trial::new(rule.span, "each space in this rule", first, proposed, "the rule would never end")
            .only_asking(),
    )
}

/// In a file where each head has one body, the rules that need their own head.
fn endless_rules<'a>(reading: &'a Reading) -> impl Iterator<Item = &'a Rule> {
    let has_no_choice = reading.tree.alternatives.len() == reading.heads.len();
    let is_whole = reading.tree.asides.iter().all(|aside| {
        aside.kind != AsideKind::StrayLine || reading.parsed.frame.passes_over(aside.span.start)
    });
    let applies =
        has_no_choice && is_whole && !reading.notation.quoted && !reading.notation.is_pinned("bars");
    let is_endless = |rule: &&Rule| {
        let head = reading.name(rule.head);
        let body = reading.tree.alternatives[rule.alternatives().start].body.of(reading.text);
        if reading.notation.compact_heads {
            body.contains(head)
        } else {
            reading.bodies_of(rule).flatten().any(|word| word.name == rule.head.name)
        }
    };
    reading.tree.rules.iter().filter(move |rule| applies && is_endless(rule))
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
    fn a_bar_before_every_alternative_is_decoration() {
        assert_eq!(
            guessed("sum:\n | term\n | sum + term\nterm:\n | id\n | ( sum )"),
            "leading-bar=decoration?"
        );
        assert_eq!(guessed("list:\n | list item\nitem:\n | id"), "");
    }

    #[test]
    fn a_rule_that_would_never_end_has_another_bar() {
        assert_eq!(guessed("E->E+T/T\nT->a/*T"), "bars=slashes");
        assert_eq!(guessed("E -> E+T T\nT -> (E) i"), "(), symbols=touching");
        assert_eq!(guessed("E -> T / T\nT -> a"), "");
    }

    #[test]
    fn a_rule_that_repeats_itself_is_put_to_the_author() {
        assert_eq!(guessed("Or -> And | Or | And\nAnd -> x"), "()");
    }
}
